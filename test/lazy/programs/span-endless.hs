main = do
  print (fst (span (< 4) [1..]))
  print (take 3 (snd (splitAt 2 [1..])))
  print (head (dropWhile (< 20) [1, 8 ..]))
