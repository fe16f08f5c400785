-- Numbers as functions, and other higher-order exercises.
type Church a = (a -> a) -> a -> a

zero :: Church a
zero = const id

suc :: Church a -> Church a
suc n f = f . n f

add m n f = m f . n f
mul m n = m . n

church :: Int -> Church a
church 0 = zero
church k = suc (church (k - 1))

unchurch n = n (+ 1) (0 :: Int)

twice f = f . f

infixl 0 |>
x |> f = f x

(f `after` g) x = f (g x)

main = do
  print (unchurch (church 3 `add` church 4), unchurch (church 3 `mul` church 4))
  print (church 3 ('*' :) "", zero ('*' :) "")
  print (twice twice twice (+ 2) 0)
  print ([1 .. 10] |> filter odd |> map (^ 2) |> sum)
  print (curry fst 1 'x', (show `after` uncurry (*)) (6, 7), map ((,) 'k') [1, 2])
  print (zipWith3 (,,) [1, 2] "ab" [True, False], zipWith ($) [(2 ^), (^ 2)] [5, 5])
