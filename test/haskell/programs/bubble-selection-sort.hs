import Data.List (delete, unfoldr)

bubble (x:y:zs) | x > y = y : bubble (x:zs) | otherwise = x : bubble (y:zs)
bubble xs = xs

bubbleSort :: [Int] -> [Int]
bubbleSort = until (\xs -> bubble xs == xs) bubble

-- The minimum is only wanted when the list has one.
selectionSort :: Ord a => [a] -> [a]
selectionSort xs
  | null xs   = []
  | otherwise = least : selectionSort others
  where least  = minimum xs
        others = delete least xs

descending :: Ord a => [a] -> [a]
descending = unfoldr pick where
  pick [] = Nothing
  pick ys = let m = maximum ys in Just (m, delete m ys)

main = do
  print (bubble [5,1,4,2,8])
  print (bubbleSort [5,1,4,2,8,0])
  print (selectionSort "selection")
  print (descending [False,True,False])
