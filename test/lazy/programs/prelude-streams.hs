import Data.List
main = do
  print (take 3 (fst (unzip (zip [1..] [2..]))))
  print (take 3 (inits [1..]), take 5 (intersperse 0 [1..]))
  print (take 2 (group (concatMap (replicate 2) [1..])))
  print (find (> 3) [1..], lookup 3 (zip [1..] "abcd"), elemIndex 4 [1..], [1, 2] `isPrefixOf` [1..])
  print (take 3 (init [1..]), take 3 (scanl1 (+) [1..]), take 3 (map head (tails [1..])), [1..] !! 9, null [1..])
