-- Arrays that never change. They are lazy in their elements, so an element may be defined by others of the same array.
module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  ) where

import Data.Ix
import Base (vectorAt, vectorUpdate)
import Internal.Array
import qualified Data.Map.Strict as Map

infixl 9 !

(!) :: Ix i => Array i e -> i -> e
Array low high n cells ! i
  | 0 <= place && place < n = vectorAt cells place
  | otherwise = errorWithoutStackTrace ("Error in array index; " ++ show place ++ " not in range [0.." ++ show n ++ ")")
  where
    !place = index (low, high) i

indices :: Ix i => Array i e -> [i]
indices a = range (bounds a)

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f start limits pairs = accum f (listArray limits (repeat start)) pairs

-- The results gather in a map, so that the cells are copied only once.
accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f (Array low high n cells) pairs = gather Map.empty (placed (low, high) pairs)
  where
    gather !changes ((place, x) : rest) =
      gather (Map.insert place (f (Map.findWithDefault (vectorAt cells place) place changes) x) changes) rest
    gather changes [] =
      let places = Map.toList changes in foldr seq (Array low high n (vectorUpdate cells places)) places

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f a = listArray limits [a ! f i | i <- range limits]
