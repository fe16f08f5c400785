-- The kinds of character that the Prelude tells apart.
module Base where

ord :: Char -> Int
ord = charToInt

chr :: Int -> Char
chr n
  | n >= 0 && n <= 1114111 = intToChar n
  | otherwise = error ("Prelude.chr: bad argument: " ++ showsPrec 9 n "")

isDigit, isOctDigit, isHexDigit :: Char -> Bool
isDigit c = c >= '0' && c <= '9'
isOctDigit c = c >= '0' && c <= '7'
isHexDigit c = isDigit c || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F'

-- Unicode's categories are numbered: letters 0 to 4, marks 5 to 7, numbers 8 to 10, punctuation 11 to 17,
-- symbols 18 to 21 and spaces 22.
isSpace, isAlpha, isAlphaNum, isPunctuation, isSymbol :: Char -> Bool
isSpace c = charCategory c == 22 || c <= '\r' && c >= '\t'
isAlpha c = charCategory c <= 4
isAlphaNum c = isAlpha c || charCategory c >= 8 && charCategory c <= 10
isPunctuation c = charCategory c >= 11 && charCategory c <= 17
isSymbol c = charCategory c >= 18 && charCategory c <= 21

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - ord '0'
  | c >= 'a' && c <= 'f' = ord c - ord 'a' + 10
  | c >= 'A' && c <= 'F' = ord c - ord 'A' + 10
  | otherwise = error ("Char.digitToInt: not a digit " ++ show c)

intToDigit :: Int -> Char
intToDigit n
  | n >= 0 && n <= 9 = intToChar (ord '0' + n)
  | n >= 10 && n <= 15 = intToChar (ord 'a' + n - 10)
  | otherwise = error ("Char.intToDigit: not a digit " ++ show n)

-- The characters that a backslash and one letter stand for.
letterEscapes :: [(Char, Char)]
letterEscapes = zip "\a\b\t\n\v\f\r" "abtnvfr"

-- The names of the characters before the space, in order.
controlNames :: [String]
controlNames =
  ["NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI"]
    ++ ["DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US"]
