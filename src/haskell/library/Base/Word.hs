-- Whole numbers from 0 to 2^64 - 1, which wrap round.
module Base where

newtype Word = Word Integer
  deriving (Eq, Ord)

instance Show Word where
  showsPrec d (Word n) = showsPrec d n

instance Read Word where
  readsPrec _ = readIntegral

instance Bounded Word where
  minBound = Word 0
  maxBound = Word 18446744073709551615

instance Num Word where
  Word x + Word y = fromInteger (x + y)
  Word x - Word y = fromInteger (x - y)
  Word x * Word y = fromInteger (x * y)
  abs w = w
  signum (Word n) = Word (signum n)
  fromInteger n = Word (n `mod` 18446744073709551616)

instance Real Word where
  toRational (Word n) = toRational n

instance Integral Word where
  quotRem (Word n) (Word d) = case quotRem n d of
    (q, r) -> (Word q, Word r)
  toInteger (Word n) = n

instance Enum Word where
  succ w
    | w == maxBound = error "Enum.succ{Word}: tried to take `succ' of maxBound"
    | otherwise = w + 1
  pred w
    | w == minBound = error "Enum.pred{Word}: tried to take `pred' of minBound"
    | otherwise = w - 1
  toEnum n
    | n >= 0 = fromIntegral n
    | otherwise = error ("Enum.toEnum{Word}: tag (" ++ show n ++ ") is outside of bounds (0,18446744073709551615)")
  fromEnum (Word n)
    | n <= 9223372036854775807 = fromInteger n
    | otherwise = error ("Enum.fromEnum{Word}: value (" ++ show n ++ ") is outside of Int's bounds " ++ show (minBound :: Int, maxBound :: Int))
  enumFrom w = enumFromTo w maxBound
  enumFromThen = stepsToBound
  enumFromTo (Word n) (Word limit) = map Word (enumFromTo n limit)
  enumFromThenTo (Word n) (Word next) (Word limit) = map Word (enumFromThenTo n next limit)
