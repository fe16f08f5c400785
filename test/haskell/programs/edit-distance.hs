-- Levenshtein distance, one row of the table at a time.
distance :: Eq a => [a] -> [a] -> Int
distance xs ys = last (table xs ys `index` length ys)
  where index = (!!)

table :: Eq a => [a] -> [a] -> [[Int]]
table xs = scanl nextRow [0 .. length xs]
  where
    nextRow row@(first : rest) y = scanl cell (first + 1) (zip3 xs row rest)
      where
        cell left (x, diagonal, above) =
          minimum [left + 1, above + 1, diagonal + cost]
          where cost | x == y    = 0
                     | otherwise = 1

main = do
  print (distance "kitten" "sitting")
  print [(a, b, distance a b) | a <- ["", "flaw"], b <- ["", "lawn"]]
  putStrLn (unlines (map (unwords . map show) (table "cat" "cut")))
