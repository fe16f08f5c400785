-- Types with an associative way to combine two values.
module Base where

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral n => n -> a -> a
  sconcat (x :| xs) = foldr1 (<>) (x : xs)
  stimes n x
    | n <= 0 = error "stimes: positive multiplier expected"
    | otherwise = powerBy (<>) x n

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat xs = foldr mappend mempty xs

-- As `stimes`, where no copies at all make `mempty`.
stimesMonoid :: (Integral n, Monoid a) => n -> a -> a
stimesMonoid n x
  | n < 0 = error "stimesMonoid: negative multiplier"
  | n == 0 = mempty
  | otherwise = powerBy mappend x n

instance Semigroup [a] where
  (<>) = (++)
  stimes n xs
    | n < 0 = error "stimes: [], negative multiplier"
    | n == 0 = []
    | otherwise = xs ++ stimes (n - 1) xs

instance Monoid [a] where
  mempty = []
  mconcat = concat

instance Semigroup (NonEmpty a) where
  (x :| xs) <> (y :| ys) = x :| (xs ++ y : ys)

instance Semigroup Ordering where
  LT <> _ = LT
  EQ <> order = order
  GT <> _ = GT
  stimes = stimesMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> m = m
  m <> Nothing = m
  Just x <> Just y = Just (x <> y)
  stimes = stimesMonoid

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> other = other
  right <> _ = right

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x

instance Monoid b => Monoid (a -> b) where
  mempty = \_ -> mempty
