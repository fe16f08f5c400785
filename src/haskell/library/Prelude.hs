-- What every module can use without an import.
module Prelude
  ( -- Types
    Bool (False, True), (&&), (||), not, otherwise
  , Maybe (Nothing, Just), maybe
  , Either (Left, Right), either
  , Ordering (LT, EQ, GT)
  , Char, String, Int, Integer, Float, Double, Word, Rational, IO
  , fst, snd, curry, uncurry
    -- Comparing and counting
  , Eq ((==), (/=))
  , Ord (compare, (<), (<=), (>), (>=), max, min)
  , Enum (succ, pred, toEnum, fromEnum, enumFrom, enumFromThen, enumFromTo, enumFromThenTo)
  , Bounded (minBound, maxBound)
    -- Numbers
  , Num ((+), (-), (*), negate, abs, signum, fromInteger)
  , Real (toRational)
  , Integral (quot, rem, div, mod, quotRem, divMod, toInteger)
  , Fractional ((/), recip, fromRational)
  , Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh)
  , RealFrac (properFraction, truncate, round, ceiling, floor)
  , RealFloat
      ( floatRadix, floatDigits, floatRange, decodeFloat, encodeFloat, exponent, significand, scaleFloat
      , isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE, atan2
      )
  , subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac
    -- Monoids and monads
  , Semigroup ((<>))
  , Monoid (mempty, mappend, mconcat)
  , Functor (fmap, (<$)), (<$>)
  , Applicative (pure, (<*>), (*>), (<*))
  , Monad ((>>=), (>>), return), (=<<)
  , MonadFail (fail)
    -- Containers
  , Foldable (foldMap, foldr, foldl, foldr1, foldl1, null, length, elem, maximum, minimum, sum, product)
  , and, or, any, all, concat, concatMap, notElem, mapM_, sequence_
  , Traversable (traverse, sequenceA, mapM, sequence)
    -- Functions
  , id, const, (.), flip, ($), ($!), seq, until, asTypeOf, error, errorWithoutStackTrace, undefined
    -- Lists
  , map, (++), filter, head, last, tail, init, (!!), reverse, lookup
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle
  , take, drop, splitAt, takeWhile, dropWhile, span, break
  , zip, zip3, zipWith, zipWith3, unzip, unzip3
  , lines, words, unlines, unwords
    -- Text
  , ShowS, Show (showsPrec, show, showList), shows, showChar, showString, showParen
  , ReadS, Read (readsPrec, readList), reads, read, readParen, lex
    -- Input and output
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact, readIO, readLn
  , FilePath, readFile, writeFile, appendFile, IOError, ioError, userError
  ) where

import Base
