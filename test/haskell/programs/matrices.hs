import Data.List (transpose)

type Vector = [Integer]
type Matrix = [Vector]

infixl 7 <.>, |*|
infixl 6 |+|

(<.>) :: Vector -> Vector -> Integer
u <.> v = sum (zipWith (*) u v)

(|+|), (|*|) :: Matrix -> Matrix -> Matrix
(|+|) = zipWith (zipWith (+))
a |*| b = [map (row <.>) (transpose b) | row <- a]

identity n = [[if i == j then 1 else 0 | j <- [1..n]] | i <- [1..n]]

power m k = foldr (|*|) (identity (length m)) (replicate k m)

det :: Matrix -> Integer
det [[x]] = x
det (r:rs) = sum [(-1)^j * r!!j * det (map (without j) rs) | j <- [0..length r-1]]
  where without j xs = take j xs ++ drop (j+1) xs

m = [ [ 2, -3,  1 ]
    , [ 2,  0, -1 ]
    , [ 1,  4,  5 ] ]

main = do
  print (m |+| m |*| identity 3)
  print (det m, det (m |*| transpose m))
  print (power [[1,1],[1,0]] 50)
