-- Trees in which a node has any number of children.
module Data.Tree where

{-# LACKS unfoldTreeM_BF unfoldForestM_BF #-}

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

type Forest a = [Tree a]

instance Applicative Tree where
  pure x = Node x []
  fs <*> xs = fs >>= \f -> fmap f xs

instance Monad Tree where
  Node x children >>= f = case f x of
    Node y others -> Node y (others ++ map (>>= f) children)

flatten :: Tree a -> [a]
flatten tree = foldr (:) [] tree

levels :: Tree a -> [[a]]
levels tree = from [tree]
  where
    from [] = []
    from trees = map rootLabel trees : from (concatMap subForest trees)

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x children) = f x (map (foldTree f) children)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree f seed = Node x (unfoldForest f seeds)
  where
    (x, seeds) = f seed

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest f seeds = map (unfoldTree f) seeds

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM f seed = f seed >>= \(x, seeds) -> fmap (Node x) (unfoldForestM f seeds)

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM f seeds = mapM (unfoldTreeM f) seeds

drawTree :: Tree String -> String
drawTree tree = unlines (rows tree)
  where
    rows (Node text children) = lines text ++ branches children
    branches [] = []
    branches [child] = branch "`- " "   " child
    branches (child : rest) = branch "+- " "|  " child ++ branches rest
    branch top below child = "|" : zipWith (++) (top : repeat below) (rows child)

drawForest :: [Tree String] -> String
drawForest trees = unlines (map drawTree trees)
