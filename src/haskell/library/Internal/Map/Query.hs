-- What Data.Map does without making any new value, and so does alike for lazy and strict maps.
module Internal.Map.Query where

import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)
import qualified Data.List as List
import Internal.Map
import Internal.Set (Set)
import qualified Internal.Set as Set

infixl 9 !, !?, \\

null :: Map k a -> Bool
null Tip = True
null _ = False

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !_ Tip = Nothing
lookup k (Bin _ key x l r) = case compare k key of
  LT -> lookup k l
  GT -> lookup k r
  EQ -> Just x

(!?) :: Ord k => Map k a -> k -> Maybe a
m !? k = lookup k m

(!) :: Ord k => Map k a -> k -> a
m ! k = case lookup k m of
  Just x -> x
  Nothing -> error "Map.!: given key is not an element in the map"

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault fallback k m = case lookup k m of
  Just x -> x
  Nothing -> fallback

member, notMember :: Ord k => k -> Map k a -> Bool
member k m = case lookup k m of
  Just _ -> True
  Nothing -> False
notMember k m = not (member k m)

lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT k m = lastWhere (< k) Nothing m
lookupLE k m = lastWhere (<= k) Nothing m
lookupGT k m = firstWhere (> k) Nothing m
lookupGE k m = firstWhere (>= k) Nothing m

lastWhere, firstWhere :: (k -> Bool) -> Maybe (k, a) -> Map k a -> Maybe (k, a)
lastWhere _ best Tip = best
lastWhere p best (Bin _ k x l r) = if p k then lastWhere p (Just (k, x)) r else lastWhere p best l
firstWhere _ best Tip = best
firstWhere p best (Bin _ k x l r) = if p k then firstWhere p (Just (k, x)) l else firstWhere p best r

delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete k (Bin _ key x l r) = case compare k key of
  LT -> balance key x (delete k l) r
  GT -> balance key x l (delete k r)
  EQ -> append l r

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions maps = List.foldl' union empty maps

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference Tip _ = Tip
difference m Tip = m
difference m (Bin _ k _ l r) = case split k m of
  (less, more) -> append (difference less l) (difference more r)

(\\) = difference

intersection Tip _ = Tip
intersection _ Tip = Tip
intersection (Bin _ k x l r) other = case splitLookup k other of
  (less, Just _, more) -> link k x (intersection l less) (intersection r more)
  (less, Nothing, more) -> append (intersection l less) (intersection r more)

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint m other = null (intersection m other)

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf m other = isSubmapOfBy (==) m other
isProperSubmapOf m other = isProperSubmapOfBy (==) m other

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy same m other = size m <= size other && and [maybe False (same x) (lookup k other) | (k, x) <- toList m]
isProperSubmapOfBy same m other = size m < size other && isSubmapOfBy same m other

foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' f z m = foldrWithKey' (\_ -> f) z m

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey _ z Tip = z
foldrWithKey f z (Bin _ k x l r) = foldrWithKey f (f k x (foldrWithKey f z r)) l
foldrWithKey' _ !z Tip = z
foldrWithKey' f !z (Bin _ k x l r) = let !later = foldrWithKey' f z r in foldrWithKey' f (f k x later) l

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey _ z Tip = z
foldlWithKey f z (Bin _ k x l r) = foldlWithKey f (f (foldlWithKey f z l) k x) r
foldlWithKey' _ !z Tip = z
foldlWithKey' f !z (Bin _ k x l r) = let !earlier = foldlWithKey' f z l in foldlWithKey' f (f earlier k x) r

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f m = foldrWithKey (\k x rest -> f k x <> rest) mempty m

elems :: Map k a -> [a]
elems m = foldr (:) [] m

keys :: Map k a -> [k]
keys m = foldrWithKey (\k _ rest -> k : rest) [] m

keysSet :: Map k a -> Set k
keysSet Tip = Set.Tip
keysSet (Bin n k _ l r) = Set.Bin n k (keysSet l) (keysSet r)

assocs, toAscList, toDescList :: Map k a -> [(k, a)]
assocs = toList
toAscList = toList
toDescList m = foldlWithKey (\rest k x -> (k, x) : rest) [] m

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys f m = fromList [(f k, x) | (k, x) <- toList m]

mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Bin n k x l r) = Bin n (f k) x (mapKeysMonotonic f l) (mapKeysMonotonic f r)

filter :: (a -> Bool) -> Map k a -> Map k a
filter p m = filterWithKey (\_ x -> p x) m

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ Tip = Tip
filterWithKey p (Bin _ k x l r)
  | p k x = link k x (filterWithKey p l) (filterWithKey p r)
  | otherwise = append (filterWithKey p l) (filterWithKey p r)

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition p m = partitionWithKey (\_ x -> p x) m

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey _ Tip = (Tip, Tip)
partitionWithKey p (Bin _ k x l r) = case (partitionWithKey p l, partitionWithKey p r) of
  ((yesLeft, noLeft), (yesRight, noRight))
    | p k x -> (link k x yesLeft yesRight, append noLeft noRight)
    | otherwise -> (append yesLeft yesRight, link k x noLeft noRight)

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone _ Tip = Tip
takeWhileAntitone p (Bin _ k x l r) = if p k then link k x l (takeWhileAntitone p r) else takeWhileAntitone p l
dropWhileAntitone _ Tip = Tip
dropWhileAntitone p (Bin _ k x l r) = if p k then dropWhileAntitone p r else link k x (dropWhileAntitone p l) r

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone p m = (takeWhileAntitone p m, dropWhileAntitone p m)

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split k m = case splitLookup k m of (less, _, more) -> (less, more)

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex _ Tip = Nothing
lookupIndex k (Bin _ key _ l r) = case compare k key of
  LT -> lookupIndex k l
  GT -> fmap (+ (size l + 1)) (lookupIndex k r)
  EQ -> Just (size l)

findIndex :: Ord k => k -> Map k a -> Int
findIndex k m = maybe (error "Map.findIndex: element is not in the map") id (lookupIndex k m)

elemAt :: Int -> Map k a -> (k, a)
elemAt _ Tip = error "Map.elemAt: index out of range"
elemAt i (Bin _ k x l r) = case compare i (size l) of
  LT -> elemAt i l
  GT -> elemAt (i - size l - 1) r
  EQ -> (k, x)

deleteAt, take, drop :: Int -> Map k a -> Map k a
deleteAt i m
  | i < 0 || i >= size m = error "Map.deleteAt: index out of range"
  | otherwise = append (take i m) (drop (i + 1) m)

take _ Tip = Tip
take n (Bin _ k x l r) = if n <= size l then take n l else link k x l (take (n - size l - 1) r)

drop _ Tip = Tip
drop n (Bin _ k x l r) = if n <= size l then link k x (drop n l) r else drop (n - size l - 1) r

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt n m = (take n m, drop n m)

findMax :: Map k a -> (k, a)
findMax Tip = error "Map.findMax: empty map has no maximal element"
findMax (Bin _ k x _ Tip) = (k, x)
findMax (Bin _ _ _ _ r) = findMax r

deleteMax :: Map k a -> Map k a
deleteMax Tip = Tip
deleteMax (Bin _ _ _ l Tip) = l
deleteMax (Bin _ k x l r) = balance k x l (deleteMax r)

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin m = if null m then Nothing else Just $! findMin m
lookupMax m = if null m then Nothing else Just $! findMax m

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin Tip = (error "Map.deleteFindMin: can not return the minimal element of an empty map", Tip)
deleteFindMin m = (findMin m, deleteMin m)
deleteFindMax Tip = (error "Map.deleteFindMax: can not return the maximal element of an empty map", Tip)
deleteFindMax m = (findMax m, deleteMax m)

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey m = if null m then Nothing else Just (findMin m, deleteMin m)
maxViewWithKey m = if null m then Nothing else Just (findMax m, deleteMax m)

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView m = if null m then Nothing else Just (snd (findMin m), deleteMin m)
maxView m = if null m then Nothing else Just (snd (findMax m), deleteMax m)
