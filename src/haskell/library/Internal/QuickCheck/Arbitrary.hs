-- The usual generator for each type, and the ways to make a value smaller.
module Internal.QuickCheck.Arbitrary where

import Data.Char (isDigit, isLower, isPrint, isSpace, isUpper, toLower)
import Data.Functor.Identity
import Data.List (nub, sort)
import qualified Data.Map as Map
import Data.Monoid
import Data.Ratio
import qualified Data.Set as Set
import Internal.QuickCheck.Gen
import Internal.Sized

class Arbitrary a where
  arbitrary :: Gen a
  -- Values to try in place of a counterexample, the most promising first.
  shrink :: a -> [a]
  shrink _ = []

vector :: Arbitrary a => Int -> Gen [a]
vector count = vectorOf count arbitrary

orderedList :: (Ord a, Arbitrary a) => Gen [a]
orderedList = fmap sort arbitrary

infiniteList :: Arbitrary a => Gen [a]
infiniteList = infiniteListOf arbitrary

applyArbitrary2 :: (Arbitrary a, Arbitrary b) => (a -> b -> r) -> Gen r
applyArbitrary2 f = f <$> arbitrary <*> arbitrary

applyArbitrary3 :: (Arbitrary a, Arbitrary b, Arbitrary c) => (a -> b -> c -> r) -> Gen r
applyArbitrary3 f = applyArbitrary2 f <*> arbitrary

applyArbitrary4 :: (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => (a -> b -> c -> d -> r) -> Gen r
applyArbitrary4 f = applyArbitrary3 f <*> arbitrary

arbitrarySizedIntegral, arbitrarySizedNatural :: Integral a => Gen a
arbitrarySizedIntegral = fmap fromIntegral (arbitrary :: Gen Int)
arbitrarySizedNatural = sized (\size -> fmap fromIntegral (chooseInt (0, size)))

arbitrarySizedFractional :: Fractional a => Gen a
arbitrarySizedFractional = sized $ \size -> do
  below <- chooseInt (1, 9999999)
  above <- chooseInt (-size * below, size * below)
  return (fromIntegral above / fromIntegral below)

arbitraryBoundedIntegral, arbitrarySizedBoundedIntegral :: (Bounded a, Integral a) => Gen a
arbitraryBoundedIntegral = chooseBoundedIntegral (minBound, maxBound)
arbitrarySizedBoundedIntegral = sized $ \size -> do
  x <- arbitraryBoundedIntegral
  return (fromInteger (toInteger x `rem` 2 ^ (1 + size * 4 `div` 5)) `asTypeOf` x)

arbitraryBoundedEnum :: (Bounded a, Enum a) => Gen a
arbitraryBoundedEnum = chooseEnum (minBound, maxBound)

arbitraryBoundedRandom :: (Bounded a, Random a) => Gen a
arbitraryBoundedRandom = choose (minBound, maxBound)

arbitraryASCIIChar, arbitraryUnicodeChar, arbitraryPrintableChar :: Gen Char
arbitraryASCIIChar = chooseEnum ('\0', '\127')
arbitraryUnicodeChar = chooseEnum (minBound, maxBound) `suchThat` \c -> c < '\xD800' || c > '\xDFFF'
arbitraryPrintableChar = arbitrary `suchThat` isPrint

shrinkNothing :: a -> [a]
shrinkNothing _ = []

-- First without runs of elements, the longest runs first, and then with one element made smaller.
shrinkList :: (a -> [a]) -> [a] -> [[a]]
shrinkList smaller xs = concatMap without (takeWhile (> 0) (iterate (`div` 2) count)) ++ withOneSmaller xs
  where
    count = length xs
    without run = [take start xs ++ drop (start + run) xs | start <- [0, run .. count - run]]
    withOneSmaller [] = []
    withOneSmaller (y : ys) = map (: ys) (smaller y) ++ map (y :) (withOneSmaller ys)

shrinkPair :: (a -> [a]) -> (b -> [b]) -> (a, b) -> [(a, b)]
shrinkPair first second (x, y) = [(x', y) | x' <- first x] ++ [(x, y') | y' <- second y]

shrinkMap :: Arbitrary a => (a -> b) -> (b -> a) -> b -> [b]
shrinkMap to from = shrinkMapBy to from shrink

shrinkMapBy :: (a -> b) -> (b -> a) -> (a -> [a]) -> b -> [b]
shrinkMapBy to from smaller x = map to (smaller (from x))

shrinkIntegral :: Integral a => a -> [a]
shrinkIntegral x = [negate x | x < 0, negate x > 0] ++ [x - step | step <- takeWhile (/= 0) (iterate (`quot` 2) x)]

shrinkRealFrac, shrinkDecimal :: RealFrac a => a -> [a]
shrinkRealFrac x = [negate x | x < 0] ++ filter (\y -> abs y < abs x) (map fromInteger (whole : shrinkIntegral whole))
  where
    whole = truncate x
shrinkDecimal x =
  shrinkRealFrac x ++ [y | unit <- [10, 100, 1000, 10000], let y = fromInteger (truncate (x * unit)) / unit, abs y < abs x]

instance Arbitrary () where
  arbitrary = return ()

instance Arbitrary Bool where
  arbitrary = MkGen (\seed _ -> odd seed)
  shrink b = [False | b]

instance Arbitrary Ordering where
  arbitrary = elements [LT, EQ, GT]
  shrink GT = [EQ, LT]
  shrink LT = [EQ]
  shrink EQ = []

instance Arbitrary Int where
  arbitrary = MkGen (\seed size -> seed `rem` (2 * size + 1) - size)
  shrink = shrinkIntegral

instance Arbitrary Integer where
  arbitrary = fmap toInteger (arbitrary :: Gen Int)
  shrink = shrinkIntegral

instance Arbitrary Word where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Word8 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Word16 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Word32 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Word64 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Int8 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Int16 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Int32 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }
instance Arbitrary Int64 where { arbitrary = arbitrarySizedBoundedIntegral; shrink = shrinkIntegral }

instance Arbitrary Double where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkDecimal

instance Arbitrary Float where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkDecimal

instance Integral a => Arbitrary (Ratio a) where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkRealFrac

instance Arbitrary Char where
  arbitrary = MkGen $ \seed size ->
    if seed `rem` 4 == 0 then unGen arbitraryUnicodeChar (leftSeed seed) size else toEnum (seed `quot` 4 `rem` 128)
  shrink c = filter (\d -> rank d < rank c) (nub ("abc" ++ [toLower c | isUpper c] ++ "ABC123 \n"))
    where
      rank d = (length (takeWhile not [isLower d, isUpper d, isDigit d, d == ' ', isSpace d]), d)

instance Arbitrary a => Arbitrary [a] where
  arbitrary = listOf arbitrary
  shrink = shrinkList shrink

instance Arbitrary a => Arbitrary (Maybe a) where
  arbitrary = frequency [(1, return Nothing), (3, fmap Just arbitrary)]
  shrink Nothing = []
  shrink (Just x) = Nothing : map Just (shrink x)

instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where
  arbitrary = oneof [fmap Left arbitrary, fmap Right arbitrary]
  shrink = either (map Left . shrink) (map Right . shrink)

instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where
  arbitrary = applyArbitrary2 (,)
  shrink = shrinkPair shrink shrink

instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c) where
  arbitrary = applyArbitrary3 (,,)
  shrink (a, b, c) = [(x, y, z) | (x, (y, z)) <- shrink (a, (b, c))]

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => Arbitrary (a, b, c, d) where
  arbitrary = applyArbitrary4 (,,,)
  shrink (a, b, c, d) = [(w, x, y, z) | (w, (x, y, z)) <- shrink (a, (b, c, d))]

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e) => Arbitrary (a, b, c, d, e) where
  arbitrary = applyArbitrary4 (,,,,) <*> arbitrary
  shrink (a, b, c, d, e) = [(v, w, x, y, z) | (v, (w, x, y, z)) <- shrink (a, (b, c, d, e))]

instance (Ord a, Arbitrary a) => Arbitrary (Set.Set a) where
  arbitrary = fmap Set.fromList arbitrary
  shrink = shrinkMap Set.fromList Set.toList

instance (Ord k, Arbitrary k, Arbitrary a) => Arbitrary (Map.Map k a) where
  arbitrary = fmap Map.fromList arbitrary
  shrink = shrinkMap Map.fromList Map.toList

instance Arbitrary a => Arbitrary (Identity a) where
  arbitrary = fmap Identity arbitrary
  shrink = shrinkMap Identity runIdentity

instance Arbitrary a => Arbitrary (Sum a) where
  arbitrary = fmap Sum arbitrary
  shrink = shrinkMap Sum getSum

instance Arbitrary a => Arbitrary (Product a) where
  arbitrary = fmap Product arbitrary
  shrink = shrinkMap Product getProduct

instance Arbitrary a => Arbitrary (First a) where
  arbitrary = fmap First arbitrary
  shrink = shrinkMap First getFirst

instance Arbitrary a => Arbitrary (Last a) where
  arbitrary = fmap Last arbitrary
  shrink = shrinkMap Last getLast

instance Arbitrary All where
  arbitrary = fmap All arbitrary
  shrink = shrinkMap All getAll

instance Arbitrary Any where
  arbitrary = fmap Any arbitrary
  shrink = shrinkMap Any getAny

instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b) where
  arbitrary = MkGen (\seed size x -> unGen (coarbitrary x arbitrary) seed size)

-- Types that a random function can take: each value disturbs a generator in its own way.
class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b

coarbitraryIntegral :: Integral a => a -> Gen b -> Gen b
coarbitraryIntegral = variant

coarbitraryEnum :: Enum a => a -> Gen b -> Gen b
coarbitraryEnum x = variant (fromEnum x)

coarbitraryReal :: Real a => a -> Gen b -> Gen b
coarbitraryReal x = let r = toRational x in variant (numerator r) . variant (denominator r)

coarbitraryShow :: Show a => a -> Gen b -> Gen b
coarbitraryShow x = coarbitrary (show x)

instance CoArbitrary () where coarbitrary _ = id
instance CoArbitrary Bool where coarbitrary = coarbitraryEnum
instance CoArbitrary Ordering where coarbitrary = coarbitraryEnum
instance CoArbitrary Char where coarbitrary = coarbitraryEnum
instance CoArbitrary Int where coarbitrary = variant
instance CoArbitrary Integer where coarbitrary = variant
instance CoArbitrary Double where coarbitrary = coarbitraryReal
instance CoArbitrary Float where coarbitrary = coarbitraryReal

instance CoArbitrary a => CoArbitrary [a] where
  coarbitrary [] = coarbitrary False
  coarbitrary (x : xs) = coarbitrary True . coarbitrary x . coarbitrary xs

instance CoArbitrary a => CoArbitrary (Maybe a) where
  coarbitrary m = coarbitrary (maybe [] (: []) m)

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Either a b) where
  coarbitrary (Left x) = coarbitrary False . coarbitrary x
  coarbitrary (Right y) = coarbitrary True . coarbitrary y

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b) where
  coarbitrary (x, y) = coarbitrary x . coarbitrary y

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c) => CoArbitrary (a, b, c) where
  coarbitrary (x, y, z) = coarbitrary x . coarbitrary y . coarbitrary z

instance (Arbitrary a, CoArbitrary b) => CoArbitrary (a -> b) where
  coarbitrary f gen = arbitrary >>= \xs -> coarbitrary (map f xs) gen
