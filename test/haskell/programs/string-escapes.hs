-- Quoting text, and telling kinds of character apart.
import Data.Char

escape :: Char -> String
escape '\n' = "\\n"
escape '\t' = "\\t"
escape '\\' = "\\\\"
escape '"'  = "\\\""
escape c | isControl c = '^' : [chr (ord c + 64)]
         | otherwise   = [c]

kind c | isDigit c = "digit" | isAlpha c = "letter" | isSpace c = "space"
       | isPrint c = "mark"  | otherwise = ""

main = do
  let s = "say \"hi\"\t\\ it's\n\a"
  print s
  putStrLn (concatMap escape s)
  print ['\'', '"', '\\']
  print ('\'', '"', '\n', '\0', '\DEL')
  print ("\65\x42\o103", "\1234\&5", "\SO\&H", '\200')
  print (map kind "7x ?\ESC")
  print (show "a\"b", show 'c', show "")
  putStrLn "-- not a comment {- nor this -}"
  print (Just "", [("", 1)], [[""], []])
