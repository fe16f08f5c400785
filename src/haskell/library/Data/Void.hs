module Data.Void (Void, absurd, vacuous) where

-- A type with no values.
data Void

absurd :: Void -> a
absurd v = v `seq` error "absurd"

vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd

instance Eq Void where
  _ == _ = True

instance Ord Void where
  compare _ _ = EQ

instance Show Void where
  showsPrec _ = absurd

instance Semigroup Void where
  v <> _ = v
