-- Finite sets, as balanced search trees.
module Data.Set
  ( Set, empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, powerSet
  , insert, delete, alterF, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , isSubsetOf, isProperSubsetOf, disjoint, union, unions, difference, (\\), intersection, cartesianProduct, disjointUnion
  , filter, takeWhileAntitone, dropWhileAntitone, spanAntitone, partition, split, splitMember
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic, foldr, foldl, foldr', foldl', fold
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView
  , elems, toList, toAscList, toDescList, valid
  ) where

{-# LACKS splitRoot showTree showTreeWith #-}

import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)
import qualified Data.List as List
import Internal.Set

infixl 9 \\

fromAscList :: Eq a => [a] -> Set a
fromAscList xs = fromDistinctAscList [x | x : _ <- List.group xs]

fromDescList :: Eq a => [a] -> Set a
fromDescList xs = fromDistinctDescList [x | x : _ <- List.group xs]

fromDistinctAscList :: [a] -> Set a
fromDistinctAscList xs = fst (build (length xs) xs)
  where
    build :: Int -> [b] -> (Set b, [b])
    build 0 ys = (Tip, ys)
    build n ys = case build (n `div` 2) ys of
      (!l, y : later) -> case build (n - n `div` 2 - 1) later of
        (!r, rest) -> (Bin n y l r, rest)

fromDistinctDescList :: [a] -> Set a
fromDistinctDescList xs = fromDistinctAscList (reverse xs)

powerSet :: Set a -> Set (Set a)
powerSet s = fromDistinctAscList (List.map fromDistinctAscList ([] : foldr withAndWithout [] s))
  where
    withAndWithout x subsets = [x] : List.map (x :) subsets ++ subsets

delete :: Ord a => a -> Set a -> Set a
delete !_ Tip = Tip
delete x (Bin _ y l r) = case compare x y of
  LT -> balance y (delete x l) r
  GT -> balance y l (delete x r)
  EQ -> append l r

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x s
  | member x s = fmap (\keep -> if keep then s else delete x s) (f True)
  | otherwise = fmap (\add -> if add then insert x s else s) (f False)

member :: Ord a => a -> Set a -> Bool
member !_ Tip = False
member x (Bin _ y l r) = case compare x y of
  LT -> member x l
  GT -> member x r
  EQ -> True

notMember :: Ord a => a -> Set a -> Bool
notMember x s = not (member x s)

lookupLT, lookupGT, lookupLE, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x s = lastWhere (< x) Nothing s
lookupLE x s = lastWhere (<= x) Nothing s
lookupGT x s = firstWhere (> x) Nothing s
lookupGE x s = firstWhere (>= x) Nothing s

lastWhere, firstWhere :: (a -> Bool) -> Maybe a -> Set a -> Maybe a
lastWhere _ best Tip = best
lastWhere p best (Bin _ x l r) = if p x then lastWhere p (Just x) r else lastWhere p best l
firstWhere _ best Tip = best
firstWhere p best (Bin _ x l r) = if p x then firstWhere p (Just x) l else firstWhere p best r

null :: Set a -> Bool
null Tip = True
null _ = False

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf s t = size s <= size t && all (`member` t) (toList s)
isProperSubsetOf s t = size s < size t && isSubsetOf s t
disjoint s t = null (intersection s t)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = List.foldl' union empty sets

difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
difference Tip _ = Tip
difference s Tip = s
difference s (Bin _ x l r) = case splitMember x s of
  (less, _, more) -> append (difference less l) (difference more r)

(\\) = difference

intersection Tip _ = Tip
intersection _ Tip = Tip
intersection (Bin _ x l r) t = case splitMember x t of
  (less, True, more) -> link x (intersection l less) (intersection r more)
  (less, False, more) -> append (intersection l less) (intersection r more)

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct s t = fromDistinctAscList [(x, y) | x <- toList s, y <- toList t]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion s t = append (mapMonotonic Left s) (mapMonotonic Right t)

filter :: (a -> Bool) -> Set a -> Set a
filter _ Tip = Tip
filter p (Bin _ x l r)
  | p x = link x (filter p l) (filter p r)
  | otherwise = append (filter p l) (filter p r)

takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone _ Tip = Tip
takeWhileAntitone p (Bin _ x l r) = if p x then link x l (takeWhileAntitone p r) else takeWhileAntitone p l
dropWhileAntitone _ Tip = Tip
dropWhileAntitone p (Bin _ x l r) = if p x then dropWhileAntitone p r else link x (dropWhileAntitone p l) r

spanAntitone, partition :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone p s = (takeWhileAntitone p s, dropWhileAntitone p s)
partition _ Tip = (Tip, Tip)
partition p (Bin _ x l r) = case (partition p l, partition p r) of
  ((yesLeft, noLeft), (yesRight, noRight))
    | p x -> (link x yesLeft yesRight, append noLeft noRight)
    | otherwise -> (append yesLeft yesRight, link x noLeft noRight)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x s = case splitMember x s of (less, _, more) -> (less, more)

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex _ Tip = Nothing
lookupIndex x (Bin _ y l r) = case compare x y of
  LT -> lookupIndex x l
  GT -> fmap (+ (size l + 1)) (lookupIndex x r)
  EQ -> Just (size l)

findIndex :: Ord a => a -> Set a -> Int
findIndex x s = maybe (error "Set.findIndex: element is not in the set") id (lookupIndex x s)

elemAt :: Int -> Set a -> a
elemAt _ Tip = error "Set.elemAt: index out of range"
elemAt i (Bin _ x l r) = case compare i (size l) of
  LT -> elemAt i l
  GT -> elemAt (i - size l - 1) r
  EQ -> x

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt i s
  | i < 0 || i >= size s = error "Set.deleteAt: index out of range"
  | otherwise = append (take i s) (drop (i + 1) s)

take _ Tip = Tip
take n (Bin _ x l r) = if n <= size l then take n l else link x l (take (n - size l - 1) r)

drop _ Tip = Tip
drop n (Bin _ x l r) = if n <= size l then link x (drop n l) r else drop (n - size l - 1) r

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt n s = (take n s, drop n s)

map :: Ord b => (a -> b) -> Set a -> Set b
map f s = fromList (List.map f (toList s))

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic _ Tip = Tip
mapMonotonic f (Bin n x l r) = Bin n (f x) (mapMonotonic f l) (mapMonotonic f r)

fold :: (a -> b -> b) -> b -> Set a -> b
fold = foldr

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin s = if null s then Nothing else Just $! findMin s
lookupMax s = if null s then Nothing else Just $! findMax s

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin Tip = (error "Set.deleteFindMin: can not return the minimal element of an empty set", Tip)
deleteFindMin s = (findMin s, deleteMin s)
deleteFindMax Tip = (error "Set.deleteFindMax: can not return the maximal element of an empty set", Tip)
deleteFindMax s = (findMax s, deleteMax s)

minView, maxView :: Set a -> Maybe (a, Set a)
minView s = if null s then Nothing else Just (findMin s, deleteMin s)
maxView s = if null s then Nothing else Just (findMax s, deleteMax s)

elems, toAscList, toDescList :: Set a -> [a]
elems = toList
toAscList = toList
toDescList s = foldl (flip (:)) [] s

valid :: Ord a => Set a -> Bool
valid s = and (zipWith (<) xs (List.drop 1 xs)) && balanced s
  where
    xs = toList s
    balanced Tip = True
    balanced (Bin n _ l r) =
      n == size l + size r + 1 && (n <= 2 || size l <= 3 * size r && size r <= 3 * size l) && balanced l && balanced r
