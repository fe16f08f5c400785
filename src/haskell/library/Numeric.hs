-- Showing and reading numbers in other bases and to a chosen precision.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct
  , showFloat, showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, floatToDigits
  , readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits, fromRat, Floating (..)
  ) where

import Base

{-# LACKS showHFloat log1p expm1 log1pexp log1mexp #-}

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showMagnitude d x
  | x < 0 = showParen (d > 6) (showChar '-' . showMagnitude (negate x))
  | otherwise = showMagnitude x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digitFor number
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | number < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show number)
  | otherwise = digits number
  where
    digits n rest
      | n < base = digitFor (fromIntegral n) : rest
      | otherwise = digits (n `quot` base) (digitFor (fromIntegral (n `rem` base)) : rest)

showInt :: Integral a => a -> ShowS
showInt n
  | n < 0 = error "Numeric.showInt: can't show negative numbers"
  | otherwise = shows (toInteger n)

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex n = showIntAtBase 16 intToDigit n
showOct n = showIntAtBase 8 intToDigit n

showFloat :: RealFloat a => a -> ShowS
showFloat x = showFloating (floatToDigits 10) 0 x

-- Each takes the number of decimal places, or Nothing for as many as are needed. E is with an exponent, F is without,
-- G chooses by the size of the number, and Alt keeps the point even when no digit follows it.
showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places x = showDigitsBy (withExponent places) x
showFFloat places x = showDigitsBy (withoutExponent "" places) x
showFFloatAlt places x = showDigitsBy (withoutExponent "." places) x
showGFloat places x = if isOrdinarySize x then showFFloat places x else showEFloat places x
showGFloatAlt places x = if isOrdinarySize x then showFFloatAlt places x else showEFloat places x

isOrdinarySize :: RealFloat a => a -> Bool
isOrdinarySize x = x == 0 || abs x >= 0.1 && abs x < 10000000

showDigitsBy :: RealFloat a => (([Int], Int) -> String) -> a -> ShowS
showDigitsBy format x
  | isNaN x || isInfinite x = showFloat x
  | x < 0 || isNegativeZero x = showChar '-' . showDigitsBy format (negate x)
  | otherwise = showString (format (floatToDigits 10 x))

withExponent :: Maybe Int -> ([Int], Int) -> String
withExponent places ([0], 0) = withExponent places ([0], 1)
withExponent Nothing (digits, e) = scientificNotation (map intToDigit digits) e
withExponent (Just wanted) (digits, e) = withPoint "" places (take (places + 1) rounded) ++ 'e' : show (e - 1 + carry)
  where
    places = max 0 wanted
    rounded = padTo (places + 1) (show (roundedTo (places + 1) digits))
    carry = length rounded - (places + 1)

withoutExponent :: String -> Maybe Int -> ([Int], Int) -> String
withoutExponent _ Nothing (digits, e) = fixedNotation (map intToDigit digits) e
withoutExponent barePoint (Just wanted) (digits, e) =
  withPoint barePoint places (padTo (places + 1) (show (roundedTo (e + places) digits)))
  where
    places = max 0 wanted

-- The whole number made of the first so many digits, rounded by the others.
roundedTo :: Int -> [Int] -> Integer
roundedTo count digits = round (fromInteger (digitsValue 10 (map intToDigit digits)) * scale)
  where
    scale = 10 ^^ (count - length digits) :: Rational

padTo :: Int -> String -> String
padTo width digits = replicate (width - length digits) '0' ++ digits

withPoint :: String -> Int -> String -> String
withPoint barePoint 0 digits = digits ++ barePoint
withPoint _ places digits = whole ++ '.' : fraction
  where
    (whole, fraction) = splitAt (length digits - places) digits

-- The fewest digits, and the e, for which 0.digits * base^e is read back as the number.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | base == 10 && floatDigits x == 53 = doubleDigits (uncurry encodeFloat (decodeFloat x))
  | base == 10 && floatDigits x == 24 = floatDigits10 (uncurry encodeFloat (decodeFloat x))
  | otherwise = head [digitsOf n scale | scale <- [top, top - 1 ..], let n = nearest scale, readsBack n scale]
  where
    top = ceiling (logBase (fromInteger base) x)
    unit scale = fromInteger base ^^ scale :: Rational
    nearest scale = round (toRational x / unit scale)
    readsBack n scale = fromRational (fromInteger n * unit scale) == x
    digitsOf n scale = let digits = map ord (showIntAtBase base chr n "") in (digits, length digits + scale)

readSigned :: Real a => ReadS a -> ReadS a
readSigned readMagnitude = readParens $ \text ->
  unsigned text ++ [(negate x, rest) | ("-", more) <- lex text, (x, rest) <- unsigned more]
  where
    unsigned text = [(x, rest) | (lexeme, rest) <- lex text, (x, "") <- readMagnitude lexeme]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid valueOf text = case span isValid text of
  ([], _) -> []
  (digits, rest) -> [(foldl (\n c -> n * base + fromIntegral (valueOf c)) 0 digits, rest)]

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readInt 10 isDigit digitToInt
readOct = readInt 8 isOctDigit digitToInt
readHex = readInt 16 isHexDigit digitToInt

readFloat :: RealFrac a => ReadS a
readFloat text = [(x, rest) | (lexeme@(c : _), rest) <- lex text, isDigit c, x <- floatingValue lexeme]

lexDigits :: ReadS String
lexDigits text = [(digits, rest) | (digits@(_ : _), rest) <- [span isDigit text]]

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational
