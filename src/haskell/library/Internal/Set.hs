-- The tree behind Data.Set, how it is kept balanced, and what its instances need.
module Internal.Set where

import Prelude hiding (foldl, foldr)
import qualified Data.Foldable as Foldable
import Base (expectLexeme, readAtPrec)

-- A node holds the size of its tree. Neither side is more than three times the size of the other.
data Set a = Tip | Bin !Int !a !(Set a) !(Set a)

size :: Set a -> Int
size Tip = 0
size (Bin n _ _ _) = n

empty :: Set a
empty = Tip

singleton :: a -> Set a
singleton x = Bin 1 x Tip Tip

-- For sides that are in balance already.
node :: a -> Set a -> Set a -> Set a
node x l r = Bin (size l + size r + 1) x l r

-- For sides that were in balance until one of them gained or lost an element.
balance :: a -> Set a -> Set a -> Set a
balance x l r
  | left + right <= 1 = Bin (left + right + 1) x l r
  | right > 3 * left = rotateLeft x l r
  | left > 3 * right = rotateRight x l r
  | otherwise = Bin (left + right + 1) x l r
  where
    !left = size l
    !right = size r

rotateLeft :: a -> Set a -> Set a -> Set a
rotateLeft x l (Bin _ y (Bin n z a b) r)
  | n >= 2 * size r = node z (node x l a) (node y b r)
rotateLeft x l (Bin _ y middle r) = node y (node x l middle) r

rotateRight :: a -> Set a -> Set a -> Set a
rotateRight x (Bin _ y l (Bin n z a b)) r
  | n >= 2 * size l = node z (node y l a) (node x b r)
rotateRight x (Bin _ y l middle) r = node y l (node x middle r)

-- For sides of any sizes.
link :: a -> Set a -> Set a -> Set a
link x l (Bin n y a b) | n > 3 * size l = balance y (link x l a) b
link x (Bin n y a b) r | n > 3 * size r = balance y a (link x b r)
link x l r = node x l r

-- Every element of the first set is less than every element of the second.
append :: Set a -> Set a -> Set a
append Tip r = r
append l Tip = l
append l r = link (findMin r) l (deleteMin r)

findMin :: Set a -> a
findMin Tip = error "Set.findMin: empty set has no minimal element"
findMin (Bin _ x Tip _) = x
findMin (Bin _ _ l _) = findMin l

findMax :: Set a -> a
findMax Tip = error "Set.findMax: empty set has no maximal element"
findMax (Bin _ x _ Tip) = x
findMax (Bin _ _ _ r) = findMax r

deleteMin :: Set a -> Set a
deleteMin Tip = Tip
deleteMin (Bin _ _ Tip r) = r
deleteMin (Bin _ x l r) = balance x (deleteMin l) r

deleteMax :: Set a -> Set a
deleteMax Tip = Tip
deleteMax (Bin _ _ l Tip) = l
deleteMax (Bin _ x l r) = balance x l (deleteMax r)

insert :: Ord a => a -> Set a -> Set a
insert x Tip = Bin 1 x Tip Tip
insert x (Bin n y l r) = case compare x y of
  LT -> balance y (insert x l) r
  GT -> balance y l (insert x r)
  EQ -> Bin n x l r

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember _ Tip = (Tip, False, Tip)
splitMember x (Bin _ y l r) = case compare x y of
  LT -> case splitMember x l of (less, found, more) -> (less, found, link y more r)
  GT -> case splitMember x r of (less, found, more) -> (link y l less, found, more)
  EQ -> (l, True, r)

union :: Ord a => Set a -> Set a -> Set a
union s Tip = s
union Tip t = t
union (Bin _ x l r) t = case splitMember x t of
  (less, _, more) -> link x (union l less) (union r more)

foldr :: (a -> b -> b) -> b -> Set a -> b
foldr _ z Tip = z
foldr f z (Bin _ x l r) = foldr f (f x (foldr f z r)) l

foldl :: (b -> a -> b) -> b -> Set a -> b
foldl _ z Tip = z
foldl f z (Bin _ x l r) = foldl f (f (foldl f z l) x) r

foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr' _ !z Tip = z
foldr' f !z (Bin _ x l r) = let !later = foldr' f z r in foldr' f (f x later) l

foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl' _ !z Tip = z
foldl' f !z (Bin _ x l r) = let !earlier = foldl' f z l in foldl' f (f earlier x) r

toList :: Set a -> [a]
toList s = onto s []
  where
    onto Tip rest = rest
    onto (Bin _ x l r) rest = onto l (x : onto r rest)

fromList :: Ord a => [a] -> Set a
fromList xs = add Tip xs
  where
    add !s [] = s
    add !s (y : ys) = add (insert y s) ys

instance Eq a => Eq (Set a) where
  s == t = size s == size t && toList s == toList t

instance Ord a => Ord (Set a) where
  compare s t = compare (toList s) (toList t)

instance Show a => Show (Set a) where
  showsPrec d s = showParen (d > 10) (showString "fromList " . shows (toList s))

instance (Ord a, Read a) => Read (Set a) where
  readsPrec d = readAtPrec d 10 $ \text ->
    [(fromList xs, rest) | (_, list) <- expectLexeme "fromList" text, (xs, rest) <- readsPrec 11 list]

instance Ord a => Semigroup (Set a) where
  (<>) = union

instance Ord a => Monoid (Set a) where
  mempty = empty

instance Foldable.Foldable Set where
  foldr = foldr
  foldl = foldl
  foldl' = foldl'
  toList = toList
  length = size
  minimum = findMin
  maximum = findMax
  sum s = foldl' (+) 0 s
  product s = foldl' (*) 1 s
