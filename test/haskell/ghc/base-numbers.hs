import Data.Ratio

main :: IO ()
main = do
  let signs = [(7, 2), (-7, 2), (7, -2), (-7, -2), (6, -3)]
  print [(divMod n d, quotRem n d) | (n, d) <- signs :: [(Int, Int)]]
  print [(n `div` d, n `mod` d, n `quot` d, n `rem` d) | (a, b) <- signs, let n = toInteger a * 10 ^ 20, let d = toInteger b * 3]
  print (maxBound + 1 :: Int, minBound :: Int, 2 ^ 64 :: Int, 3 ^ 50 :: Int, 2 ^ 100, fromIntegral (2 ^ 63 + 5 :: Integer) :: Int)
  print (gcd 12 (-18), gcd 0 0, lcm 4 (-6), lcm 0 3, signum (-3))
  print (abs (-3), subtract 1 5, even 0, odd (-3), 0 ^ 0)
  print (1.1 ^ 13, 1.1 ^ 100, 2 ^^ (-3), 2 ** 0.5)
  print (logBase 2 1024, sqrt 2, exp 1, pi :: Double)
  let halves = [-2.5, -1.5, -0.5, -0.2, 0, 0.5, 1.5, 2.5, 2.7, 1e20] :: [Double]
  mapM_ (\f -> print (map f halves)) [round, truncate, floor, ceiling :: Double -> Integer]
  print (map properFraction halves :: [(Integer, Double)])
  print [0, -0.0, 0.1, 0.01, 1, 1234567, 12345678, 9999999, 1e7, 0.1 + 0.2, 1.5e-10, 1e21, 5e-324, 1 / 0, -1 / 0, 0 / 0 :: Double]
  print [0.1, 1 / 3, 16777217, 1e-3, sqrt 2, pi, 0.1 + 0.2, 3.4e38, 2 ** 0.5, negate 0 :: Float]
  print (Just (-1), Just (-1.5), Just (-0.0), Just (1 % 2), Just ((-1) % 2), [-1], (-1, -2.5))
  print (decodeFloat (1.5 :: Double), decodeFloat (1.5 :: Float), decodeFloat (0 :: Float), decodeFloat (1e-45 :: Float))
  print (encodeFloat 3 (-1) :: Double, encodeFloat 1 5000 :: Double, encodeFloat 1 (-5000) :: Double, encodeFloat 5 2 :: Float)
  print (exponent 8.0, significand 8.0, scaleFloat 3 1.5, floatDigits (1 :: Float), floatRange 1.0, floatRadix 1.0)
  print [(isNaN x, isInfinite x, isNegativeZero x, isDenormalized x) | x <- [0 / 0, -1 / 0, -0.0, 1e-310, 1 :: Double]]
  print [atan2 y x | y <- [-1, -0.0, 0, 1], x <- [-1, -0.0, 0, 1 :: Double]]
  print (let nan = 0 / 0 :: Double in (nan == nan, nan < 1, compare nan 1, max nan 1, min nan 1, signum (-0.0), signum (-2.5)))
  print (toRational 0.75, toRational (0.1 :: Float), toRational 0.0, toRational (-1024.0), toRational (3 :: Int))
  print (realToFrac (0.1 :: Float) :: Double, realToFrac (0.1 :: Double) :: Float, fromRational (1 % 3) :: Double)
  print (1 % 2 + 1 % 3, 1 % 2 - 3 % 4, 2 % 3 * (3 % 4), (1 % 2) / ((-1) % 4))
  print (recip ((-2) % 3), 4 % (-6), 0 % 5, 1.25 :: Rational)
  print (numerator (6 % 8), denominator (6 % 8), compare (1 % 3) (1 % 2), [round (5 % 2), floor ((-7) % 2), ceiling (7 % 2), 0])
  print (properFraction ((-7) % 2) :: (Int, Rational), [approxRational x e | x <- [pi, -pi, 0.5, 0.001], e <- [0.01, 1e-6 :: Double]])
  print (0 - 1 :: Word, fromIntegral (-2 :: Int) :: Word, 7 `divMod` (2 :: Word), [1 .. 3 :: Word])
  print ([1 .. 5], [5 .. 1], [1, 3 .. 8], [5, 3 .. 0], take 3 [1, 1 .. 1], [2, 2 .. 1], take 3 [10, 8 ..])
  print ([maxBound - 1 :: Int ..], [maxBound - 3, maxBound - 1 :: Int ..], [minBound + 1, minBound :: Int ..], [9, 6 .. 0 :: Int])
  print ([1.0 .. 3.5], [0.1, 0.2 .. 1.0], [3, 2.5 .. 1], [0.1 .. 1 :: Float], [1 % 2 .. 2], succ 1.5, fromEnum 2.9)
  print (['a' .. 'e'], ['a', 'c' .. 'i'], take 3 ['x' ..], [False ..], [GT, EQ ..])
  print ([() ..], succ 'a', pred True, toEnum 2 :: Ordering)
  print (minBound :: (Bool, Char), maxBound :: (Ordering, (), Int), until (> 100) (* 2) 1)
