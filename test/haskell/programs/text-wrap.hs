import Data.List (isSuffixOf, isPrefixOf, tails)
import Data.Char (isSpace)

splitOn :: Char -> String -> [String]
splitOn sep s = case break (== sep) s of
                  (field, [])       -> [field]
                  (field, _ : more) -> field : splitOn sep more

trim = f . f where f = reverse . dropWhile isSpace

wrap :: Int -> String -> [String]
wrap width = reverse . foldl add [] . words
  where add done w =
          let current = head done
              joined  = current ++ " " ++ w
          in if null done || length joined > width then w : done
             else joined : tail done

contains needle = any (needle `isPrefixOf`) . tails

main = do
  let ls = wrap 18 "the quick brown fox jumps over the lazy dog and runs away"
      pad l = '|' : take 18 (l ++ replicate 18 ' ') ++ "|"
  putStrLn (unlines (map pad ls))
  print (filter (contains "the") ls, filter ("away" `isSuffixOf`) ls)
  print (map trim (splitOn ',' " a, b ,,\t,c,"))
  print (lines "one\n\nthree\n", unwords [], wrap 5 "")
