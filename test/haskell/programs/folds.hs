import Data.List (foldl')

len = foldr (\_ n -> n + 1) (0 :: Int)

rev :: [a] -> [a]
rev = foldl (flip (:)) []

mapF f = foldr ((:) . f) []
filterF p = foldr (\x r -> if p x then x : r else r) []

dec2int :: [Int] -> Int
dec2int = foldl' (\n d -> 10*n + d) 0

bracket a b = "(" ++ a ++ " " ++ b ++ ")"

main = do
  print (len "fold", rev [1,2,3], dec2int [2,3,4,5])
  print (mapF negate (filterF even [1..8]))
  print (foldr (-) 0 [1..5], foldl (-) 0 [1..5])
  putStrLn (foldr1 bracket (words "a b c d"))
  putStrLn (foldl1 bracket (words "a b c d"))
  print (scanl (+) 0 [1..5])
  print (scanr (:) [] "abc")
  print (scanl1 max [3,1,4,1,5,9,2], scanr1 (+) [1,2,3])
