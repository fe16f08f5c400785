-- Reads a format of Text.Printf, and writes each argument as its field says.
module Internal.Printf (Argument (..), PrintfArg (..), IsChar (..), formatted) where

import Data.Bits (FiniteBits (finiteBitSize))
import Data.Char (intToDigit, isDigit, toUpper)
import Numeric (showEFloat, showFFloat, showIntAtBase)
import Internal.Sized

data Argument
  = Whole (Maybe Int) Integer -- with the number of bits in its type, if that is fixed
  | Fraction Bool (Char -> Maybe Int -> String) -- whether it is negative, and its magnitude by style and precision
  | Character Char
  | Text String

class PrintfArg a where
  argument :: a -> Argument

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

instance PrintfArg Char where
  argument = Character

instance IsChar c => PrintfArg [c] where
  argument text = Text (map toChar text)

instance PrintfArg Int where argument = bounded
instance PrintfArg Word where argument = bounded
instance PrintfArg Word8 where argument = bounded
instance PrintfArg Word16 where argument = bounded
instance PrintfArg Word32 where argument = bounded
instance PrintfArg Word64 where argument = bounded
instance PrintfArg Int8 where argument = bounded
instance PrintfArg Int16 where argument = bounded
instance PrintfArg Int32 where argument = bounded
instance PrintfArg Int64 where argument = bounded

bounded :: (Integral a, FiniteBits a) => a -> Argument
bounded n = Whole (Just (finiteBitSize n)) (toInteger n)

instance PrintfArg Integer where
  argument = Whole Nothing

instance PrintfArg Double where
  argument = fraction

instance PrintfArg Float where
  argument = fraction

fraction :: RealFloat a => a -> Argument
fraction x = Fraction (x < 0 || isNegativeZero x) digits
  where
    size = abs x
    digits style precision
      | style == 'f' || style == 'g' && (size == 0 || size >= 0.1 && size < 1e7) = showFFloat precision size ""
      | otherwise = showEFloat precision size ""

data Field = Field {flags :: String, width :: Int, precision :: Maybe Int, modifier :: String, letter :: Char}

formatted :: String -> [Argument] -> String
formatted "" [] = ""
formatted "" _ = complain "formatting string ended prematurely"
formatted ('%' : '%' : format) arguments = '%' : formatted format arguments
formatted ('%' : _) [] = tooFew
formatted ('%' : format) arguments = case readField format arguments of
  (field, rest, x : others) -> written field x ++ formatted rest others
  _ -> tooFew
formatted (c : format) arguments = c : formatted format arguments

complain :: String -> a
complain reason = errorWithoutStackTrace ("printf: " ++ reason)

tooFew :: a
tooFew = complain "argument list ended prematurely"

readField :: String -> [Argument] -> (Field, String, [Argument])
readField format arguments = case afterModifier of
  c : rest -> (Field (['-' | columns < 0] ++ signs) (abs columns) places size c, rest, left)
  [] -> complain "formatting string ended prematurely"
  where
    (signs, afterFlags) = span (`elem` "-+ 0#") format
    (columns, afterWidth, others) = readNumber afterFlags arguments
    (places, afterPrecision, left) = case afterWidth of
      '.' : text -> let (n, rest, unused) = readNumber text others in (if n < 0 then Nothing else Just n, rest, unused)
      _ -> (Nothing, afterWidth, others)
    (size, afterModifier) = span (`elem` "hlL") afterPrecision

-- A star takes its number from the arguments.
readNumber :: String -> [Argument] -> (Int, String, [Argument])
readNumber ('*' : rest) (Whole _ n : others) = (fromInteger n, rest, others)
readNumber ('*' : _) [] = tooFew
readNumber ('*' : _) _ = complain "bad formatting char 'd'"
readNumber text arguments = (foldl (\n d -> 10 * n + fromEnum d - fromEnum '0') 0 digits, rest, arguments)
  where
    (digits, rest) = span isDigit text

written :: Field -> Argument -> String
written field (Text text)
  | letter field `elem` "sv" = padded field "" (maybe text (`take` text) (precision field))
written field (Character c)
  | letter field `elem` "cv" = padded field "" [c]
  | otherwise = written field (Whole Nothing (toInteger (fromEnum c)))
written field (Whole bits n)
  | letter field `elem` "div" = wholeNumber field (sign field (n < 0)) (show (abs n))
  | letter field == 'c' = padded field "" [toEnum (fromInteger n)]
  | Just (base, prefix) <- lookup (letter field) bases =
      let digits = showIntAtBase base intToDigit (unsigned (modifier field) bits n) ""
       in wholeNumber field (if has '#' field && n /= 0 then prefix else "") (inCase field digits)
written field (Fraction negative digits)
  | Just style <- lookup (letter field) (zip "eEfFgGv" "eeffggg") =
      let text = digits style (precision field)
       in padded field (sign field negative) (inCase field (text ++ ['.' | has '#' field, all isDigit text]))
written field _ = complain ("bad formatting char " ++ show (letter field))

bases :: [(Char, (Integer, String))]
bases = [('u', (10, "")), ('x', (16, "0x")), ('X', (16, "0X")), ('o', (8, "0")), ('b', (2, "0b"))]

-- A negative number is written in two's complement, which needs a number of bits.
unsigned :: String -> Maybe Int -> Integer -> Integer
unsigned size bits n
  | n >= 0 = n
  | Just count <- lookup size [("hh", 8), ("h", 16), ("l", 32), ("ll", 64), ("L", 64 :: Int)] = n + 2 ^ count
  | Just count <- bits = n + 2 ^ count
  | otherwise = complain "bad argument"

has :: Char -> Field -> Bool
has flag field = flag `elem` flags field

inCase :: Field -> String -> String
inCase field text = if letter field `elem` "XEFG" then map toUpper text else text

sign :: Field -> Bool -> String
sign field negative
  | negative = "-"
  | has '+' field = "+"
  | has ' ' field = " "
  | otherwise = ""

-- Here the precision is the least number of digits, and it takes the place of padding with zeros.
wholeNumber :: Field -> String -> String -> String
wholeNumber field prefix digits = case precision field of
  Nothing -> padded field prefix digits
  Just least ->
    let significant = dropWhile (== '0') digits
     in padded field {flags = filter (/= '0') (flags field)} prefix (replicate (least - length significant) '0' ++ significant)

padded :: Field -> String -> String -> String
padded field prefix text
  | width field == 0 = prefix ++ text
  | has '-' field = prefix ++ text ++ replicate gap ' '
  | has '0' field = prefix ++ replicate gap '0' ++ text
  | otherwise = replicate gap ' ' ++ prefix ++ text
  where
    gap = width field - length prefix - length text
