-- The everyday data types, and the functions that take them apart.
module Base where

infixr 3 &&
infixr 2 ||
infixr 5 :|

data Bool = False | True
  deriving (Eq, Ord, Show, Read, Bounded, Ix)

data Ordering = LT | EQ | GT
  deriving (Eq, Ord, Show, Read, Bounded, Ix)

data Maybe a = Nothing | Just a
  deriving (Eq, Ord, Show, Read)

data Either a b = Left a | Right b
  deriving (Eq, Ord, Show, Read)

-- A list with at least one element.
data NonEmpty a = a :| [a]
  deriving (Eq, Ord, Show, Read)

type String = [Char]

(&&) :: Bool -> Bool -> Bool
True && b = b
False && _ = False

(||) :: Bool -> Bool -> Bool
True || _ = True
False || b = b

not :: Bool -> Bool
not True = False
not False = True

otherwise :: Bool
otherwise = True

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback _ Nothing = fallback
maybe _ f (Just x) = f x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)
