{-
 - The hailstone sequence: halve an even number,
 - otherwise treble it and add one.
 -}
module Main where {

next :: Integer -> Integer;
next n | even n = n `div` 2 | otherwise = 3 * n + 1;

chain :: Integer -> [Integer];
chain 1 = [1];
chain n = n : chain (next n);

longest limit = maximum lengths where { lengths = map measure [1 .. limit];
measure n = (length (chain n), n) };

main = do { print (chain 6)
; let { c = chain 27; peak = maximum c }
; print (length c, peak)
; print (longest 60)
}

}
