-- Pseudo-random values, by the SplitMix algorithm. A generator from `mkStdGen` gives the values that it gives in GHC.
module System.Random
  ( RandomGen (next, split, genRange), StdGen, mkStdGen, Random (..), Uniform, UniformRange, uniform, uniformR
  , getStdGen, newStdGen, initStdGen, getStdRandom, randomIO, randomRIO
  ) where

{-# LACKS setStdGen Finite genByteString genShortByteString genWord8 genWord16 genWord32 genWord64 genWord32R genWord64R #-}

import Control.Monad.IO.Class
import Data.Bits
import Debug.Trace (trace)
import Base (integerBitLength, nextSerial)

class RandomGen g where
  next :: g -> (Int, g)
  split :: g -> (g, g)
  genRange :: g -> (Int, Int)
  genRange _ = (minBound, maxBound)

-- A position, and the odd stride by which it moves. Both are words: numbers from 0 below 2^64.
data StdGen = StdGen !Integer !Integer deriving Eq

instance Show StdGen where
  showsPrec d (StdGen position stride) =
    showParen (d > 10) (showString ("StdGen {unStdGen = SMGen " ++ show position ++ " " ++ show stride ++ "}"))

instance RandomGen StdGen where
  next (StdGen position stride) = let !moved = word (position + stride) in (fromInteger (mix moved), StdGen moved stride)
  split (StdGen position stride) = (StdGen twice stride, StdGen (mix once) (strideFrom twice))
    where
      once = word (position + stride)
      twice = word (once + stride)

mkStdGen :: Int -> StdGen
mkStdGen n = StdGen (mix seed) (strideFrom (word (seed + 0x9e3779b97f4a7c15)))
  where
    seed = word (toInteger n)

word :: Integer -> Integer
word n = n .&. 0xffffffffffffffff

folded :: Int -> Integer -> Integer
folded by n = n `xor` shift n (negate by)

mix :: Integer -> Integer
mix n = folded 33 (word (0xc4ceb9fe1a85ec53 * folded 33 (word (0xff51afd7ed558ccd * folded 33 n))))

-- A stride whose neighbouring bits are too often alike mixes badly, so every other bit of it is flipped.
strideFrom :: Integer -> Integer
strideFrom n = if popCount (folded 1 stride) >= 24 then stride else stride `xor` 0xaaaaaaaaaaaaaaaa
  where
    stride = 1 .|. folded 31 (word (0x94d049bb133111eb * folded 27 (word (0xbf58476d1ce4e5b9 * folded 30 n))))

giving :: (a -> b) -> (a, g) -> (b, g)
giving f (x, g) = (f x, g)

-- A number of so many bits.
nextBits :: RandomGen g => Int -> g -> (Integer, g)
nextBits count g
  | count <= 64 = giving (\n -> toInteger n .&. (bit count - 1)) (next g)
  | otherwise = case nextBits 64 g of
      (high, later) -> giving (\low -> shiftL high (count - 64) .|. low) (nextBits (count - 64) later)

-- From 0 to a limit: draws just enough bits, and again if they come to too much.
upTo :: RandomGen g => Integer -> g -> (Integer, g)
upTo limit g
  | limit >= bit 64 = scaledBelow (64 * ((integerBitLength limit + 63) `div` 64)) (limit + 1) g
  | otherwise = case nextBits (integerBitLength limit) g of
      (n, later) -> if n > limit then upTo limit later else (n, later)

-- Scales a number of so many bits down to a range, and draws again where that would be unfair.
scaledBelow :: RandomGen g => Int -> Integer -> g -> (Integer, g)
scaledBelow count size g = case nextBits count g of
  (n, later)
    | n * size `mod` bit count < bit count `mod` size -> scaledBelow count size later
    | otherwise -> (shiftR (n * size) count, later)

between :: (Integral a, RandomGen g) => (a, a) -> g -> (a, g)
between (low, high) g
  | low == high = (low, g)
  | otherwise = giving (\n -> min low high + fromInteger n) (upTo (abs (toInteger high - toInteger low)) g)

-- From 0 to 1, out of so many bits.
share :: (Fractional a, RandomGen g) => Int -> g -> (a, g)
share count g = giving (\n -> fromRational (toRational n) / 2 ^ count) (nextBits count g)

blend :: (Eq a, Fractional a, RandomGen g) => Int -> (a, a) -> g -> (a, g)
blend count (low, high) g
  | low == high = (low, g)
  | otherwise = giving (\x -> x * low + (1 - x) * high) (share count g)

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randoms :: RandomGen g => g -> [a]

  randomRs limits g = case randomR limits g of (!x, later) -> x : randomRs limits later
  randoms g = case random g of (!x, later) -> x : randoms later

instance Random Int where
  randomR = between
  random = next

instance Random Integer where
  randomR = between
  random g = giving toInteger (next g)

instance Random Bool where
  randomR (low, high) g = if low == high then (low, g) else random g
  random g = giving odd (next g)

instance Random Char where
  randomR (low, high) g = giving (\n -> toEnum (fromEnum (min low high) + fromInteger n)) (scaledBelow 32 size g)
    where
      size = toInteger (abs (fromEnum high - fromEnum low) + 1)
  random g = randomR (minBound, maxBound) g

instance Random Double where
  randomR limits g = blend 64 limits g
  random g = giving (1 -) (share 64 g)

instance Random Float where
  randomR limits g = blend 32 limits g
  random g = giving (1 -) (share 32 g)

instance (Random a, Random b) => Random (a, b) where
  randomR ((a, b), (a', b')) g = case randomR (a, a') g of (x, later) -> giving (x,) (randomR (b, b') later)
  random g = case random g of (x, later) -> giving (x,) (random later)

instance (Random a, Random b, Random c) => Random (a, b, c) where
  randomR ((a, b, c), (a', b', c')) g = giving (\(x, (y, z)) -> (x, y, z)) (randomR ((a, (b, c)), (a', (b', c'))) g)
  random g = giving (\(x, (y, z)) -> (x, y, z)) (random g)

class Random a => Uniform a
instance Uniform Int
instance Uniform Bool
instance Uniform Char

class Random a => UniformRange a
instance UniformRange Int
instance UniformRange Integer
instance UniformRange Bool
instance UniformRange Char
instance UniformRange Double
instance UniformRange Float

uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniform g = random g

uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
uniformR limits g = randomR limits g

-- A constant, so that it speaks only once.
firstSeed :: Int
firstSeed = trace "Note: System.Random gives the same values in every run here, so that a run can be rewound. In GHC they change." 2024

-- No generator is stored, so unlike GHC's `getStdGen` this one gives another at each call.
newStdGen, getStdGen, initStdGen :: MonadIO m => m StdGen
newStdGen = liftIO (nextSerial >>= \serial -> return $! mkStdGen (firstSeed + serial))
getStdGen = newStdGen
initStdGen = newStdGen

getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
getStdRandom f = fmap (fst . f) newStdGen

randomIO :: (Random a, MonadIO m) => m a
randomIO = getStdRandom random

randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
randomRIO limits = getStdRandom (randomR limits)
