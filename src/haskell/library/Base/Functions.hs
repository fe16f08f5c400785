-- Functions on functions, and ways to force evaluation.
module Base where

infixr 9 .
infixr 0 $, $!

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(f . g) x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($) :: (a -> b) -> a -> b
f $ x = f x

($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x

until :: (a -> Bool) -> (a -> a) -> a -> a
until done f x
  | done x = x
  | otherwise = until done f (f x)

asTypeOf :: a -> a -> a
asTypeOf x _ = x

-- The same string, with every character evaluated.
wholeString :: String -> String
wholeString text = go text
  where
    go [] = text
    go (c : cs) = c `seq` go cs

-- The same value, with up to so many of its parts evaluated, depth first and left to right.
deepen :: Int -> a -> a
deepen limit value = go limit [value]
  where
    -- The parts have many types, but none is looked at except by `partsOnto`.
    go 0 _ = value
    go _ [] = value
    go n (part : waiting) = waiting `seq` go (n - 1) (partsOnto part waiting)
