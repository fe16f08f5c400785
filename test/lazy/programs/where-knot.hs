evens :: Int -> [Int]
evens n = take n xs
  where xs = 0 : map (+ 2) xs
main = print (evens 6)
