main = print (takeWhile (< 1000) (iterate (*3) 1))
