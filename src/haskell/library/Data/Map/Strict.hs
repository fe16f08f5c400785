-- The same maps as Data.Map, with functions that evaluate each value as they put it in.
module Data.Map.Strict (module Data.Map.Strict, module Data.Map.Lazy) where

{-# LACKS splitRoot #-}

import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)
import qualified Data.List as List
import Data.Map.Lazy hiding
  ( adjust, adjustWithKey, alter, alterF, differenceWith, differenceWithKey, fromAscList, fromAscListWith, fromAscListWithKey
  , fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctAscList, fromDistinctDescList, fromList, fromListWith
  , fromListWithKey, fromSet, insert, insertLookupWithKey, insertWith, insertWithKey, intersectionWith, intersectionWithKey
  , map, mapAccum, mapAccumRWithKey, mapAccumWithKey, mapEither, mapEitherWithKey, mapKeysWith, mapMaybe, mapMaybeWithKey
  , mapWithKey, mergeWithKey, singleton, traverseMaybeWithKey, traverseWithKey, unionWith, unionWithKey, unionsWith, update
  , updateAt, updateLookupWithKey, updateMax, updateMaxWithKey, updateMin, updateMinWithKey, updateWithKey
  )
import qualified Data.Map.Lazy as Lazy
import Internal.Map (Map (..), balance, evaluated, strictly)
import Internal.Set (Set)

singleton :: k -> a -> Map k a
singleton k !x = Bin 1 k x Tip Tip

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f ks = evaluated (Lazy.fromSet f ks)

fromList :: Ord k => [(k, a)] -> Map k a
fromList pairs = List.foldl' (\m (k, x) -> insert k x m) empty pairs

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f pairs = List.foldl' (\m (k, x) -> insertWith f k x m) empty pairs

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f pairs = List.foldl' (\m (k, x) -> insertWith (f k) k x m) empty pairs

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList pairs = evaluated (Lazy.fromAscList pairs)
fromDescList pairs = evaluated (Lazy.fromDescList pairs)

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f pairs = evaluated (Lazy.fromAscListWith f pairs)
fromDescListWith f pairs = evaluated (Lazy.fromDescListWith f pairs)

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f pairs = evaluated (Lazy.fromAscListWithKey f pairs)
fromDescListWithKey f pairs = evaluated (Lazy.fromDescListWithKey f pairs)

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList pairs = evaluated (Lazy.fromDistinctAscList pairs)
fromDistinctDescList pairs = evaluated (Lazy.fromDistinctDescList pairs)

insert :: Ord k => k -> a -> Map k a -> Map k a
insert k !x m = Lazy.insert k x m

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ k new Tip = singleton k new
insertWith f k new (Bin n key old l r) = case compare k key of
  LT -> balance key old (insertWith f k new l) r
  GT -> balance key old l (insertWith f k new r)
  EQ -> let !x = f new old in Bin n k x l r

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k new m = insertWith (f k) k new m

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f k new m = let !changed = insertWithKey f k new m in (lookup k m, changed)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f k m = update (\x -> Just (f x)) k m

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f k m = adjust (f k) k m

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f k m = alter (>>= f) k m

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f k m = update (f k) k m

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f k m = Lazy.updateLookupWithKey (\key x -> strictly (f key x)) k m

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f k m = Lazy.alter (strictly . f) k m

alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f k m = Lazy.alterF (fmap strictly . f) k m

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f m other = unionWithKey (\_ -> f) m other

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m other = Lazy.mergeWithKey (\k x y -> Just $! f k x y) id id m other

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f maps = List.foldl' (unionWith f) empty maps

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f m other = differenceWithKey (\_ -> f) m other

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f m other = mergeWithKey f id (const empty) m other

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f m other = evaluated (Lazy.intersectionWith f m other)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f m other = evaluated (Lazy.intersectionWithKey f m other)

mergeWithKey
  :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey both = Lazy.mergeWithKey (\k x y -> strictly (both k x y))

map :: (a -> b) -> Map k a -> Map k b
map f m = evaluated (Lazy.map f m)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = evaluated (Lazy.mapWithKey f m)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f m = fmap evaluated (Lazy.traverseWithKey f m)

traverseMaybeWithKey :: Applicative t => (k -> a -> t (Maybe b)) -> Map k a -> t (Map k b)
traverseMaybeWithKey f m = fmap evaluated (Lazy.traverseMaybeWithKey f m)

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f s m = fmap evaluated (Lazy.mapAccum f s m)

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f s m = fmap evaluated (Lazy.mapAccumWithKey f s m)
mapAccumRWithKey f s m = fmap evaluated (Lazy.mapAccumRWithKey f s m)

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f m = fromListWith combine [(f k, x) | (k, x) <- toList m]

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = evaluated (Lazy.mapMaybe f m)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = evaluated (Lazy.mapMaybeWithKey f m)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f m = mapEitherWithKey (\_ -> f) m

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = case Lazy.mapEitherWithKey f m of
  (lefts, rights) -> evaluated lefts `seq` evaluated rights `seq` (lefts, rights)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f i m = Lazy.updateAt (\k x -> strictly (f k x)) i m

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f m = Lazy.updateMin (strictly . f) m
updateMax f m = Lazy.updateMax (strictly . f) m

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f m = Lazy.updateMinWithKey (\k x -> strictly (f k x)) m
updateMaxWithKey f m = Lazy.updateMaxWithKey (\k x -> strictly (f k x)) m
