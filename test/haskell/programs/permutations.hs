-- Combinatorial functions.

subs		:: [a] -> [[a]]
subs []		=  [[]]
subs (x:xs)	=  yss ++ map (x:) yss
		   where yss = subs xs

interleave		:: a -> [a] -> [[a]]
interleave x []		=  [[x]]
interleave x (y:ys)	=  (x:y:ys) : map (y:) (interleave x ys)

perms		:: [a] -> [[a]]
perms		=  foldr (concatMap . interleave) [[]]

combs		:: Int -> [a] -> [[a]]
combs 0 _	=  [[]]
combs _ []	=  []
combs k (x:xs)	=  with ++ without
    where
	with    = map (x:) (combs (k-1) xs)
        without = combs k xs

main = do	print (subs "abc")
		print (perms [1,2,3])
		print (combs 2 "wxyz", combs 0 "ab")
		print (length [p | p <- perms [1..5], and (zipWith (/=) p [1..5])])
