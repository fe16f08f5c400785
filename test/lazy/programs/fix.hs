fixed f = f (fixed f)
main = print (fixed (\again n -> if n == 0 then 1 else n * again (n - 1)) 6)
