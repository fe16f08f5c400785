import Data.Char (toLower, isAlpha, isSpace)
import qualified Data.List

text :: String
text = "It was the best of times,\n\
       \it was the worst of times;\n\
       \\tit was the age of \"wisdom\"."

clean = map toLower . filter (\c -> isAlpha c || isSpace c)

frequencies :: String -> [(String, Int)]
frequencies = Data.List.sortBy commonest
            . map (\ws@(w:_) -> (w, length ws))
            . Data.List.group
            . Data.List.sort
            . words
            . clean
  where commonest (_, m) (_, n) = n `compare` m

main = do
  putStrLn text
  print (lines text)
  print (frequencies text)
  print (length (lines text), length (words text), length text)
