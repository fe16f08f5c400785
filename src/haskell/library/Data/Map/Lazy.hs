-- Finite maps, as balanced search trees. Keys are evaluated when they go in, and values only when they are needed.
module Data.Map.Lazy (module Data.Map.Lazy, module Internal.Map, module Internal.Map.Query) where

{-# LACKS splitRoot #-}

import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)
import qualified Data.List as List
import qualified Data.Set as Set
import Internal.Map
  (Map, deleteMin, empty, findMin, foldl, foldl', foldr, fromList, insert, map, size, splitLookup, toList, traverseWithKey, union)
import qualified Internal.Map as Tree
import Internal.Map.Query hiding (firstWhere, lastWhere)
import Internal.Set (Set)
import qualified Internal.Set as Keys

singleton :: k -> a -> Map k a
singleton k x = Tree.Bin 1 k x Tree.Tip Tree.Tip

fromSet :: (k -> a) -> Set k -> Map k a
fromSet _ Keys.Tip = Tree.Tip
fromSet f (Keys.Bin n k l r) = Tree.Bin n k (f k) (fromSet f l) (fromSet f r)

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f pairs = List.foldl' (\m (k, x) -> insertWith f k x m) empty pairs

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f pairs = List.foldl' (\m (k, x) -> insertWith (f k) k x m) empty pairs

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList pairs = fromAscListWith const pairs
fromDescList pairs = fromDescListWith const pairs

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f pairs = fromAscListWithKey (\_ -> f) pairs
fromDescListWith f pairs = fromDescListWithKey (\_ -> f) pairs

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f pairs = fromDistinctAscList (Tree.combineRuns f pairs)
fromDescListWithKey f pairs = fromDistinctDescList (Tree.combineRuns f pairs)

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList pairs = fst (Tree.build (length pairs) pairs)
fromDistinctDescList pairs = fromDistinctAscList (reverse pairs)

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ k new Tree.Tip = singleton k new
insertWith f k new (Tree.Bin n key old l r) = case compare k key of
  LT -> Tree.balance key old (insertWith f k new l) r
  GT -> Tree.balance key old l (insertWith f k new r)
  EQ -> Tree.Bin n k (f new old) l r

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k new m = insertWith (f k) k new m

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f k new m = (lookup k m, insertWithKey f k new m)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f k m = adjustWithKey (\_ -> f) k m

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey _ !_ Tree.Tip = Tree.Tip
adjustWithKey f k (Tree.Bin n key x l r) = case compare k key of
  LT -> Tree.Bin n key x (adjustWithKey f k l) r
  GT -> Tree.Bin n key x l (adjustWithKey f k r)
  EQ -> Tree.Bin n key (f key x) l r

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f k m = alter (>>= f) k m

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f k m = update (f k) k m

-- Gives the new value, or the old one if the key is deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f k m = case lookup k m of
  Nothing -> (Nothing, m)
  Just old -> case f k old of
    Just new -> (Just new, insert k new m)
    Nothing -> (Just old, delete k m)

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f !k Tree.Tip = maybe Tree.Tip (singleton k) (f Nothing)
alter f k (Tree.Bin _ key x l r) = case compare k key of
  LT -> Tree.balance key x (alter f k l) r
  GT -> Tree.balance key x l (alter f k r)
  EQ -> Tree.linkMaybe key (f (Just x)) l r

alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f k m = fmap (\new -> alter (const new) k m) (f (lookup k m))

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f m other = unionWithKey (\_ -> f) m other

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m other = mergeWithKey (\k x y -> Just (f k x y)) id id m other

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f maps = List.foldl' (unionWith f) empty maps

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f m other = differenceWithKey (\_ -> f) m other

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f m other = mergeWithKey f id (const empty) m other

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f m other = intersectionWithKey (\_ -> f) m other

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f m other = mergeWithKey (\k x y -> Just (f k x y)) (const empty) (const empty) m other

mergeWithKey
  :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey both onlyFirst onlySecond = merge
  where
    merge Tree.Tip other = onlySecond other
    merge m Tree.Tip = onlyFirst m
    merge (Tree.Bin _ k x l r) other = case splitLookup k other of
      (less, found, more) -> Tree.linkMaybe k (combine k x found) (merge l less) (merge r more)
    combine k x (Just y) = both k x y
    combine k x Nothing = lookup k (onlyFirst (singleton k x))

compose :: Ord b => Map b c -> Map a b -> Map a c
compose second first = if null second then empty else mapMaybe (second !?) first

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys m ks = intersection m (fromSet id ks)
withoutKeys m ks = difference m (fromSet id ks)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ Tree.Tip = Tree.Tip
mapWithKey f (Tree.Bin n k x l r) = Tree.Bin n k (f k x) (mapWithKey f l) (mapWithKey f r)

traverseMaybeWithKey :: Applicative t => (k -> a -> t (Maybe b)) -> Map k a -> t (Map k b)
traverseMaybeWithKey f m = fmap (mapMaybe id) (traverseWithKey f m)

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f s m = mapAccumWithKey (\acc _ x -> f acc x) s m

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f s m = List.mapAccumL (\acc (k, x) -> f acc k x) s (mapWithKey (,) m)
mapAccumRWithKey f s m = List.mapAccumR (\acc (k, x) -> f acc k x) s (mapWithKey (,) m)

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toList m]

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = mapMaybeWithKey (\_ -> f) m

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ Tree.Tip = Tree.Tip
mapMaybeWithKey f (Tree.Bin _ k x l r) = Tree.linkMaybe k (f k x) (mapMaybeWithKey f l) (mapMaybeWithKey f r)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f m = mapEitherWithKey (\_ -> f) m

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = (mapMaybe (either Just (const Nothing)) results, mapMaybe (either (const Nothing) Just) results)
  where
    results = mapWithKey f m

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f i m
  | i < 0 || i >= size m = error "Map.updateAt: index out of range"
  | otherwise = case elemAt i m of (k, x) -> Tree.linkMaybe k (f k x) (take i m) (drop (i + 1) m)

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f m = updateMinWithKey (\_ -> f) m
updateMax f m = updateMaxWithKey (\_ -> f) m

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f m = if null m then m else updateAt f 0 m
updateMaxWithKey f m = if null m then m else updateAt f (size m - 1) m

valid :: Ord k => Map k a -> Bool
valid m = Set.valid (keysSet m)
