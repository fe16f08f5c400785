-- The classes of numbers, and the two types of whole number.
module Base where

infixr 8 ^, ^^
infixl 7 *, /, `quot`, `rem`, `div`, `mod`
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)
  divMod n d
    | signum r == negate (signum d) = (q - 1, r + d)
    | otherwise = (q, r)
    where
      (q, r) = quotRem n d

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  ceiling x = case properFraction x of
    (whole, fraction) -> if fraction > 0 then whole + 1 else whole
  floor x = case properFraction x of
    (whole, fraction) -> if fraction < 0 then whole - 1 else whole

  -- A number that is halfway goes to its even neighbour.
  round x
    | twice < 1 || twice == 1 && even whole = whole
    | fraction < 0 = whole - 1
    | otherwise = whole + 1
    where
      (whole, fraction) = properFraction x
      twice = 2 * abs fraction

subtract :: Num a => a -> a -> a
subtract x y = y - x

even, odd :: Integral a => a -> Bool
even n = n `rem` 2 == 0
odd n = n `rem` 2 /= 0

gcd :: Integral a => a -> a -> a
gcd x 0 = abs x
gcd x y = gcd y (x `rem` y)

lcm :: Integral a => a -> a -> a
lcm x y
  | y == 0 || x == 0 = 0
  | otherwise = abs (x `quot` gcd x y * y)

(^) :: (Num a, Integral b) => a -> b -> a
x ^ n
  | n == 2 = x * x
  | n > 0 = powerBy (*) x n
  | n == 0 = 1
  | otherwise = error "Negative exponent"

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n
  | n >= 0 = x ^ n
  | otherwise = recip (x ^ negate n)

-- Combines one or more copies of a value, by repeated squaring.
powerBy :: Integral n => (a -> a -> a) -> a -> n -> a
powerBy times x n
  | even n = powerBy times (times x x) (n `quot` 2)
  | otherwise = gather x (times x x) (n `quot` 2)
  where
    gather done _ 0 = done
    gather done square k
      | even k = gather done (times square square) (k `quot` 2)
      | otherwise = gather (times square done) (times square square) (k `quot` 2)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInteger (toInteger n)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

signOf :: (Ord a, Num a) => a -> a
signOf x
  | x > 0 = 1
  | x < 0 = -1
  | otherwise = x

instance Num Int where
  (+) = intAdd
  (-) = intSubtract
  (*) = intMultiply
  negate = intNegate
  abs = intAbs
  signum = signOf
  fromInteger = integerToInt

instance Real Int where
  toRational n = toInteger n :% 1

instance Integral Int where
  quot = intQuot
  rem = intRem
  div = intDiv
  mod = intMod
  quotRem _ 0 = divideByZero
  quotRem !n d = (n `quot` d, n `rem` d)
  divMod _ 0 = divideByZero
  divMod !n d = (n `div` d, n `mod` d)
  toInteger = intToInteger

instance Num Integer where
  (+) = integerAdd
  (-) = integerSubtract
  (*) = integerMultiply
  negate = integerNegate
  abs = integerAbs
  signum = signOf
  fromInteger n = n

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  quot = integerQuot
  rem = integerRem
  div = integerDiv
  mod = integerMod
  quotRem _ 0 = divideByZero
  quotRem !n d = (n `quot` d, n `rem` d)
  divMod _ 0 = divideByZero
  divMod !n d = (n `div` d, n `mod` d)
  toInteger n = n
