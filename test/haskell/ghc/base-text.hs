import Data.Char
import Data.Ratio
import Text.Read (readEither, readMaybe)
import Text.Show (showListWith)

data Shape = Dot | Circle Double | Group [Shape] (Maybe Int) deriving (Show, Read)

data Point = Point {x :: Int, label :: String} deriving (Show, Read)

main :: IO ()
main = do
  print ['\0' .. '\130']
  print ("\SO" ++ "H", "\200" ++ "1", "\1234x", '\'', '"')
  print ("'", '\n', '\DEL', '\955')
  print ((), (1, 'a', "b", [()], Just LT, Left 1 :: Either Int Int, 2.5), [Just (Just (-1))], showListWith shows "ab" "")
  let sample = "aZ5 _+$.\t\n\160\170\178\201\223\453\768\955\1633\8232\20013"
  mapM_ (\test -> print (filter test sample))
    [ isAlpha, isUpper, isLower, isDigit, isAlphaNum, isSpace, isPunctuation, isSymbol, isControl, isPrint
    , isHexDigit, isOctDigit, isMark, isNumber, isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower
    ]
  print (map toUpper sample, map toLower sample, map toTitle sample)
  print (map generalCategory sample)
  print (ord 'a', chr 98, map digitToInt "09aF", map intToDigit [0, 9, 15])
  print (showLitChar '\t' "", readLitChar "\\nab", lexLitChar "\\DELa")
  print (map readMaybe ["12", " -12 ", "- 3", "(7)", "((-7))", "0x1F", "0o17", "007", "1.5", "1e2", "", "+1", "1 2", "--1", "12a"] :: [Maybe Int])
  print (map readMaybe ["1", "-2.5", "1e3", "2.5E-2", "1e+2", ".5", "5.", "NaN", "-Infinity", "0x10", "1e999", "1e-999", "-0"] :: [Maybe Double])
  print (map readMaybe ["'a'", "'\\n'", "'\\65'", "'\\x41'", "'\\SOH'", "'\\SO'", "'\\^A'", "'\\''", "a", "'ab'", "''"] :: [Maybe Char])
  print (map readMaybe ["\"a b\"", "\"a\\\"\\1\\&2\"", "\"a\\  \\b\"", "['a','b']", "[]", "abc", "\"open"] :: [Maybe String])
  print (map readMaybe ["[]", "[1,2,3]", " [ 1 , -2 ] ", "([1])", "[1,]", "[1"] :: [Maybe [Int]])
  print (map readMaybe ["Nothing", "Just 1", "Just (-1)", "Just -1", "(Just 1)", "Just"] :: [Maybe (Maybe Int)])
  print (read "(1,\"a\")" :: (Int, String), read "((True, LT, ()))" :: (Bool, Ordering, ()))
  print (read "3 % 6" :: Rational, read "0.1" :: Float)
  print (read "[Left 1,Right 'x']" :: [Either Integer Char], read "123456789012345678901234567890" :: Integer)
  print (read "Group [Dot, Circle 1.5, Group [] Nothing] (Just 2)" :: Shape, read "Point { x = -1, label = \"p\" }" :: Point)
  print (reads "12 rest" :: [(Int, String)], reads "12.x" :: [(Int, String)], readEither "x" :: Either String Int)
  print (map lex ["", " foo' bar", "<= 1", "1.5e3x", "1..2", "'a'b", "\"a\\\"b\"c", "(x", "_a", "0xFFg", "`f`", "\"open"])
