-- Generators of random values. Everything follows from a fixed seed, so that a run can be repeated.
module Internal.QuickCheck.Gen where

import Data.List (sortOn)
import Data.Maybe (fromJust, isJust)
import Base (intShift, intXor, nextSerial)

-- A number from 0 below `seedCount`. A generator either uses its seed or splits it in two, never both.
type Seed = Int

seedCount :: Int
seedCount = 2147483647

-- No product here reaches 2^53, beyond which arithmetic is slow.
scramble :: Seed -> Seed
scramble seed =
  let !once = (intXor seed (intShift seed (-15)) * 2650845 + 1013904223) `rem` 2147483647
   in (intXor once (intShift once (-13)) * 3935559 + 12345) `rem` 2147483647

leftSeed, rightSeed :: Seed -> Seed
leftSeed seed = scramble seed
rightSeed seed = scramble (intXor seed 1540483477)

-- Another at each call, and the same ones in every run.
freshSeed :: IO Seed
freshSeed = fmap (\serial -> scramble (scramble (2024 + serial))) nextSerial

-- Takes a seed and a size.
newtype Gen a = MkGen {unGen :: Seed -> Int -> a}

instance Functor Gen where
  fmap f (MkGen gen) = MkGen (\seed size -> f (gen seed size))

instance Applicative Gen where
  pure x = MkGen (\_ _ -> x)
  MkGen f <*> MkGen gen = MkGen (\seed size -> f (leftSeed seed) size (gen (rightSeed seed) size))

instance Monad Gen where
  MkGen gen >>= k = MkGen (\seed size -> unGen (k (gen (leftSeed seed) size)) (rightSeed seed) size)

-- Types of which a value can be chosen between two bounds.
class Random a where
  choose :: (a, a) -> Gen a
  chooseAny :: Gen a

instance Random Int where
  choose = chooseInt
  chooseAny = chooseInt (minBound, maxBound)

instance Random Integer where
  choose = chooseInteger
  chooseAny = fmap toInteger (chooseInt (minBound, maxBound))

instance Random Char where
  choose = chooseEnum
  chooseAny = chooseEnum (minBound, maxBound)

instance Random Bool where
  choose = chooseEnum
  chooseAny = chooseEnum (False, True)

instance Random Double where
  choose = chooseFraction
  chooseAny = chooseFraction (0, 1)

instance Random Float where
  choose = chooseFraction
  chooseAny = chooseFraction (0, 1)

chooseInt :: (Int, Int) -> Gen Int
chooseInt (low, high)
  | low > high = chooseInt (high, low)
  | low > -4000000 && high < 4000000 = MkGen (\seed _ -> low + seed `rem` (high - low + 1))
  | otherwise = fmap fromInteger (chooseInteger (toInteger low, toInteger high))

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger (low, high)
  | low > high = chooseInteger (high, low)
  | otherwise = MkGen (\seed _ -> low + digits seed (256 * count) `rem` count)
  where
    count = high - low + 1
    -- A number from a range much wider than the one wanted, so that its remainder is fair.
    digits seed wanted
      | wanted <= toInteger seedCount = toInteger seed
      | otherwise = toInteger (leftSeed seed) + toInteger seedCount * digits (rightSeed seed) (wanted `quot` toInteger seedCount)

chooseEnum :: Enum a => (a, a) -> Gen a
chooseEnum (low, high) = fmap toEnum (chooseInt (fromEnum low, fromEnum high))

chooseBoundedIntegral :: (Bounded a, Integral a) => (a, a) -> Gen a
chooseBoundedIntegral (low, high) = fmap fromInteger (chooseInteger (toInteger low, toInteger high))

chooseFraction :: Fractional a => (a, a) -> Gen a
chooseFraction (low, high) = MkGen (\seed _ -> low + (high - low) * (fromIntegral seed / fromIntegral seedCount))

sized :: (Int -> Gen a) -> Gen a
sized f = MkGen (\seed size -> unGen (f size) seed size)

getSize :: Gen Int
getSize = MkGen (\_ size -> size)

resize :: Int -> Gen a -> Gen a
resize size (MkGen gen)
  | size < 0 = error "Test.QuickCheck.resize: negative size"
  | otherwise = MkGen (\seed _ -> gen seed size)

scale :: (Int -> Int) -> Gen a -> Gen a
scale f gen = sized (\size -> resize (f size) gen)

variant :: Integral n => n -> Gen a -> Gen a
variant n (MkGen gen) = MkGen (\seed -> gen (scramble (intXor (leftSeed seed) disturbance)))
  where
    disturbance = scramble (fromInteger (toInteger n `mod` toInteger seedCount))

generate :: Gen a -> IO a
generate (MkGen gen) = fmap (\seed -> gen seed 30) freshSeed

sample' :: Gen a -> IO [a]
sample' gen = generate (mapM (`resize` gen) [0, 2 .. 20])

sample :: Show a => Gen a -> IO ()
sample gen = sample' gen >>= mapM_ print

oneof :: [Gen a] -> Gen a
oneof [] = error "QuickCheck.oneof used with empty list"
oneof gens = elements gens >>= id

elements :: [a] -> Gen a
elements [] = error "QuickCheck.elements used with empty list"
elements xs = let count = length xs in MkGen (\seed _ -> xs !! (seed `rem` count))

growingElements :: [a] -> Gen a
growingElements [] = error "QuickCheck.growingElements used with empty list"
growingElements xs = sized (\size -> elements (take (max 1 ((size + 1) * length xs `div` 100)) xs))

frequency :: [(Int, Gen a)] -> Gen a
frequency [] = error "QuickCheck.frequency used with empty list"
frequency choices
  | any (< 0) weights = error "QuickCheck.frequency: negative weight"
  | total == 0 = error "QuickCheck.frequency: all weights were zero"
  | otherwise = chooseInt (1, total) >>= pick choices
  where
    weights = map fst choices
    total = sum weights
    pick ((weight, gen) : rest) n = if n <= weight then gen else pick rest (n - weight)

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf count (MkGen gen) = MkGen (values count)
  where
    values n seed size
      | n <= 0 = []
      | otherwise = gen (leftSeed seed) size : values (n - 1) (rightSeed seed) size

listOf, listOf1, infiniteListOf :: Gen a -> Gen [a]
listOf gen = sized (\size -> chooseInt (0, size) >>= \count -> vectorOf count gen)
listOf1 gen = sized (\size -> chooseInt (1, max 1 size) >>= \count -> vectorOf count gen)
infiniteListOf gen = (:) <$> gen <*> infiniteListOf gen

sublistOf, shuffle :: [a] -> Gen [a]
sublistOf xs = fmap (\keeps -> [x | (x, True) <- zip xs keeps]) (infiniteListOf (elements [False, True]))
shuffle xs = fmap (map snd . sortOn fst . (`zip` xs)) (infiniteListOf (MkGen const))

-- The size grows with each try, since there may be no small value that passes.
suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat gen p = gen >>= \x -> if p x then return x else scale (+ 1) (suchThat gen p)

suchThatMap :: Gen a -> (a -> Maybe b) -> Gen b
suchThatMap gen f = fmap fromJust (fmap f gen `suchThat` isJust)

suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
suchThatMaybe gen p = sized (\size -> try [size .. 2 * size])
  where
    try [] = return Nothing
    try (size : larger) = resize size gen >>= \x -> if p x then return (Just x) else try larger
