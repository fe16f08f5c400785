-- Coefficients are stored lowest power first.
newtype Poly = P [Int] deriving (Eq, Show)

norm :: [Int] -> Poly
norm = P . reverse . dropWhile (==0) . reverse

addL (a:as) (b:bs) = a+b : addL as bs
addL as [] = as
addL [] bs = bs

add (P a) (P b) = norm (addL a b)
mul (P a) (P b) = norm (foldr (\c r -> addL (map (c*) b) (0:r)) [] a)
deriv (P cs) = norm (drop 1 (zipWith (*) [0..length cs] cs))
horner (P cs) x = foldr (\c r -> c + x*r) 0 cs

render (P []) = "0"
render (P cs) = unwords (reverse [term c e | (c,e) <- zip cs [0..length cs], c /= 0])
  where
  term c e = sign ++ body e
    where
    sign = if signum c < 0 then "-" else "+"
    body 0 = show (abs c)
    body 1 = body 0 ++ "x"
    body n = body 1 ++ '^' : show n

main = do
  let p = P [-1,1]
      cube = p `mul` p `mul` p
  print cube
  putStrLn (render cube)
  putStrLn (render (deriv cube))
  print (add p (P [1,-1]), map (horner cube) [-1..3])
