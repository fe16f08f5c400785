import Prelude hiding (gcd)
import qualified Prelude as P

gcd :: Integer -> Integer -> Integer
gcd a 0 = abs a
gcd a b = Main.gcd b (a `P.rem` b)

egcd :: Integer -> Integer -> (Integer, Integer, Integer)
egcd a b = if b == 0 then (a, 1, 0) else (g, y, x - q * y)
  where (q, r)    = quotRem a b
        (g, x, y) = egcd b r

powMod :: Integer -> Integer -> Integer -> Integer
powMod _ 0 _ = 1
powMod b e m | odd e = b * sq `mod` m
             | even e = sq
  where sq = powMod b (e `div` 2) m ^ 2 `mod` m

main = do
  print (gcd 1071 (-462), P.gcd 1071 462, foldr lcm 1 [1..20])
  print (egcd 240 46)
  let (_, d, _) = egcd 17 3120
      cipher    = powMod 65 17 3233
  print (cipher, powMod cipher (d `mod` 3120) 3233)
