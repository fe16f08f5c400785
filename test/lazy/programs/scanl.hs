main = print (take 7 (scanl (*) 1 [1..]))
