-- Semigroups, and wrappers that choose one.
module Data.Semigroup
  ( Semigroup ((<>), sconcat, stimes), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault, cycle1, diff
  , Min (..), Max (..), First (..), Last (..), Arg (..), ArgMin, ArgMax
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  ) where

import Base (All (..), Any (..), Dual (..), Endo (..), Product (..), Semigroup (..), Sum (..), stimesMonoid)

{-# LACKS Option getOption option WrappedMonoid WrapMonoid unwrapMonoid #-}

stimesIdempotent :: Integral n => n -> a -> a
stimesIdempotent n x
  | n <= 0 = error "stimesIdempotent: positive multiplier expected"
  | otherwise = x

stimesIdempotentMonoid :: (Integral n, Monoid a) => n -> a -> a
stimesIdempotentMonoid n x
  | n < 0 = error "stimesIdempotentMonoid: negative multiplier"
  | n == 0 = mempty
  | otherwise = x

mtimesDefault :: (Integral n, Monoid a) => n -> a -> a
mtimesDefault = stimesMonoid

cycle1 :: Semigroup a => a -> a
cycle1 x = endless
  where
    endless = x <> endless

diff :: Semigroup a => a -> Endo a
diff x = Endo (x <>)

newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = Min maxBound

newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = Max minBound

newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)

instance Semigroup (First a) where
  x <> _ = x

newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)

instance Semigroup (Last a) where
  _ <> y = y

-- Compared by its first part alone.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)

type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg x _ == Arg y _ = x == y

instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  max x y = if x >= y then x else y
