-- The tree behind Data.Map, how it is kept balanced, and what its instances need.
module Internal.Map where

import Prelude hiding (foldl, foldr, map)
import qualified Data.Foldable as Foldable
import Base (expectLexeme, readAtPrec)

-- A node holds the size of its tree. Neither side is more than three times the size of the other.
data Map k a = Tip | Bin !Int !k a !(Map k a) !(Map k a)

type IntMap = Map Int

size :: Map k a -> Int
size Tip = 0
size (Bin n _ _ _ _) = n

empty :: Map k a
empty = Tip

-- For sides that are in balance already.
node :: k -> a -> Map k a -> Map k a -> Map k a
node k x l r = Bin (size l + size r + 1) k x l r

-- For sides that were in balance until one of them gained or lost a key.
balance :: k -> a -> Map k a -> Map k a -> Map k a
balance k x l r
  | left + right <= 1 = Bin (left + right + 1) k x l r
  | right > 3 * left = rotateLeft k x l r
  | left > 3 * right = rotateRight k x l r
  | otherwise = Bin (left + right + 1) k x l r
  where
    !left = size l
    !right = size r

rotateLeft :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft k x l (Bin _ ky y (Bin n kz z a b) r)
  | n >= 2 * size r = node kz z (node k x l a) (node ky y b r)
rotateLeft k x l (Bin _ ky y middle r) = node ky y (node k x l middle) r

rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateRight k x (Bin _ ky y l (Bin n kz z a b)) r
  | n >= 2 * size l = node kz z (node ky y l a) (node k x b r)
rotateRight k x (Bin _ ky y l middle) r = node ky y l (node k x middle r)

-- For sides of any sizes.
link :: k -> a -> Map k a -> Map k a -> Map k a
link k x l (Bin n ky y a b) | n > 3 * size l = balance ky y (link k x l a) b
link k x (Bin n ky y a b) r | n > 3 * size r = balance ky y a (link k x b r)
link k x l r = node k x l r

-- Every key of the first map is less than every key of the second.
append :: Map k a -> Map k a -> Map k a
append Tip r = r
append l Tip = l
append l r = case findMin r of (k, x) -> link k x l (deleteMin r)

-- Leaves the key out if it has no value.
linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe k (Just x) l r = link k x l r
linkMaybe _ Nothing l r = append l r

findMin :: Map k a -> (k, a)
findMin Tip = error "Map.findMin: empty map has no minimal element"
findMin (Bin _ k x Tip _) = (k, x)
findMin (Bin _ _ _ l _) = findMin l

deleteMin :: Map k a -> Map k a
deleteMin Tip = Tip
deleteMin (Bin _ _ _ Tip r) = r
deleteMin (Bin _ k x l r) = balance k x (deleteMin l) r

insert :: Ord k => k -> a -> Map k a -> Map k a
insert k x Tip = Bin 1 k x Tip Tip
insert k x (Bin n key y l r) = case compare k key of
  LT -> balance key y (insert k x l) r
  GT -> balance key y l (insert k x r)
  EQ -> Bin n k x l r

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup _ Tip = (Tip, Nothing, Tip)
splitLookup k (Bin _ key x l r) = case compare k key of
  LT -> case splitLookup k l of (less, found, more) -> (less, found, link key x more r)
  GT -> case splitLookup k r of (less, found, more) -> (link key x l less, found, more)
  EQ -> (l, Just x, r)

union :: Ord k => Map k a -> Map k a -> Map k a
union m Tip = m
union Tip other = other
union (Bin _ k x l r) other = case splitLookup k other of
  (less, _, more) -> link k x (union l less) (union r more)

map :: (a -> b) -> Map k a -> Map k b
map _ Tip = Tip
map f (Bin n k x l r) = Bin n k (f x) (map f l) (map f r)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey _ Tip = pure Tip
traverseWithKey f (Bin n k x l r) =
  (\l' y r' -> Bin n k y l' r') <$> traverseWithKey f l <*> f k x <*> traverseWithKey f r

foldr :: (a -> b -> b) -> b -> Map k a -> b
foldr _ z Tip = z
foldr f z (Bin _ _ x l r) = foldr f (f x (foldr f z r)) l

foldl :: (b -> a -> b) -> b -> Map k a -> b
foldl _ z Tip = z
foldl f z (Bin _ _ x l r) = foldl f (f (foldl f z l) x) r

foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl' _ !z Tip = z
foldl' f !z (Bin _ _ x l r) = let !earlier = foldl' f z l in foldl' f (f earlier x) r

toList :: Map k a -> [(k, a)]
toList m = onto m []
  where
    onto Tip rest = rest
    onto (Bin _ k x l r) rest = onto l ((k, x) : onto r rest)

fromList :: Ord k => [(k, a)] -> Map k a
fromList pairs = add Tip pairs
  where
    add !m [] = m
    add !m ((k, x) : rest) = add (insert k x m) rest

-- A tree of the first n pairs, whose keys ascend, and the pairs that are left.
build :: Int -> [(k, a)] -> (Map k a, [(k, a)])
build 0 pairs = (Tip, pairs)
build n pairs = case build (n `div` 2) pairs of
  (!l, (k, x) : later) -> case build (n - n `div` 2 - 1) later of
    (!r, rest) -> (Bin n k x l r, rest)

-- Makes one pair of each run of pairs with equal keys.
combineRuns :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineRuns f ((j, old) : (k, new) : rest) | j == k = combineRuns f ((k, f k new old) : rest)
combineRuns f (pair : rest) = pair : combineRuns f rest
combineRuns _ [] = []

-- The same map, once every value in it is evaluated.
evaluated :: Map k a -> Map k a
evaluated m = foldr seq m m

-- The same Maybe, once its value is evaluated.
strictly :: Maybe a -> Maybe a
strictly (Just !x) = Just x
strictly Nothing = Nothing

instance (Eq k, Eq a) => Eq (Map k a) where
  m == other = size m == size other && toList m == toList other

instance (Ord k, Ord a) => Ord (Map k a) where
  compare m other = compare (toList m) (toList other)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec d m = showParen (d > 10) (showString "fromList " . shows (toList m))

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec d = readAtPrec d 10 $ \text ->
    [(fromList pairs, rest) | (_, list) <- expectLexeme "fromList" text, (pairs, rest) <- readsPrec 11 list]

instance Ord k => Semigroup (Map k a) where
  (<>) = union

instance Ord k => Monoid (Map k a) where
  mempty = empty

instance Functor (Map k) where
  fmap = map

instance Foldable.Foldable (Map k) where
  foldr = foldr
  foldl = foldl
  foldl' = foldl'
  length = size
  sum m = foldl' (+) 0 m
  product m = foldl' (*) 1 m

instance Traversable (Map k) where
  traverse f m = traverseWithKey (\_ x -> f x) m
