import Data.Char (intToDigit, digitToInt, isHexDigit, toUpper)
import Data.List (unfoldr)

type Bit = Int

toBase :: Int -> Int -> String
toBase _ 0 = "0"
toBase b n = reverse $ unfoldr digit n
  where digit 0 = Nothing
        digit m = Just (intToDigit $ m `mod` b, m `div` b)

fromBase :: Int -> String -> Maybe Int
fromBase b s
  | all isHexDigit s && all (< b) ds = Just $ foldl ((+) . (* b)) 0 ds
  | otherwise                        = Nothing
  where ds = map digitToInt s

gray :: Int -> [String]
gray 0 = [""]
gray n = let g = gray (n - 1)
         in map ('0' :) g ++ map ('1' :) (reverse g)

main = do
  print [toBase b 255 | b <- [2, 8, 10, 16]]
  putStrLn $ "0x" ++ map toUpper (toBase 16 48879)
  print (fromBase 16 "Ff", fromBase 2 "102", fromBase 10 "12z")
  print $ map gray [0, 3]
