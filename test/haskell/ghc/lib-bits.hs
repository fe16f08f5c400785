import Control.Exception
import Data.Bits
import Data.Int
import Data.Word

survey :: (Bits a, Num a, Show a) => a -> IO ()
survey x = do
  print [x .&. 10, x .|. 10, xor x 10, complement x, shiftL x 3, shiftR x 2, shift x (-1), shiftL x 70, shiftR x 70]
  print [rotateL x 3, rotateR x 3, rotate x 0, setBit x 1, clearBit x 2, complementBit x 0, bit 7, zeroBits]
  print (popCount x, map (testBit x) [0, 1, 2, 63, 64], isSigned x, bitSizeMaybe x)

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \e -> print (e :: SomeException)

main :: IO ()
main = do
  mapM_ survey [45, -45, minBound :: Int]
  mapM_ survey [45, -45, 2 ^ 70 + 5 :: Integer]
  survey (negate 45 :: Word)
  survey (201 :: Word8)
  survey (-45 :: Int8)
  survey (negate 45 :: Word32)
  survey (-45 :: Int64)
  print (countLeadingZeros (5 :: Int), countTrailingZeros (40 :: Word16), finiteBitSize False, True `xor` True, 1 .|. 2 .&. 6 :: Int)
  print (200 + 100 :: Word8, 100 * 2 :: Int8, maxBound :: Word64, minBound :: Int32, fromIntegral (70000 :: Int) :: Word16, Just (-1 :: Int16))
  print ([253 ..] :: [Word8], [-126, -127 ..] :: [Int8], divMod (-7) (2 :: Int8), read "300" :: Word8, toIntegralSized (300 :: Int) :: Maybe Word8)
  mapM_ attempt [succ 255, pred 0, toEnum 300, 1 `div` 0 :: Word8]
  attempt (minBound `div` (-1) :: Int8)
