data Tree a = Nil
            | Br a (Tree a) (Tree a)
  deriving (Eq, Show)

foldT :: b -> (a -> b -> b -> b) -> Tree a -> b
foldT z _ Nil        = z
foldT z f (Br x l r) = f x (foldT z f l) (foldT z f r)

preorder, inorder, postorder :: Tree a -> [a]
preorder  = foldT [] (\x l r -> [x] ++ l ++ r)
inorder   = foldT [] (\x l r -> l ++ [x] ++ r)
postorder = foldT [] (\x l r -> l ++ r ++ [x])

mirror t = foldT Nil (flip . Br) t
depth t  = foldT 0 (\_ l r -> 1 + l `max` r) t

levels t = go [t]
  where go [] = []
        go ts = [x | Br x _ _ <- ts] : go [c | Br _ l r <- ts, c <- [l, r]]

rebuild [] _ = Nil
rebuild (p:ps) io = Br p (rebuild pl il) (rebuild pr ir)
  where (il, _:ir) = break (== p) io
        (pl, pr)   = splitAt (length il) ps

main = do
  let t = rebuild "abdecfg" "dbeacgf"
  print t
  print (preorder t, inorder t, postorder t)
  print (inorder (mirror t), depth t)
  print (levels t)
  print (mirror (mirror t) == t)
