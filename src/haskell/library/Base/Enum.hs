-- Types that can be counted through, as in [1 .. 10].
module Base where

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen :: a -> a -> [a]
  enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x limit = map toEnum (enumFromTo (fromEnum x) (fromEnum limit))
  enumFromThenTo x y limit = map toEnum (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum limit))

stepsToBound :: (Enum a, Bounded a, Ord a) => a -> a -> [a]
stepsToBound x y = enumFromThenTo x y (if y >= x then maxBound else minBound)

badArgument :: String -> a
badArgument name = error ("Prelude.Enum." ++ name ++ ": bad argument")

instance Bounded Int where
  minBound = -9223372036854775807 - 1
  maxBound = 9223372036854775807

instance Enum Int where
  succ n
    | n == maxBound = error "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
    | otherwise = n + 1
  pred n
    | n == minBound = error "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
    | otherwise = n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom n = enumFromTo n maxBound
  enumFromThen = stepsToBound

  -- The last element is a case of its own, since one more than maxBound is minBound.
  enumFromTo n limit
    | n < limit = n : enumFromTo (n + 1) limit
    | n == limit = [n]
    | otherwise = []

  -- Counted in Integer, where a step past the limit cannot wrap round.
  enumFromThenTo n next limit = map fromInteger (enumFromThenTo (toInteger n) (toInteger next) (toInteger limit))

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = intToInteger
  fromEnum = integerToInt
  enumFrom !n = n : enumFrom (n + 1)

  enumFromThen first next = from first
    where
      step = next - first
      from !n = n : from (n + step)

  enumFromTo n limit
    | n <= limit = n : enumFromTo (n + 1) limit
    | otherwise = []

  enumFromThenTo first next limit = if step >= 0 then up first else down first
    where
      step = next - first
      up n = if n <= limit then n : up (n + step) else []
      down n = if n >= limit then n : down (n + step) else []

instance Bounded Char where
  minBound = '\0'
  maxBound = '\1114111'

instance Enum Char where
  toEnum = chr
  fromEnum = charToInt
  succ c = if c == maxBound then badArgument "Char.succ" else intToChar (ord c + 1)
  pred c = if c == minBound then badArgument "Char.pred" else intToChar (ord c - 1)
  enumFrom c = enumFromTo c maxBound
  enumFromThen = stepsToBound
  enumFromTo c limit = map intToChar (enumFromTo (ord c) (ord limit))

instance Enum Bool where
  fromEnum = constructorIndex
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = badArgument "Bool.toEnum"
  succ x = if x == maxBound then badArgument "Bool.succ" else toEnum (fromEnum x + 1)
  pred x = if x == minBound then badArgument "Bool.pred" else toEnum (fromEnum x - 1)
  enumFrom x = enumFromTo x maxBound
  enumFromThen = stepsToBound

instance Enum Ordering where
  fromEnum = constructorIndex
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = badArgument "Ordering.toEnum"
  succ x = if x == maxBound then badArgument "Ordering.succ" else toEnum (fromEnum x + 1)
  pred x = if x == minBound then badArgument "Ordering.pred" else toEnum (fromEnum x - 1)
  enumFrom x = enumFromTo x maxBound
  enumFromThen = stepsToBound

instance Enum () where
  fromEnum () = 0
  toEnum 0 = ()
  toEnum _ = badArgument "().toEnum"
  succ _ = badArgument "().succ"
  pred _ = badArgument "().pred"
  enumFrom () = [()]

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom x = stepsFrom x 1
  enumFromThen x y = stepsFrom x (y - x)
  enumFromTo x limit = takeWhile (<= limit + 1 / 2) (enumFrom x)
  enumFromThenTo = fractionalSteps

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom x = stepsFrom x 1
  enumFromThen x y = stepsFrom x (y - x)
  enumFromTo x limit = takeWhile (<= limit + 1 / 2) (enumFrom x)
  enumFromThenTo = fractionalSteps

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom x = stepsFrom x 1
  enumFromThen x y = stepsFrom x (y - x)
  enumFromTo x limit = takeWhile (<= limit + 1 / 2) (enumFrom x)
  enumFromThenTo = fractionalSteps

-- Each element is worked out from the start, so that rounding errors do not add up.
stepsFrom :: Num a => a -> a -> [a]
stepsFrom start step = from 0
  where
    from count = let !x = start + count * step in x : from (count + 1)

-- A range of fractions goes up to half a step past its limit.
fractionalSteps :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionalSteps x y limit
  | y >= x = takeWhile (<= limit + step / 2) (stepsFrom x step)
  | otherwise = takeWhile (>= limit + step / 2) (stepsFrom x step)
  where
    step = y - x
