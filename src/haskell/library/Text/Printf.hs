-- Formatting in the manner of C.
module Text.Printf (printf, hPrintf, PrintfType, HPrintfType, PrintfArg, IsChar (..)) where

{-# LACKS formatArg parseFormat FieldFormat FieldFormatter FormatAdjustment FormatParse FormatSign ModifierParser
  errorBadArgument errorBadFormat errorMissingArgument errorShortFormat formatChar formatInt formatInteger formatRealFloat
  formatString perror vFmt fmtWidth fmtPrecision fmtAdjust fmtSign fmtAlternate fmtModifiers fmtChar
  fpModifiers fpChar fpRest LeftAdjust ZeroPad SignPlus SignSpace #-}

import System.IO (Handle, hPutStr)
import Internal.Printf

printf :: PrintfType r => String -> r
printf format = gather format []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = gatherFor handle format []

-- The arguments so far are in reverse order.
class PrintfType r where
  gather :: String -> [Argument] -> r

class HPrintfType r where
  gatherFor :: Handle -> String -> [Argument] -> r

-- Tells the type checker that the result of printing can only be ().
class Result unit a | unit -> a where
  result :: unit -> a

instance Result () () where
  result _ = ()

instance IsChar c => PrintfType [c] where
  gather format arguments = map fromChar (formatted format (reverse arguments))

instance Result () a => PrintfType (IO a) where
  gather format arguments = fmap result (putStr (formatted format (reverse arguments)))

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  gather format arguments x = gather format (argument x : arguments)

instance Result () a => HPrintfType (IO a) where
  gatherFor handle format arguments = fmap result (hPutStr handle (formatted format (reverse arguments)))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  gatherFor handle format arguments x = gatherFor handle format (argument x : arguments)
