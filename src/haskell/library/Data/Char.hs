-- Kinds of character, and their codes.
module Data.Char
  ( Char, ord, chr, digitToInt, intToDigit, toUpper, toLower, toTitle
  , isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint, isDigit, isOctDigit, isHexDigit
  , isMark, isNumber, isPunctuation, isSymbol, isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower
  , GeneralCategory (..), generalCategory, showLitChar, lexLitChar, readLitChar
  ) where

import Base

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (charCategory c)

hasCategoryIn :: GeneralCategory -> GeneralCategory -> Char -> Bool
hasCategoryIn first final c = charCategory c >= fromEnum first && charCategory c <= fromEnum final

-- These two are asked often, so they use the numbers of the categories.
isUpper, isLower :: Char -> Bool
isUpper c = charCategory c == 0 || charCategory c == 2
isLower c = charCategory c == 1

isLetter, isMark, isNumber, isSeparator, isControl, isPrint :: Char -> Bool
isLetter = isAlpha
isMark c = hasCategoryIn NonSpacingMark EnclosingMark c
isNumber c = hasCategoryIn DecimalNumber OtherNumber c
isSeparator c = hasCategoryIn Space ParagraphSeparator c
isControl c = hasCategoryIn Control Control c
isPrint c = hasCategoryIn UppercaseLetter Space c

isAscii, isLatin1, isAsciiUpper, isAsciiLower :: Char -> Bool
isAscii c = c <= '\127'
isLatin1 c = c <= '\255'
isAsciiUpper c = c >= 'A' && c <= 'Z'
isAsciiLower c = c >= 'a' && c <= 'z'

toUpper, toLower, toTitle :: Char -> Char
toUpper = charUpper
toLower = charLower
toTitle c
  -- Four letters that are each written as two have a form of their own for titles, between the other two forms.
  | title : _ <- [t | t <- "\453\456\459\498", abs (ord t - ord c) <= 1] = title
  -- Georgian has capitals, but does not start a word with one.
  | c >= '\4304' && c <= '\4351' = c
  | otherwise = toUpper c

readLitChar :: ReadS Char
readLitChar text = [(c, skipEmptyEscapes rest) | ((c, _), rest) <- literalChar text]

lexLitChar :: ReadS String
lexLitChar text = [(take size text, skipEmptyEscapes rest) | ((_, size), rest) <- literalChar text]

skipEmptyEscapes :: String -> String
skipEmptyEscapes ('\\' : '&' : rest) = skipEmptyEscapes rest
skipEmptyEscapes text = text
