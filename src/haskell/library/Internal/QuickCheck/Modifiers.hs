-- Wrappers that change how the argument of a property is generated or shown.
module Internal.QuickCheck.Modifiers where

import Data.Char (isAscii, isPrint)
import Data.List (intercalate, sort)
import Internal.QuickCheck.Arbitrary
import Internal.QuickCheck.Gen

-- The smaller values that still meet a condition, wrapped again.
shrinkWhere :: Arbitrary a => (a -> Bool) -> (a -> b) -> a -> [b]
shrinkWhere p wrap x = [wrap y | y <- shrink x, p y]

newtype Positive a = Positive {getPositive :: a} deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Positive a) where
  arbitrary = fmap Positive (fmap abs arbitrary `suchThat` (> 0))
  shrink (Positive x) = shrinkWhere (> 0) Positive x

newtype Negative a = Negative {getNegative :: a} deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Negative a) where
  arbitrary = fmap Negative (fmap (negate . abs) arbitrary `suchThat` (< 0))
  shrink (Negative x) = shrinkWhere (< 0) Negative x

newtype NonNegative a = NonNegative {getNonNegative :: a} deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonNegative a) where
  arbitrary = fmap NonNegative (fmap abs arbitrary `suchThat` (>= 0))
  shrink (NonNegative x) = shrinkWhere (>= 0) NonNegative x

newtype NonPositive a = NonPositive {getNonPositive :: a} deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonPositive a) where
  arbitrary = fmap NonPositive (fmap (negate . abs) arbitrary `suchThat` (<= 0))
  shrink (NonPositive x) = shrinkWhere (<= 0) NonPositive x

newtype NonZero a = NonZero {getNonZero :: a} deriving (Eq, Ord, Show, Read, Functor)

instance (Num a, Eq a, Arbitrary a) => Arbitrary (NonZero a) where
  arbitrary = fmap NonZero (arbitrary `suchThat` (/= 0))
  shrink (NonZero x) = shrinkWhere (/= 0) NonZero x

newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]} deriving (Eq, Ord, Show, Read, Functor)

instance Arbitrary a => Arbitrary (NonEmptyList a) where
  arbitrary = fmap NonEmpty (listOf1 arbitrary)
  shrink (NonEmpty xs) = shrinkWhere (not . null) NonEmpty xs

newtype OrderedList a = Ordered {getOrdered :: [a]} deriving (Eq, Ord, Show, Read, Functor)

instance (Ord a, Arbitrary a) => Arbitrary (OrderedList a) where
  arbitrary = fmap Ordered orderedList
  shrink (Ordered xs) = shrinkWhere (\ys -> sort ys == ys) Ordered xs

newtype SortedList a = Sorted {getSorted :: [a]} deriving (Eq, Ord, Show, Read, Functor)

instance (Ord a, Arbitrary a) => Arbitrary (SortedList a) where
  arbitrary = fmap Sorted orderedList
  shrink (Sorted xs) = map (Sorted . sort) (shrink xs)

newtype ASCIIString = ASCIIString {getASCIIString :: String} deriving (Eq, Ord, Show, Read)

instance Arbitrary ASCIIString where
  arbitrary = fmap ASCIIString (listOf arbitraryASCIIChar)
  shrink (ASCIIString text) = shrinkWhere (all isAscii) ASCIIString text

newtype PrintableString = PrintableString {getPrintableString :: String} deriving (Eq, Ord, Show, Read)

instance Arbitrary PrintableString where
  arbitrary = fmap PrintableString (listOf arbitraryPrintableChar)
  shrink (PrintableString text) = shrinkWhere (all isPrint) PrintableString text

newtype UnicodeString = UnicodeString {getUnicodeString :: String} deriving (Eq, Ord, Show, Read)

instance Arbitrary UnicodeString where
  arbitrary = fmap UnicodeString (listOf arbitraryUnicodeChar)
  shrink (UnicodeString text) = shrinkWhere (const True) UnicodeString text

newtype Small a = Small {getSmall :: a} deriving (Eq, Ord, Show, Read, Functor)

instance Integral a => Arbitrary (Small a) where
  arbitrary = fmap Small arbitrarySizedIntegral
  shrink (Small x) = map Small (shrinkIntegral x)

newtype Large a = Large {getLarge :: a} deriving (Eq, Ord, Show, Read, Functor)

instance (Integral a, Bounded a) => Arbitrary (Large a) where
  arbitrary = fmap Large arbitrarySizedBoundedIntegral
  shrink (Large x) = map Large (shrinkIntegral x)

newtype Fixed a = Fixed {getFixed :: a} deriving (Eq, Ord, Show, Read, Functor)

instance Arbitrary a => Arbitrary (Fixed a) where
  arbitrary = fmap Fixed arbitrary

newtype Blind a = Blind {getBlind :: a} deriving (Eq, Ord, Functor)

instance Show (Blind a) where
  show _ = "(*)"

instance Arbitrary a => Arbitrary (Blind a) where
  arbitrary = fmap Blind arbitrary
  shrink (Blind x) = map Blind (shrink x)

-- A function that can be shown: a table, and the result for every argument that is not in it.
data Fun a b = Fun ([(a, b)], b) (a -> b)

fromTable :: Eq a => ([(a, b)], b) -> Fun a b
fromTable (rows, other) = Fun (rows, other) (\x -> maybe other id (lookup x rows))

applyFun :: Fun a b -> a -> b
applyFun (Fun _ f) = f

applyFun2 :: Fun (a, b) c -> a -> b -> c
applyFun2 (Fun _ f) x y = f (x, y)

applyFun3 :: Fun (a, b, c) d -> a -> b -> c -> d
applyFun3 (Fun _ f) x y z = f (x, y, z)

instance (Show a, Show b) => Show (Fun a b) where
  show (Fun (rows, other) _) = "{" ++ intercalate ", " ([show x ++ "->" ++ show y | (x, y) <- rows] ++ ["_->" ++ show other]) ++ "}"

instance (Eq a, Arbitrary a, Arbitrary b) => Arbitrary (Fun a b) where
  arbitrary = do
    size <- getSize
    table <- (,) <$> vector (size + 2) <*> arbitrary
    return (fromTable table)
  shrink (Fun table _) = map fromTable (shrinkPair (shrinkList (shrinkPair shrinkNothing shrink)) shrink table)
