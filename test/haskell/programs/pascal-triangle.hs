import Data.List (intersperse)

row :: Int -> [Integer]
row 0 = [1]
row n = zipWith (+) (0 : above) (above ++ [0]) where above = row (n - 1)

choose :: Integer -> Integer -> Integer
n `choose` k = product [n - k + 1 .. n] `div` product [1 .. k]

centre :: Int -> String -> String
centre w s = replicate ((w - length s) `div` 2) ' ' ++ s

picture :: Int -> String
picture n = concat . intersperse "\n" . map (centre width) $ texts
  where texts = map (unwords . map show . row) [0 .. n]
        width = length (last texts)

main = do
  putStrLn (picture 6)
  print (row 10 == map (10 `choose`) [0 .. 10])
  print (60 `choose` 30)
  print (map (`choose` 2) [2 .. 7])
