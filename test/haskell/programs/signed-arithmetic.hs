-- How do minus signs, div and quot behave? Predict each line first.
sign :: Int -> String
sign (-1) = "minus one"
sign 0    = "zero"
sign n | n < -1    = "negative"
       | otherwise = "positive"

pairs :: [(Int, Int)]
pairs = [(a, b) | a <- [7, -7], b <- [2, -2]]

main = do
  print (map (uncurry divMod) pairs)
  print (map (uncurry quotRem) pairs)
  print (-7 `div` 2, (-7) `div` 2, - 2 ^ 2, (-2) ^ 2)
  print (2 ^ 3 ^ 2, 10 - 3 - 2, -1 + 2, negate 3 * (-4))
  print (map (subtract 1) [0, 1], map (1 -) [0, 5], map (+ (-1)) [0])
  print (map sign [-2 .. 1])
  print ([5, 3 .. -4], [-1, -2 .. 0], [3 .. 1])
  print (Just (-3), [Left (-1), Right (abs (-2))], signum (-9))
  print (0xFF + 0o17, fromIntegral (length pairs) * (2 ^ 40 :: Integer))
