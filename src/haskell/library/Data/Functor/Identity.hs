-- The monad with no effect.
module Data.Functor.Identity (Identity (..)) where

import Base (Identity (..))
