-- Whole numbers of a fixed number of bits, which wrap round: the types of Data.Word and Data.Int.
module Internal.Sized (Word8, Word16, Word32, Word64, Int8, Int16, Int32, Int64) where

import Data.Bits
import Data.Ix
import Base (overflowError, readIntegral, stepsToBound)

-- The type t is there only to choose the width.
newtype Sized t = Sized Integer deriving (Eq, Ord)

-- A type's name, its number of bits, its least value and how many values it has.
data Width = Width {name :: String, bits :: Int, least :: Integer, count :: Integer}

unsigned, signed :: Int -> Width
unsigned n = Width ("Word" ++ show n) n 0 (2 ^ n)
signed n = Width ("Int" ++ show n) n (negate (2 ^ (n - 1))) (2 ^ n)

class HasWidth t where
  -- Never looks at its argument.
  width :: Sized t -> Width

refuse :: HasWidth t => Sized t -> String -> String -> a
refuse x method reason = errorWithoutStackTrace ("Enum." ++ method ++ "{" ++ name (width x) ++ "}: " ++ reason)

-- The same bits, read as a number that is not negative.
unsignedValue :: HasWidth t => Sized t -> Integer
unsignedValue x = toInteger x `mod` count (width x)

instance Show (Sized t) where
  showsPrec d (Sized n) = showsPrec d n

instance HasWidth t => Bounded (Sized t) where
  minBound = let x = Sized (least (width x)) in x
  maxBound = minBound - 1

instance HasWidth t => Num (Sized t) where
  Sized x + Sized y = fromInteger (x + y)
  Sized x - Sized y = fromInteger (x - y)
  Sized x * Sized y = fromInteger (x * y)
  abs (Sized x) = fromInteger (abs x)
  signum (Sized x) = Sized (signum x)
  fromInteger n = case width (undefined :: Sized t) of
    Width _ _ low values -> Sized ((n - low) `mod` values + low)

instance HasWidth t => Real (Sized t) where
  toRational (Sized n) = toRational n

instance HasWidth t => Integral (Sized t) where
  quotRem (Sized n) (Sized d) = case quotRem n d of (q, r) -> (quotient q, Sized r)
  divMod (Sized n) (Sized d) = case divMod n d of (q, r) -> (quotient q, Sized r)
  toInteger (Sized n) = n

quotient :: HasWidth t => Integer -> Sized t
quotient q = let x = fromInteger q in if toInteger x == q then x else overflowError

instance HasWidth t => Enum (Sized t) where
  succ x = if x == maxBound then refuse x "succ" "tried to take `succ' of maxBound" else x + 1
  pred x = if x == minBound then refuse x "pred" "tried to take `pred' of minBound" else x - 1
  toEnum n
    | toInteger x == toInteger n = x
    | otherwise = refuse x "toEnum" ("tag (" ++ show n ++ ") is outside of bounds " ++ show (minBound `asTypeOf` x, maxBound `asTypeOf` x))
    where
      x = fromIntegral n :: Sized t
  fromEnum (Sized n) = fromInteger n
  enumFrom x = enumFromTo x maxBound
  enumFromThen = stepsToBound
  enumFromTo (Sized n) (Sized limit) = map Sized [n .. limit]
  enumFromThenTo (Sized n) (Sized next) (Sized limit) = map Sized [n, next .. limit]

instance HasWidth t => Ix (Sized t) where
  range (low, high) = [low .. high]
  index (Sized low, Sized high) (Sized n) = index (low, high) n
  inRange (low, high) x = low <= x && x <= high

instance HasWidth t => Bits (Sized t) where
  Sized x .&. Sized y = Sized (x .&. y)
  Sized x .|. Sized y = Sized (x .|. y)
  xor (Sized x) (Sized y) = Sized (xor x y)
  complement (Sized x) = fromInteger (complement x)
  shift x n = fromInteger (shift (toInteger x) (min n 64))
  rotate x n = fromInteger (shift (unsignedValue x) left .|. shift (unsignedValue x) (left - finiteBitSize x))
    where
      left = n `mod` finiteBitSize x
  bit = bitDefault
  testBit = testBitDefault
  bitSizeMaybe x = Just (finiteBitSize x)
  popCount x = popCount (unsignedValue x)
  isSigned x = least (width x) < 0

instance HasWidth t => FiniteBits (Sized t) where
  finiteBitSize x = bits (width x)

newtype Word8 = Word8 (Sized Word8) deriving (Eq, Ord, Bounded, Num, Real, Enum, Integral, Ix, Bits, FiniteBits)
instance HasWidth Word8 where width = const (unsigned 8)
instance Show Word8 where showsPrec d (Word8 x) = showsPrec d x
instance Read Word8 where readsPrec _ = readIntegral

newtype Word16 = Word16 (Sized Word16) deriving (Eq, Ord, Bounded, Num, Real, Enum, Integral, Ix, Bits, FiniteBits)
instance HasWidth Word16 where width = const (unsigned 16)
instance Show Word16 where showsPrec d (Word16 x) = showsPrec d x
instance Read Word16 where readsPrec _ = readIntegral

newtype Word32 = Word32 (Sized Word32) deriving (Eq, Ord, Bounded, Num, Real, Enum, Integral, Ix, Bits, FiniteBits)
instance HasWidth Word32 where width = const (unsigned 32)
instance Show Word32 where showsPrec d (Word32 x) = showsPrec d x
instance Read Word32 where readsPrec _ = readIntegral

newtype Word64 = Word64 (Sized Word64) deriving (Eq, Ord, Bounded, Num, Real, Enum, Integral, Ix, Bits, FiniteBits)
instance HasWidth Word64 where width = const (unsigned 64)
instance Show Word64 where showsPrec d (Word64 x) = showsPrec d x
instance Read Word64 where readsPrec _ = readIntegral

newtype Int8 = Int8 (Sized Int8) deriving (Eq, Ord, Bounded, Num, Real, Enum, Integral, Ix, Bits, FiniteBits)
instance HasWidth Int8 where width = const (signed 8)
instance Show Int8 where showsPrec d (Int8 x) = showsPrec d x
instance Read Int8 where readsPrec _ = readIntegral

newtype Int16 = Int16 (Sized Int16) deriving (Eq, Ord, Bounded, Num, Real, Enum, Integral, Ix, Bits, FiniteBits)
instance HasWidth Int16 where width = const (signed 16)
instance Show Int16 where showsPrec d (Int16 x) = showsPrec d x
instance Read Int16 where readsPrec _ = readIntegral

newtype Int32 = Int32 (Sized Int32) deriving (Eq, Ord, Bounded, Num, Real, Enum, Integral, Ix, Bits, FiniteBits)
instance HasWidth Int32 where width = const (signed 32)
instance Show Int32 where showsPrec d (Int32 x) = showsPrec d x
instance Read Int32 where readsPrec _ = readIntegral

newtype Int64 = Int64 (Sized Int64) deriving (Eq, Ord, Bounded, Num, Real, Enum, Integral, Ix, Bits, FiniteBits)
instance HasWidth Int64 where width = const (signed 64)
instance Show Int64 where showsPrec d (Int64 x) = showsPrec d x
instance Read Int64 where readsPrec _ = readIntegral
