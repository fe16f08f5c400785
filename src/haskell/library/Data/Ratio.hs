-- Exact fractions.
module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Base (Ratio, denominator, numerator, (%))

-- The simplest fraction that is within the tolerance of x.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x tolerance = simplestIn (toRational x - margin) (toRational x + margin)
  where
    margin = abs (toRational tolerance)

simplestIn :: Rational -> Rational -> Rational
simplestIn low high
  | high < 0 = negate (simplestIn (negate high) (negate low))
  | low <= 0 = 0
  | whole == low = whole
  | whole + 1 <= high = whole + 1
  | otherwise = whole + recip (simplestIn (recip (high - whole)) (recip (low - whole)))
  where
    whole = fromInteger (floor low)
