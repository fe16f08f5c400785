import Data.Char (toUpper)

units, tens :: [String]
units = "" : words "one two three four five six seven eight nine ten eleven twelve \
                   \thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
tens  = ["", "", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]

convert :: Int -> String
convert 0 = "zero"
convert n
  | n < 0     = "minus " ++ convert (-n)
  | n < 20    = small
  | n < 100   = medium ++ rest "-" 10
  | n < 1000  = convert (n `div` 100) ++ " hundred" ++ rest " and " 100
  | otherwise = convert (n `div` 1000) ++ " thousand" ++ rest ", " 1000
  where
    small  = units !! n
    medium = tens !! (n `div` 10)
    rest link base | n `mod` base == 0 = ""
                   | otherwise         = link ++ convert (n `mod` base)

capital ""     = ""
capital (c:cs) = toUpper c : cs

main = do
  print (take 3 units)
  putStrLn (init (unlines (map (capital . convert) [0, 13, 40, -99, 105, 308250])))
