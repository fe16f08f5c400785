module Main where

data Tree a = Leaf | Node (Tree a) a (Tree a)
              deriving (Show, Eq)

insert :: Ord a => a -> Tree a -> Tree a
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l v r) = case compare x v of
  LT -> Node (insert x l) v r
  EQ -> t
  GT -> Node l v (insert x r)

remove :: Ord a => a -> Tree a -> Tree a
remove _ Leaf = Leaf
remove x (Node l v r)
  | x < v     = Node (remove x l) v r
  | x > v     = Node l v (remove x r)
  | r == Leaf = l
  | otherwise = Node l next (remove next r)
  where next = leftmost r

leftmost (Node Leaf v _) = v
leftmost (Node l _ _)    = leftmost l

toList Leaf         = []
toList (Node l v r) = toList l ++ v : toList r

fromList :: Ord a => [a] -> Tree a
fromList = foldl (flip insert) Leaf

main = do
  let t = fromList [5, 2, 8, -1, 3, 9, 5]
  print t
  print (toList t)
  print (remove 5 t)
  print [toList (remove x t) | x <- [9, -1, 7]]
  print (fromList ["b", ""])
