-- The sorting functions of Data.List.
module Internal.Sorting (sort, sortBy, sortOn, insert, insertBy) where

sort :: Ord a => [a] -> [a]
sort xs = sortBy compare xs

-- A merge sort that starts from the stretches that are in order already. Equal elements keep their order.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order xs = mergeAll order (runs order xs)

-- Each key is worked out only once.
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = map snd (sortBy (\(a, _) (b, _) -> compare a b) [(k, x) | x <- xs, let !k = key x])

-- Cuts a list into stretches that rise or fall, and gives each in rising order.
runs :: (a -> a -> Ordering) -> [a] -> [[a]]
runs _ [] = []
runs _ [x] = [[x]]
runs order (first : second : rest) = case order first second of
  GT -> falling second [first] rest
  _ -> rising second [first] rest
  where
    falling x before (y : ys) | GT <- order x y = falling y (x : before) ys
    falling x before ys = (x : before) : runs order ys
    rising x before (y : ys) | order x y /= GT = rising y (x : before) ys
    rising x before ys = reverse (x : before) : runs order ys

mergeAll :: (a -> a -> Ordering) -> [[a]] -> [a]
mergeAll _ [] = []
mergeAll _ [xs] = xs
mergeAll order lists = mergeAll order (inPairs lists)
  where
    inPairs (xs : ys : rest) = merge order xs ys : inPairs rest
    inPairs rest = rest

merge :: (a -> a -> Ordering) -> [a] -> [a] -> [a]
merge order left@(x : xs) right@(y : ys) = case order x y of
  GT -> y : merge order left ys
  _ -> x : merge order xs right
merge _ [] ys = ys
merge _ xs [] = xs

insert :: Ord a => a -> [a] -> [a]
insert x xs = insertBy compare x xs

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ x [] = [x]
insertBy order x (y : ys) = case order x y of
  GT -> y : insertBy order x ys
  _ -> x : y : ys
