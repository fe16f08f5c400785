-- Lets a function be shown, as a property that takes one needs.
module Text.Show.Functions () where

instance Show (a -> b) where
  showsPrec _ _ = showString "<function>"
