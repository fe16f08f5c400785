-- Turning text into values.
module Base where

-- Every way to read a value from the start of a text, each with the text that is left.
type ReadS a = String -> [(a, String)]

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readList = readListWith reads

reads :: Read a => ReadS a
reads = readsPrec 0

read :: Read a => String -> a
read text = either error id (readEither text)

readEither :: Read a => String -> Either String a
readEither text = case wholeReadings text of
  [x] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"

-- The readings that leave nothing but spaces.
wholeReadings :: Read a => String -> [a]
wholeReadings text = [x | (x, rest) <- reads text, all isSpace rest]

-- What follows the character, if that comes first apart from spaces.
afterChar :: Char -> String -> [String]
afterChar wanted text = case dropWhile isSpace text of
  c : rest | c == wanted -> [rest]
  _ -> []

expectLexeme :: String -> ReadS ()
expectLexeme wanted text = [((), rest) | (lexeme, rest) <- lex text, lexeme == wanted]

-- Inside exactly one pair of brackets.
readBracketed :: ReadS a -> ReadS a
readBracketed reader s0 = [(x, s3) | s1 <- afterChar '(' s0, (x, s2) <- reader s1, s3 <- afterChar ')' s2]

-- Inside any number of pairs of brackets, or none.
readParens :: ReadS a -> ReadS a
readParens reader text = reader text ++ readBracketed (readParens reader) text

readParen :: Bool -> ReadS a -> ReadS a
readParen True reader = readBracketed (readParens reader)
readParen False reader = readParens reader

-- Something of precedence p, in a place of precedence d.
readAtPrec :: Int -> Int -> ReadS a -> ReadS a
readAtPrec d p reader = readParen (d > p) reader

-- A constructor with its one argument.
readApplied :: Read a => Int -> String -> (a -> b) -> ReadS b
readApplied d name make = readAtPrec d 10 $ \s0 ->
  [(make x, s2) | (_, s1) <- expectLexeme name s0, (x, s2) <- readsPrec 11 s1]

readListWith :: ReadS a -> ReadS [a]
readListWith reader = readParens (\text -> concatMap opened (afterChar '[' text))
  where
    opened text = closed [] text ++ element [] text
    closed done text = [(reverse done, rest) | rest <- afterChar ']' text]
    element done text = case reader text of
      -- The usual case is a loop, so that a long list needs no stack.
      [(x, rest)] -> following (x : done) rest
      readings -> concat [following (x : done) rest | (x, rest) <- readings]
    following done text = case afterChar ',' text of
      [rest] -> element done rest
      _ -> closed done text

instance Read a => Read [a] where
  readsPrec _ = readList

instance Read Char where
  readsPrec _ = readParens (readLiteral charLiteral)
  readList text = readParens (readLiteral stringLiteral) text ++ readListWith reads text

readLiteral :: ReadS (a, Int) -> ReadS a
readLiteral literal text = [(x, rest) | ((x, _), rest) <- literal (dropWhile isSpace text)]

instance Read Int where
  readsPrec _ = readIntegral

instance Read Integer where
  readsPrec _ = readIntegral

instance Read Double where
  readsPrec _ = readNumber floatingValue

instance Read Float where
  readsPrec _ = readNumber floatingValue

readIntegral :: Num a => ReadS a
readIntegral = readNumber (map fromInteger . integerValue)

-- A number, given the value of a lexeme if it has one. As in GHC, a negative one never needs brackets.
readNumber :: Num a => (String -> [a]) -> ReadS a
readNumber valueOf text = case lex text of
  [("(", _)] -> readBracketed (readNumber valueOf) text
  [("-", more)] -> [(negate x, rest) | (lexeme, rest) <- lex more, x <- valueOf lexeme]
  [(lexeme, rest)] -> [(x, rest) | x <- valueOf lexeme]
  _ -> []

integerValue :: String -> [Integer]
integerValue ('0' : letter : digits) | Just (base, _) <- radixOf letter = [digitsValue base digits]
integerValue lexeme = [digitsValue 10 lexeme | not (null lexeme), all isDigit lexeme]

floatingValue :: Fractional a => String -> [a]
floatingValue "NaN" = [0 / 0]
floatingValue "Infinity" = [1 / 0]
floatingValue lexeme@(c : _) | isDigit c = case integerValue lexeme of
  [n] -> [fromRational (n :% 1)]
  _ -> [fromRational (decimalValue lexeme)]
floatingValue _ = []

-- The value of a lexeme such as 2.5e-3.
decimalValue :: String -> Rational
decimalValue lexeme
  | scale >= 0 = (mantissa * 10 ^ scale) :% 1
  | otherwise = mantissa % 10 ^ negate scale
  where
    (whole, afterWhole) = span isDigit lexeme
    (fraction, afterFraction) = span isDigit (dropWhile (== '.') afterWhole)
    mantissa = digitsValue 10 (whole ++ fraction)
    -- No floating-point type could tell a larger exponent from this one.
    largest = 5000 + toInteger (length lexeme)
    written = case splitSign (drop 1 afterFraction) of
      ("-", digits) -> negate (min largest (digitsValue 10 digits))
      (_, digits) -> min largest (digitsValue 10 digits)
    scale = written - toInteger (length fraction)
