-- Monoids, and wrappers that choose one.
module Data.Monoid
  ( Monoid (..), (<>), Sum (..), Product (..), All (..), Any (..), First (..), Last (..), Dual (..), Endo (..)
  ) where

import Base (All (..), Any (..), Dual (..), Endo (..), First (..), Last (..), Product (..), Sum (..))

{-# LACKS Alt getAlt Ap getAp #-}
