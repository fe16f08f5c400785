-- The type behind Data.Array, and what its instances need.
module Internal.Array where

import qualified Data.Foldable as Foldable
import Data.Ix
import Base (Vector, expectLexeme, readAtPrec, vectorAt, vectorFromList, vectorUpdate)

-- The two bounds, the number of elements, and the elements in the order of their indices.
data Array i e = Array !i !i !Int !(Vector e)

-- The cells of an array of n elements. Those that the list does not reach are undefined.
cellsOf :: Int -> [e] -> Vector e
cellsOf n xs = length cells `seq` vectorFromList cells
  where
    cells = take n (xs ++ repeat (errorWithoutStackTrace "(Array.!): undefined array element"))

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray (low, high) xs = let n = rangeSize (low, high) in Array low high n (cellsOf n xs)

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits pairs = listArray limits [] // pairs

infixl 9 //

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
Array low high n cells // pairs = length places `seq` Array low high n (vectorUpdate cells places)
  where
    places = placed (low, high) pairs

-- Each index becomes the place of its cell, as soon as the list is taken that far.
placed :: Ix i => (i, i) -> [(i, e)] -> [(Int, e)]
placed _ [] = []
placed limits ((i, x) : rest) = let { !place = index limits i; !pair = (place, x) } in pair : placed limits rest

bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

elems :: Array i e -> [e]
elems (Array _ _ n cells) = from 0
  where
    from !place = if place == n then [] else vectorAt cells place : from (place + 1)

assocs :: Ix i => Array i e -> [(i, e)]
assocs a = zip (range (bounds a)) (elems a)

-- An array with the same bounds and other elements.
refilled :: Array i e -> [b] -> Array i b
refilled (Array low high n _) xs = Array low high n (cellsOf n xs)

instance (Ix i, Eq e) => Eq (Array i e) where
  a == b = null a && null b || bounds a == bounds b && elems a == elems b

instance (Ix i, Ord e) => Ord (Array i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec d a = showParen (d > 9) (showString "array " . shows (bounds a) . showChar ' ' . shows (assocs a))

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec d = readAtPrec d 10 $ \text ->
    [ (array limits pairs, rest)
    | (_, afterName) <- expectLexeme "array" text
    , (limits, afterLimits) <- readsPrec 11 afterName
    , (pairs, rest) <- readsPrec 11 afterLimits
    ]

instance Functor (Array i) where
  fmap f a = refilled a (map f (elems a))

instance Foldable.Foldable (Array i) where
  foldr f z a = foldr f z (elems a)
  foldl f z a = foldl f z (elems a)
  foldl' f z a = Foldable.foldl' f z (elems a)
  toList = elems
  length (Array _ _ n _) = n
  null a = length a == 0

instance Ix i => Traversable (Array i) where
  traverse f a = fmap (refilled a) (traverse f (elems a))
