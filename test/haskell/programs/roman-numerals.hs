import Data.List (isPrefixOf, find)

numerals :: [(Int, String)]
numerals = [(1000,"M"),(900,"CM"),(500,"D"),(400,"CD"),
            (100,"C"),(90,"XC"),(50,"L"),(40,"XL"),
            (10,"X"),(9,"IX"),(5,"V"),(4,"IV"),(1,"I")]

toRoman :: Int -> String
toRoman n | n == 0 = ""
          | n > 0  = s ++ toRoman (n - v)
  where Just (v, s) = find ((<= n) . fst) numerals

fromRoman :: String -> Maybe Int
fromRoman "" = Just 0
fromRoman r =
  case [p | p@(_, s) <- numerals, s `isPrefixOf` r] of
    []        -> Nothing
    (v, s) : _ -> case fromRoman (drop (length s) r) of
      Just n  -> Just (v + n)
      Nothing -> Nothing

main = do
  print (map toRoman [0, 4, 14, 1994, 3888])
  print (map fromRoman ["XLII", "MMXXIV", "", "XYZ"])
  print (and [fromRoman (toRoman n) == Just n | n <- [1, 38 .. 1000]])
