-- Turning text into values.
module Text.Read (Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither) where

import Base (readEither)

{-# LACKS
  readPrec readListPrec readListDefault readListPrecDefault ReadPrec Prec minPrec lexP parens prec step reset
  get look lift pfail choice (+++) (<++) readP_to_Prec readPrec_to_P readPrec_to_S readS_to_Prec
  Lexeme Punc Ident Symbol Number EOF
  #-}

readMaybe :: Read a => String -> Maybe a
readMaybe text = case readEither text of
  Left _ -> Nothing
  Right x -> Just x
