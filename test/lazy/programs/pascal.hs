pascal :: [[Int]]
pascal = iterate (\row -> zipWith (+) (0 : row) (row ++ [0])) [1]
main = mapM_ print (take 5 pascal)
