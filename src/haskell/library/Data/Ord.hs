-- Ways to order values.
module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Base (readApplied, showApplied)

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing key x y = compare (key x) (key y)

-- The same values in the opposite order.
newtype Down a = Down {getDown :: a}
  deriving (Eq, Num, Semigroup, Monoid, Functor, Foldable, Traversable)

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec d (Down x) = showApplied d "Down" x

instance Read a => Read (Down a) where
  readsPrec d = readApplied d "Down" Down

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= f = f x
