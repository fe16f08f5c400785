import Data.List (genericLength, mapAccumR)

search :: Ord a => a -> [a] -> Maybe Int
search key xs = go 0 (length xs - 1)
	where
	  go lo hi
	    | lo > hi      = Nothing
	    | key < probe  = go lo (mid - 1)
	    | key > probe  = go (mid + 1) hi
	    | otherwise    = Just mid
	    where mid   = (lo + hi) `div` 2
		  probe = xs !! mid

isqrt :: Integer -> Integer
isqrt n = fst (until close narrow (0, n + 1))
	where close (a, b) = b - a == 1
	      narrow (a, b) = let m = (a + b) `div` 2 in
		if m * m <= n then (m, b) else (a, m)

-- The whole part of the mean, or zero for no marks at all.
mean :: [Integer] -> Integer
mean xs = if null xs then 0 else average
	where average = sum xs `div` genericLength xs

main = do
	print [search c ['a','c'..'y'] | c <- "amnyz"]
	print (search 'a' "")
	print (map isqrt [0, 1, 15, 16, 2 * 10 ^ 20])
	print (mean [], mean [55, 68, 72])
	print (mapAccumR (\total x -> (total + x, total)) 0 [1, 2, 3])
