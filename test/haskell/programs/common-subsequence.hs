lcsSlow :: String -> String -> String
lcsSlow a b
 | null a || null b = ""
 | x == y = x : lcsSlow xs ys
 | otherwise = longer (lcsSlow a ys) (lcsSlow xs b)
 where x:xs = a
       y:ys = b

longer p q = if length p >= length q then p else q

-- The same answer from a table of suffixes.
lcs :: String -> String -> String
lcs a b = head (foldr row (replicate (length b + 1) "") a)
 where row x below = foldr cell [""] (zip3 b below (tail below))
        where cell (y, down, diag) acc@(right:_)
               | x == y = (x:diag) : acc
               | otherwise = longer right down : acc

main = do
 print (lcsSlow "ABCBDAB" "BDCABA")
 print (lcs "ABCBDAB" "BDCABA")
 print (zipWith lcs ["nematode knowledge", "abc", ""] ["empty bottle", "xyz", "q"])
