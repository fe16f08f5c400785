triples :: Int -> [(Int,Int,Int)]
triples n = [(a,b,c) | c <- [1..n], b <- [1..c], a <- [1..b],
                       a^2 + b^2 == c^2]

coprime :: Int -> [(Int,Int,Int)]
coprime limit = [ (min a b, max a b, c)
                  | m <- [2..limit], n <- [1..m-1]
                  , odd (m-n), gcd m n == 1
                  , let a = m*m - n*n
                        b = 2*m*n
                  , let c = m*m + n*n ]

perfects n = [x | x <- [1..n], sum [d | d <- [1..x `div` 2], mod x d == 0] == x]

main = do
        print (triples 20)
        print (coprime 5)
        print (unzip3 (coprime 3))
        print (perfects 100)
        print [() | (3,_,_) <- triples 10]
