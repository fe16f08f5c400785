module Main(main) where

sieve :: [Int] -> [Int]
sieve [] = []
sieve (p:xs) = p : sieve [x | x <- xs, x `mod` p /= 0]

divides :: Int -> Int -> Bool
d `divides` n = n `rem` d == 0

isPrime n = n > 1 && not (any (`divides` n) (takeWhile (\d -> d*d <= n) [2..n]))

factorise :: Int -> [Int]
factorise = f 2
   where f _ 1 = []
         f d n | d*d > n       = [n]
               | d `divides` n = d : f d (n `div` d)
               | otherwise     = f (d+1) n

goldbach n = head [(p,q) | p <- sieve [2..n], let q = n-p, isPrime q]

main = do
   print (sieve (2:[3,5..80]))
   print (map factorise [1,97,360,1001])
   print (map goldbach [4,28,98])
