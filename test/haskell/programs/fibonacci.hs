fib :: Int -> Integer
fib 0 = 0
fib 1 = 1
fib n = fib (n-1) + fib (n-2)

fibPair :: Int -> (Integer, Integer)
fibPair 0 = (0, 1)
fibPair n = (b, a + b)
    where (a, b) = fibPair (n - 1)

-- Doubling: F(2k) and F(2k+1) from F(k) and F(k+1).
fastFib :: Int -> (Integer, Integer)
fastFib n
    | n == 0    = (0, 1)
    | even n    = (c, d)
    | otherwise = (d, c + d)
    where
    (a, b) = fastFib (n `div` 2)
    c = a * (2*b - a)
    d = a^2 + b^2

main = do
    print (map fib [0..12])
    print (fst (fibPair 90))
    print (fst $ fastFib 200)
    print (all (\n -> fibPair n == fastFib n) [0,5..40])
