-- Integers as rows of bits, in two's complement.
module Data.Bits (Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized) where

import Base (intAnd, intOr, intShift, intXor, integerAnd, integerOr, integerShift, integerXor, overflowError)

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `unsafeShiftL`, `unsafeShiftR`, `rotateL`, `rotateR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotate, rotateL, rotateR :: a -> Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool

  shift x n = if n < 0 then shiftR x (negate n) else shiftL x n
  shiftL x n = shift x n
  shiftR x n = shift x (negate n)
  unsafeShiftL x n = shiftL x n
  unsafeShiftR x n = shiftR x n
  rotate x n = if n < 0 then rotateR x (negate n) else rotateL x n
  rotateL x n = rotate x n
  rotateR x n = rotate x (negate n)
  setBit x n = x .|. bit n
  clearBit x n = x .&. complement (bit n)
  complementBit x n = x `xor` bit n
  zeroBits = clearBit (bit 0) 0
  bitSize x = maybe (error "bitSize is undefined") id (bitSizeMaybe x)

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault n = 1 `shiftL` n

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x n = x .&. bit n /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault = count 0
  where
    count !n 0 = n
    count !n x = count (n + 1) (x .&. (x - 1))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x = let y = fromIntegral x in if toInteger y == toInteger x then Just y else Nothing

instance Bits Int where
  (.&.) = intAnd
  (.|.) = intOr
  xor = intXor
  complement x = -1 - x
  shift = intShift
  shiftL x n = if n < 0 then overflowError else intShift x n
  shiftR x n = if n < 0 then overflowError else intShift x (negate n)
  rotate x n = case n `mod` 64 of
    0 -> x
    left -> intShift x left .|. (intShift x (left - 64) .&. (bit left - 1))
  zeroBits = 0
  bit = bitDefault
  testBit x n = odd (shiftR x n) && n < 64
  bitSizeMaybe _ = Just 64
  popCount = popCountDefault
  isSigned _ = True

instance FiniteBits Int where
  finiteBitSize _ = 64

instance Bits Integer where
  (.&.) = integerAnd
  (.|.) = integerOr
  xor = integerXor
  complement x = -1 - x
  shift = integerShift
  rotate = integerShift
  zeroBits = 0
  bit = bitDefault
  testBit x n = odd (shiftR x n)
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Integer)"
  popCount x = if x < 0 then negate (popCountDefault (negate x)) else popCountDefault x
  isSigned _ = True

-- An Int has the same 64 bits.
asInt :: Word -> Int
asInt = fromIntegral

instance Bits Word where
  x .&. y = fromIntegral (asInt x .&. asInt y)
  x .|. y = fromIntegral (asInt x .|. asInt y)
  xor x y = fromIntegral (xor (asInt x) (asInt y))
  complement x = maxBound - x
  shift x n = fromInteger (shift (toInteger x) (min n 64))
  rotate x n = fromIntegral (rotate (asInt x) n)
  bit = bitDefault
  testBit x n = testBit (asInt x) n
  bitSizeMaybe _ = Just 64
  popCount x = popCount (asInt x)
  isSigned _ = False

instance FiniteBits Word where
  finiteBitSize _ = 64

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x n = x && n == 0
  rotate x _ = x
  bit n = n == 0
  testBit x n = x && n == 0
  bitSizeMaybe _ = Just 1
  popCount = fromEnum
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1
