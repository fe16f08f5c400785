main = print (zip "abc" (repeat True))
