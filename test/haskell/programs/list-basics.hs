-- Exercise sheet 1: lists by explicit recursion.

myLast :: [a] -> a
myLast [x] = x
myLast (_:xs) = myLast xs
myLast [] = error "myLast: empty list"

butLast :: [a] -> a
butLast = head . tail . reverse

elementAt :: [a] -> Int -> a
elementAt (x:_) 1 = x
elementAt (_:xs) n = elementAt xs (n-1)

dropEvery :: [a] -> Int -> [a]
dropEvery [] _ = []
dropEvery xs n = take (n-1) xs ++ dropEvery (drop n xs) n

rotate :: Int -> [a] -> [a]
rotate n xs = back ++ front
  where (front, back) = splitAt (n `mod` length xs) xs

main :: IO ()
main = do
  print (myLast [1,2,3,4])
  print (butLast ['a'..'z'])
  print (elementAt ["one","two","three"] 2)
  print (dropEvery "abcdefghik" 3)
  print (rotate 3 "abcdefgh", rotate (-2) "abcdefgh")
  print (dropEvery "" 2, dropEvery [1..4] 1)
