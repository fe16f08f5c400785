data Tree = Node Tree Int Tree
grow n = Node (grow (2 * n)) n (grow (2 * n + 1))
level :: Int -> Tree -> [Int]
level 0 (Node _ n _) = [n]
level d (Node l _ r) = level (d - 1) l ++ level (d - 1) r
main = print (level 3 (grow 1))
