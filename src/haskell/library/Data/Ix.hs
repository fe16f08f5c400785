-- Types whose values can be the indices of an array.
module Data.Ix (Ix (range, index, inRange, rangeSize)) where

import Base (Ix (..))
