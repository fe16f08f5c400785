import Data.List
main = do
  let (small, _) = partition even [1..]
  print (take 3 small)
  print (take 4 (nub (concatMap (replicate 2) [1..])))
  print (take 3 (unfoldr (\n -> Just (n, n * n)) 2))
