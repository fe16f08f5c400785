sorted [] = []
sorted (p:xs) = sorted [x | x <- xs, x < p] ++ p : sorted [x | x <- xs, x >= p]
main = print (head (sorted [5, 3, 9, 1, 7]))
