sieve (p:xs) = p : sieve [x | x <- xs, x `mod` p /= 0]
main = print (take 6 (sieve [2..]))
