-- Cutting text into Haskell's lexemes, for `read`.
module Base where

-- The first lexeme, which is "" at the end of the text.
lex :: ReadS String
lex text = case dropWhile isSpace text of
  [] -> [("", "")]
  start@(c : cs)
    | isAlpha c || c == '_' -> [span isNameChar start]
    | isDigit c -> [lexNumber start]
    | c `elem` "()[]{},;`" -> [([c], cs)]
    | c == '\'' -> [(take size start, rest) | ((_, size), rest) <- charLiteral start]
    | c == '"' -> [(take size start, rest) | ((_, size), rest) <- stringLiteral start]
    | isOperatorChar c -> [span isOperatorChar start]
    | otherwise -> []
  where
    isNameChar c = isAlphaNum c || c == '_' || c == '\''
    isOperatorChar c = (isSymbol c || isPunctuation c) && c `notElem` "()[]{},;`'\"_"

-- The text starts with a digit.
lexNumber :: String -> (String, String)
lexNumber ('0' : letter : text@(c : _))
  | Just (_, isValid) <- radixOf letter, isValid c =
      let (digits, rest) = span isValid text in ('0' : letter : digits, rest)
lexNumber text = case span isDigit text of
  (whole, '.' : more@(c : _))
    | isDigit c -> let (fraction, rest) = span isDigit more in withExponent (whole ++ '.' : fraction) rest
  (whole, rest) -> withExponent whole rest
  where
    withExponent number (e : more)
      | e == 'e' || e == 'E'
      , (sign, unsigned) <- splitSign more
      , (digits@(_ : _), rest) <- span isDigit unsigned =
          (number ++ e : sign ++ digits, rest)
    withExponent number rest = (number, rest)

splitSign :: String -> (String, String)
splitSign (c : rest) | c == '-' || c == '+' = ([c], rest)
splitSign text = ("", text)

-- The base that a letter stands for in 0xFF or 0o17, and the test for its digits.
radixOf :: Char -> Maybe (Integer, Char -> Bool)
radixOf letter
  | letter == 'x' || letter == 'X' = Just (16, isHexDigit)
  | letter == 'o' || letter == 'O' = Just (8, isOctDigit)
  | otherwise = Nothing

digitsValue :: Integer -> String -> Integer
digitsValue base digits = foldl' (\n c -> n * base + toInteger (digitToInt c)) 0 digits

-- Each of the next four gives what it has read, with the number of characters that it was written in.

charLiteral :: ReadS (Char, Int)
charLiteral ('\'' : text@(first : _))
  | first /= '\'' = [((c, size + 2), rest) | ((c, size), '\'' : rest) <- literalChar text]
charLiteral _ = []

stringLiteral :: ReadS (String, Int)
stringLiteral ('"' : inside) = go [] 2 inside
  where
    go done !size ('"' : rest) = [((reverse done, size), rest)]
    go done !size ('\\' : '&' : rest) = go done (size + 2) rest
    go done !size ('\\' : text)
      | (gap@(_ : _), '\\' : rest) <- span isSpace text = go done (size + length gap + 2) rest
    go done !size text = case literalChar text of
      [((c, width), rest)] -> go (c : done) (size + width) rest
      _ -> []
stringLiteral _ = []

literalChar :: ReadS (Char, Int)
literalChar [] = []
literalChar ('\\' : text) = [((c, size + 1), rest) | ((c, size), rest) <- escapedChar text]
literalChar (c : rest) = [((c, 1), rest)]

-- What follows a backslash.
escapedChar :: ReadS (Char, Int)
escapedChar [] = []
escapedChar ('^' : c : rest) | c >= '@' && c <= '_' = [((chr (ord c - ord '@'), 2), rest)]
escapedChar text@(c : cs)
  | c `elem` "\\\"'" = [((c, 1), cs)]
  | isDigit c = byCode 10 0 (span isDigit text)
  | Just (base, isValid) <- radixOf c = byCode base 1 (span isValid cs)
  | otherwise = take 1 [((meant, length name), rest) | (meant, name) <- names, rest <- afterName name]
  where
    byCode base prefix (digits, rest) =
      [ ((chr (fromInteger code), prefix + length digits), rest)
      | not (null digits)
      , let code = digitsValue base digits
      , code <= 1114111
      ]
    -- SOH comes before SO, so the longer name wins.
    names = [(meant, [letter]) | (meant, letter) <- letterEscapes] ++ zip ['\0' ..] controlNames ++ [(' ', "SP"), ('\DEL', "DEL")]
    afterName name = [rest | let (front, rest) = splitAt (length name) text, front == name]
