-- Exact fractions without the library.
infix 7 :/
data Fraction = Integer :/ Integer deriving (Eq, Show)

infixl 6 +., -.
infix 7 %

(%) :: Integer -> Integer -> Fraction
_ % 0 = error "zero denominator"
n % d = (signum d * n `div` g) :/ (abs d `div` g) where g = gcd n d

(a :/ b) +. (c :/ d) = (a*d + c*b) % (b*d)
x -. (c :/ d)        = x +. (-c) :/ d

continued (n :/ d) = let (q, r) = divMod n d
                         rest   = continued (d % r)
                     in q : if r == 0 then [] else rest

egyptian (0 :/ _) = []
egyptian f@(n :/ d) = k : egyptian (f -. 1 % k)
  where k = (d + n - 1) `div` n

main = do
  print (1 % 2 +. 1 % 3 -. 1 % 6)
  print (Just (foldr1 (+.) (map (1 %) [1..20])))
  print (continued (415 % 93), continued (7 % (-3)))
  print (egyptian (5 % 121))
