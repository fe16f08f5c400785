-- The two floating-point types.
module Base where

instance Num Double where
  (+) = doubleAdd
  (-) = doubleSubtract
  (*) = doubleMultiply
  negate = doubleNegate
  abs = doubleAbs
  signum = signOf
  fromInteger = integerToDouble

instance Real Double where
  toRational x = case doubleDecode x of
    (m, e) -> timesPowerOfTwo m e

instance Fractional Double where
  (/) = doubleDivide
  fromRational (n :% d) = ratioToDouble n d

instance Floating Double where
  pi = 3.141592653589793
  (**) = doublePower
  exp = doubleExp
  log = doubleLog
  sqrt = doubleSqrt
  sin = doubleSin
  cos = doubleCos
  tan = doubleTan
  asin = doubleAsin
  acos = doubleAcos
  atan = doubleAtan
  sinh = doubleSinh
  cosh = doubleCosh
  tanh = doubleTanh
  asinh = doubleAsinh
  acosh = doubleAcosh
  atanh = doubleAtanh

instance RealFrac Double where
  properFraction x = (fromInteger whole, fraction)
    where
      whole = doubleTruncate x
      fraction = if isNaN x || isInfinite x then 0 else x - integerToDouble whole
  truncate x = fromInteger (doubleTruncate x)
  floor x = fromInteger (if x < integerToDouble whole then whole - 1 else whole)
    where
      whole = doubleTruncate x
  ceiling x = fromInteger (if x > integerToDouble whole then whole + 1 else whole)
    where
      whole = doubleTruncate x

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat = doubleDecode
  encodeFloat m e
    | e >= 0 = ratioToDouble (integerShift m (min e 1100)) 1
    | otherwise = ratioToDouble m (integerShift 1 (negate (max e vanishing)))
    where
      -- Any smaller exponent gives zero too.
      vanishing = -1100 - integerBitLength m
  isNaN x = x /= x
  isInfinite x = abs x == 1 / 0
  isDenormalized x = x /= 0 && abs x < 2.2250738585072014e-308
  isNegativeZero x = x == 0 && 1 / x < 0
  isIEEE _ = True

instance Num Float where
  (+) = floatAdd
  (-) = floatSubtract
  (*) = floatMultiply
  negate = viaDouble negate
  abs = viaDouble abs
  signum = signOf
  fromInteger n = doubleToFloat (integerToDouble n)

instance Real Float where
  toRational x = case decodeFloat x of
    (m, e) -> timesPowerOfTwo m e

instance Fractional Float where
  (/) = floatDivide
  fromRational r = doubleToFloat (fromRational r)

instance Floating Float where
  pi = 3.1415927
  x ** y = doubleToFloat (floatToDouble x ** floatToDouble y)
  exp = viaDouble exp
  log = viaDouble log
  sqrt = viaDouble sqrt
  sin = viaDouble sin
  cos = viaDouble cos
  tan = viaDouble tan
  asin = viaDouble asin
  acos = viaDouble acos
  atan = viaDouble atan
  sinh = viaDouble sinh
  cosh = viaDouble cosh
  tanh = viaDouble tanh
  asinh = viaDouble asinh
  acosh = viaDouble acosh
  atanh = viaDouble atanh

instance RealFrac Float where
  properFraction x = (whole, doubleToFloat fraction)
    where
      (whole, fraction) = properFraction (floatToDouble x)
  truncate x = truncate (floatToDouble x)
  floor x = floor (floatToDouble x)
  ceiling x = ceiling (floatToDouble x)

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x = case doubleDecode (floatToDouble x) of
    (0, _) -> (0, 0)
    -- A Double has 29 more binary digits, and an infinity or NaN has the largest exponent of its type.
    (m, e) -> (integerShift m (-29), min 105 (e + 29))
  encodeFloat m e = doubleToFloat (encodeFloat m e)
  isNaN x = x /= x
  isInfinite x = isInfinite (floatToDouble x)
  isDenormalized x = x /= 0 && abs x < 1.17549435e-38
  isNegativeZero x = isNegativeZero (floatToDouble x)
  isIEEE _ = True

viaDouble :: (Double -> Double) -> Float -> Float
viaDouble f x = doubleToFloat (f (floatToDouble x))

-- m * 2^e in its lowest terms.
timesPowerOfTwo :: Integer -> Int -> Rational
timesPowerOfTwo m e
  | e >= 0 = integerShift m e :% 1
  | otherwise = integerShift m (negate common) :% integerShift 1 (negate e - common)
  where
    lowestBit = integerAnd m (negate m)
    common = min (negate e) (integerBitLength lowestBit - 1)
