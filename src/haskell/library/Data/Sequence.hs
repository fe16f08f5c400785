-- Finite sequences, with either end and any place reached in logarithmic time.
module Data.Sequence
  ( Seq, ViewL (..), ViewR (..), empty, singleton, (<|), (|>), (><), fromList, fromFunction, replicate, replicateA, replicateM
  , iterateN, unfoldr, null, length, viewl, viewr, lookup, (!?), index, adjust, adjust', update, insertAt, deleteAt, take, drop
  , splitAt, chunksOf, tails, inits, takeWhileL, dropWhileL, takeWhileR, dropWhileR, spanl, breakl, filter, partition
  , elemIndexL, elemIndexR, elemIndicesL, findIndexL, findIndexR, findIndicesL, sort, sortBy, sortOn, unstableSort
  , unstableSortBy, reverse, intersperse, scanl, scanl1, scanr, mapWithIndex, traverseWithIndex, foldlWithIndex, foldrWithIndex
  , zip, zipWith, unzip
  ) where

{-# LACKS Empty (:<|) (:|>) breakr spanr cycleTaking elemIndicesR findIndicesR foldMapWithIndex fromArray scanr1 unfoldl
  unstableSortOn unzipWith zip3 zip4 zipWith3 zipWith4 #-}

import Prelude hiding
  (drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, splitAt, take, unzip, zip, zipWith)
import Data.Foldable (toList)
import qualified Data.Foldable as Foldable
import qualified Data.List as List
import qualified Data.Map as Map
import Data.Maybe (listToMaybe)
import Internal.Map (Map (..), append, link)

infixr 5 <|, ><, :<
infixl 5 |>, :>

-- A map's tree knows its sizes, so it can be used by place alone, with no keys.
newtype Seq a = Seq (Map () a)

data ViewL a = EmptyL | a :< Seq a deriving (Eq, Ord, Show)

data ViewR a = EmptyR | Seq a :> a deriving (Eq, Ord, Show)

empty :: Seq a
empty = Seq Tip

singleton :: a -> Seq a
singleton x = Seq (Map.singleton () x)

(<|) :: a -> Seq a -> Seq a
x <| Seq tree = Seq (link () x Tip tree)

(|>) :: Seq a -> a -> Seq a
Seq tree |> x = Seq (link () x tree Tip)

(><) :: Seq a -> Seq a -> Seq a
Seq front >< Seq back = Seq (append front back)

fromList :: [a] -> Seq a
fromList xs = Seq (Map.fromDistinctAscList [((), x) | x <- xs])

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f = fromList (map f [0 .. n - 1])

replicate :: Int -> a -> Seq a
replicate n x
  | n < 0 = error "replicate takes a nonnegative integer argument"
  | otherwise = fromList (List.replicate n x)

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA n action = sequenceA (replicate n action)
replicateM = replicateA

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x = fromList (List.take n (iterate f x))

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr f seed = fromList (List.unfoldr f seed)

null :: Seq a -> Bool
null (Seq tree) = Map.null tree

length :: Seq a -> Int
length (Seq tree) = Map.size tree

viewl :: Seq a -> ViewL a
viewl (Seq tree) = maybe EmptyL (\(x, rest) -> x :< Seq rest) (Map.minView tree)

viewr :: Seq a -> ViewR a
viewr (Seq tree) = maybe EmptyR (\(x, rest) -> Seq rest :> x) (Map.maxView tree)

has :: Seq a -> Int -> Bool
has xs i = 0 <= i && i < length xs

lookup :: Int -> Seq a -> Maybe a
lookup i xs = if xs `has` i then Just (index xs i) else Nothing

(!?) :: Seq a -> Int -> Maybe a
xs !? i = lookup i xs

index :: Seq a -> Int -> a
index xs@(Seq tree) i
  | xs `has` i = snd (Map.elemAt i tree)
  | otherwise = error ("index out of bounds in call to: Data.Sequence.index " ++ show i)

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f place (Seq tree) = Seq (at place tree)
  where
    at _ Tip = Tip
    at i (Bin n _ x l r) = case compare i (Map.size l) of
      LT -> Bin n () x (at i l) r
      GT -> Bin n () x l (at (i - Map.size l - 1) r)
      EQ -> Bin n () (f x) l r
adjust' f i xs = maybe xs (\x -> let !y = f x in update i y xs) (lookup i xs)

update, insertAt :: Int -> a -> Seq a -> Seq a
update i x xs = adjust (const x) i xs
insertAt i x xs = take i xs >< x <| drop i xs

deleteAt, take, drop :: Int -> Seq a -> Seq a
deleteAt i xs = if xs `has` i then take i xs >< drop (i + 1) xs else xs
take n (Seq tree) = Seq (Map.take n tree)
drop n (Seq tree) = Seq (Map.drop n tree)

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt n xs = (take n xs, drop n xs)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf n xs
  | null xs = empty
  | n <= 0 = error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."
  | otherwise = take n xs <| chunksOf n (drop n xs)

tails, inits :: Seq a -> Seq (Seq a)
tails xs = fromFunction (length xs + 1) (`drop` xs)
inits xs = fromFunction (length xs + 1) (`take` xs)

takeWhileL, dropWhileL, takeWhileR, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL p xs = fst (spanl p xs)
dropWhileL p xs = snd (spanl p xs)
takeWhileR p xs = drop (length (dropWhileR p xs)) xs
dropWhileR p xs = take (maybe 0 (+ 1) (findIndexR (not . p) xs)) xs
filter p (Seq tree) = Seq (Map.filter p tree)

spanl, breakl, partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl p xs = breakl (not . p) xs
breakl p xs = splitAt (maybe (length xs) id (findIndexL p xs)) xs
partition p (Seq tree) = case Map.partition p tree of (yes, no) -> (Seq yes, Seq no)

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x xs = findIndexL (x ==) xs
elemIndexR x xs = findIndexR (x ==) xs

elemIndicesL :: Eq a => a -> Seq a -> [Int]
elemIndicesL x xs = findIndicesL (x ==) xs

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL p xs = listToMaybe (findIndicesL p xs)
findIndexR p xs = fmap (length xs - 1 -) (List.findIndex p (foldl (flip (:)) [] xs))

findIndicesL :: (a -> Bool) -> Seq a -> [Int]
findIndicesL p xs = List.findIndices p (toList xs)

asList :: ([a] -> [b]) -> Seq a -> Seq b
asList f xs = fromList (f (toList xs))

sort, unstableSort :: Ord a => Seq a -> Seq a
sort xs = asList List.sort xs
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order xs = asList (List.sortBy order) xs
unstableSortBy = sortBy

sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn f xs = asList (List.sortOn f) xs

reverse :: Seq a -> Seq a
reverse xs = asList List.reverse xs

intersperse :: a -> Seq a -> Seq a
intersperse between xs = asList (List.intersperse between) xs

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f z xs = asList (List.scanl f z) xs

scanl1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f xs = asList (List.scanl1 f) xs

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f z xs = asList (List.scanr f z) xs

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f xs = asList (List.zipWith f [0 ..]) xs

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f xs = sequenceA (mapWithIndex f xs)

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f z xs = foldl (\acc (i, x) -> f acc i x) z (List.zip [0 ..] (toList xs))

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f z xs = foldr (uncurry f) z (List.zip [0 ..] (toList xs))

zip :: Seq a -> Seq b -> Seq (a, b)
zip xs ys = zipWith (,) xs ys

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f xs ys = fromList (List.zipWith f (toList xs) (toList ys))

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

instance Eq a => Eq (Seq a) where
  xs == ys = length xs == length ys && toList xs == toList ys

instance Ord a => Ord (Seq a) where
  compare xs ys = compare (toList xs) (toList ys)

instance Show a => Show (Seq a) where
  showsPrec d xs = showParen (d > 10) (showString "fromList " . shows (toList xs))

instance Semigroup (Seq a) where
  (<>) = (><)

instance Monoid (Seq a) where
  mempty = empty

instance Functor Seq where
  fmap f (Seq tree) = Seq (fmap f tree)

instance Foldable.Foldable Seq where
  foldr f z (Seq tree) = foldr f z tree
  foldl f z (Seq tree) = foldl f z tree
  foldl' f z (Seq tree) = Map.foldl' f z tree
  length = length
  null = null

instance Traversable Seq where
  traverse f (Seq tree) = fmap Seq (traverse f tree)

instance Applicative Seq where
  pure = singleton
  fs <*> xs = fs >>= \f -> fmap f xs

instance Monad Seq where
  xs >>= f = foldMap f xs
