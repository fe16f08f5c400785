module Main
  ( Queue
  , empty
  , push
  , pop
  , main
  ) where

data Queue a = Queue [a] [a] deriving Show

empty :: Queue a
empty = Queue [] []

push :: a -> Queue a -> Queue a
push x (Queue front back) = Queue front (x : back)

pop :: Queue a -> Maybe (a, Queue a)
pop (Queue [] [])         = Nothing
pop (Queue [] back)       = pop (Queue (reverse back) [])
pop (Queue (x : xs) back) = Just (x, Queue xs back)

-- Stand in a circle; every k-th one leaves.
counting :: Int -> Int -> [Int]
counting n k = go 1 (foldl (flip push) empty [1 .. n])
  where
    go i q = case pop q of
      Nothing -> []
      Just (x, q')
        | i == k    -> x : go 1 q'
        | otherwise -> go j (push x q')
        where j = i + 1

main :: IO ()
main = do
  print (push 'b' (push 'a' empty))
  print (pop (push 'b' (push 'a' empty)))
  print (pop (empty :: Queue Int))
  print (counting 10 3)
