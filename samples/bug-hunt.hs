-- A merge sort with a bug: a number goes missing. Which equation loses it?
-- Try G, then t to find the first wrong result.  :break merge if x == y

merge :: [Int] -> [Int] -> [Int]
merge [] ys = ys
merge xs [] = xs
merge (x:xs) (y:ys)
  | x < y     = x : merge xs (y:ys)
  | x > y     = y : merge (x:xs) ys
  | otherwise = x : merge xs ys

msort :: [Int] -> [Int]
msort []  = []
msort [x] = [x]
msort xs  = merge (msort front) (msort back)
  where (front, back) = splitAt (length xs `div` 2) xs

main = print (msort [3, 1, 4, 1, 5])
