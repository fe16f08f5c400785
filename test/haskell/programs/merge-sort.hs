module Main (main, msort) where

merge :: Ord a => [a] -> [a] -> [a]
merge [] ys = ys
merge xs [] = xs
merge l@(x:xs) r@(y:ys)
	| x <= y	= x : merge xs r
	| otherwise	= y : merge l ys

halve :: [a] -> ([a],[a])
halve xs = splitAt (length xs `div` 2) xs

msort :: Ord a => [a] -> [a]
msort []	= []
msort [x]	= [x]
msort xs	= merge (msort left) (msort right)
	where	(left,right) = halve xs

bottomUp xs = go (map (:[]) xs)
	where	go []	= []
		go [r]	= r
		go rs	= go (pairs rs)
		pairs (a:b:rs)	= merge a b : pairs rs
		pairs rs	= rs

main = do
	print (msort [38,27,43,3,9,82,10])
	print (bottomUp "mergesort")
	print (msort [[2,1],[],[1,2,3],[1]])
