-- A binary search tree, in Haskell: data, patterns and guards.
-- Try a, to go line by line, and t for the calls.  :break insert if x > y

data Tree = Leaf | Node Tree Int Tree deriving Show

insert :: Int -> Tree -> Tree
insert x Leaf = Node Leaf x Leaf
insert x tree@(Node left y right)
  | x < y     = Node (insert x left) y right
  | x > y     = Node left y (insert x right)
  | otherwise = tree

toList :: Tree -> [Int]
toList Leaf                = []
toList (Node left x right) = toList left ++ x : toList right

main = print (toList (foldr insert Leaf [4, 1, 4, 5, 3]))
