-- The functor that ignores what is mapped over it.
module Data.Functor.Const (Const (..)) where

import Base (Const (..))
