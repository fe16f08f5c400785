-- Define the standard list functions yourself.
import Prelude hiding (map, filter, length, reverse, concat, zip, (++), (!!))

infixr 5 ++
infixl 9 !!

(++) :: [a] -> [a] -> [a]
[]     ++ ys = ys
(x:xs) ++ ys = x : xs ++ ys

(!!) :: [a] -> Int -> a
(x:_)  !! 0 = x
(_:xs) !! n = xs !! (n - 1)

map f []     = []
map f (x:xs) = f x : map f xs

filter p [] = []
filter p (x:xs) | p x       = x : filter p xs
                | otherwise = filter p xs

length :: [a] -> Int
length []     = 0
length (_:xs) = 1 + length xs

reverse []     = []
reverse (x:xs) = reverse xs ++ [x]

concat xss = foldr (++) [] xss

zip (a:as) (b:bs) = (a,b) : zip as bs
zip _      _      = []

main = do print (map (*3) [1,2] ++ filter odd [1..7] ++ [0])
          print (reverse "stressed" !! 2)
          print (concat ["ab", "", "cd"], length (words "a b c"))
          print (zip "xyz" [10,20..100])
          print (concatMap show [1,2,3])
