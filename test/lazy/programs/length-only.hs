main = print (length [1 `div` 0, error "no", 3])
