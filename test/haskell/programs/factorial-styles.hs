-- Many ways to write the factorial.
fac1, fac2, fac3, fac4, fac5, fac6 :: Integer -> Integer

fac1 n = if n == 0 then 1 else n * fac1 (n - 1)

fac2 0 = 1
fac2 n = n * fac2 (pred n)

fac3 = product . enumFromTo 1

fac4 n = go n 1 where go 0 acc = acc
                      go k acc = go (k-1) $! acc*k

fac5 n = k n id
   where k 0 c = c 1
         k m c = k (m-1) (c . (m*))

fac6 = \n -> case n of { 0 -> 1; _ -> n * fac6 (n-1) }

main = do
  print [f 10 | f <- [fac1, fac2, fac3, fac4, fac5, fac6]]
  print (map ($ 0) [fac1, fac3, fac5])
  print (fac4 30)
  putStrLn ("100! has " ++ show (length (show (fac3 100))) ++ " digits")
