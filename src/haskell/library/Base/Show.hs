-- Turning values into text.
module Base where

-- Text that is waiting for what comes after it.
type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList xs rest = showListWith shows xs rest

shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString = (++)

showParen :: Bool -> ShowS -> ShowS
showParen True inside rest = '(' : inside (')' : rest)
showParen False inside rest = inside rest

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith showOne (first : others) rest = '[' : showOne first (after others)
  where
    after [] = ']' : rest
    after (x : xs) = ',' : showOne x (after xs)

showCommas :: [ShowS] -> ShowS
showCommas [] rest = rest
showCommas [part] rest = part rest
showCommas (part : parts) rest = part (',' : showCommas parts rest)

-- A constructor with its one argument.
showApplied :: Show a => Int -> String -> a -> ShowS
showApplied d name x = showParen (d > 10) (showString name . showChar ' ' . showsPrec 11 x)

instance Show a => Show [a] where
  showsPrec _ xs rest = showList xs rest

instance Show Int where
  show n = integerDigits (intToInteger n)
  showsPrec d n rest = showsPrec d (intToInteger n) rest

instance Show Integer where
  show = integerDigits
  showsPrec d n rest
    | d > 6 && n < 0 = '(' : integerDigits n ++ ')' : rest
    | otherwise = integerDigits n ++ rest

instance Show Double where
  showsPrec = showFloating doubleDigits

instance Show Float where
  showsPrec = showFloating floatDigits10

showFloating :: RealFloat a => (a -> ([Int], Int)) -> Int -> a -> ShowS
showFloating digitsOf d x
  | isNaN x = showString "NaN"
  | x < 0 || isNegativeZero x = showParen (d > 6) (showChar '-' . showFloating digitsOf 0 (negate x))
  | isInfinite x = showString "Infinity"
  | x == 0 = showString "0.0"
  | e >= 0 && e <= 7 = showString (fixedNotation text e)
  | otherwise = showString (scientificNotation text e)
  where
    (digits, e) = digitsOf x
    text = map intToDigit digits

-- Both of these write the number 0.digits * 10^e.
fixedNotation, scientificNotation :: String -> Int -> String
fixedNotation digits e
  | e <= 0 = "0." ++ replicate (negate e) '0' ++ digits
  | otherwise = take e (digits ++ repeat '0') ++ '.' : orZero (drop e digits)
  where
    orZero fraction = if null fraction then "0" else fraction
scientificNotation digits e = fixedNotation digits 1 ++ 'e' : show (e - 1)

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)

  showList text rest = '"' : inside text
    where
      inside [] = '"' : rest
      inside ('"' : cs) = '\\' : '"' : inside cs
      inside (c : cs) = showLitChar c (inside cs)

-- A character as it is written between quotes.
showLitChar :: Char -> ShowS
showLitChar '\\' rest = '\\' : '\\' : rest
showLitChar c rest
  | c >= ' ' && c <= '~' = c : rest
  | c == '\DEL' = "\\DEL" ++ rest
  | c > '\DEL' = '\\' : shows (ord c) (keepApart isDigit rest)
  | c == '\SO' = "\\SO" ++ keepApart (== 'H') rest
  | Just letter <- lookup c letterEscapes = '\\' : letter : rest
  | otherwise = '\\' : controlNames !! ord c ++ rest

-- Puts the empty escape before a character that would be read as more of the escape before it.
keepApart :: (Char -> Bool) -> ShowS
keepApart continues rest@(c : _) | continues c = "\\&" ++ rest
keepApart _ rest = rest
