infixl 6 :+:
infixl 7 :*:
infixr 8 :^

data E = X | K Integer | E :+: E | E :*: E | E :^ Integer
  deriving (Eq, Show)

d :: E -> E
d X         = K 1
d (K _)     = K 0
d (a :+: b) = d a :+: d b
d (a :*: b) = d a :*: b :+: a :*: d b
d (a :^ n)  = K n :*: a :^ (n-1) :*: d a

simp (a :+: b) = case (simp a, simp b) of
                   (K 0, y)   -> y
                   (x, K 0)   -> x
                   (K m, K n) -> K (m+n)
                   (x, y)     -> x :+: y
simp (a :*: b) = case (simp a, simp b) of
                   (x, y) | K 0 `elem` [x, y] -> K 0
                          | x == K 1          -> y
                          | y == K 1          -> x
                   (x, y) -> x :*: y
simp (a :^ 1)  = simp a
simp e         = e

at X v = v
at (K n) _ = n
at (a :+: b) v = a `at` v + b `at` v
at (a :*: b) v = a `at` v * b `at` v
at (a :^ n) v = (a `at` v) ^ n

main = do
  let f = X :^ 2 :+: K (-3) :*: X
  print f
  print (simp (d f))
  print (map (d f `at`) [-2 .. 2])
