choose True a _ = a
choose False _ b = b
fac :: Int -> Int
fac n = choose (n == 0) 1 (n * fac (n - 1))
main = print (fac 5)
