-- Equality and order.
module Base where

infix 4 ==, /=, <, <=, >, >=
infixr 6 `thenCompare`

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y
    | x == y = EQ
    | x <= y = LT
    | otherwise = GT
  x < y = case compare x y of
    LT -> True
    _ -> False
  x <= y = case compare x y of
    GT -> False
    _ -> True
  x > y = case compare x y of
    GT -> True
    _ -> False
  x >= y = case compare x y of
    LT -> False
    _ -> True
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

-- The second comparison only breaks a tie in the first.
thenCompare :: Ordering -> Ordering -> Ordering
thenCompare EQ second = second
thenCompare first _ = first

instance Eq a => Eq [a] where
  (x : xs) == (y : ys) = x == y && xs == ys
  [] == [] = True
  _ == _ = False

instance Ord a => Ord [a] where
  compare (x : xs) (y : ys) = case compare x y of
    EQ -> compare xs ys
    order -> order
  compare [] [] = EQ
  compare [] _ = LT
  compare _ [] = GT

instance Eq Int where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Int where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance Eq Integer where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Integer where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance Eq Double where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Double where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance Eq Float where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Float where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance Eq Char where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Char where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast
