ones :: [Int]
ones = 1 : ones
main = print (take 5 ones)
