import qualified Data.List as L

-- insert into an ordered list
insert :: (Ord a) => a -> [a] -> [a]
insert x [] = [x]
insert x (y:ys) = if x <= y
                  then x:y:ys
                  else y:insert x ys

isort :: (Ord a) => [a] -> [a]
isort = foldr insert []

sorted xs = and (zipWith (<=) xs (drop 1 xs))

sample :: [Int]
sample = [7,3,9,2,3,8]

main = do
 print (isort sample)
 print (isort sample == L.sort sample)
 print (scanl (flip Main.insert) [] sample)
 print (L.insert 5 [1,4,6])
 print (map sorted ["", "abc", "acb"])
