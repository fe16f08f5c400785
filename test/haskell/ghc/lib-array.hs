import Control.Exception
import Data.Array

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

distance :: String -> String -> Int
distance xs ys = table ! (length xs, length ys)
  where
    table = array limits [(place, cell place) | place <- range limits]
    limits = ((0, 0), (length xs, length ys))
    cell (i, 0) = i
    cell (0, j) = j
    cell (i, j) =
      minimum [table ! (i - 1, j) + 1, table ! (i, j - 1) + 1, table ! (i - 1, j - 1) + fromEnum (xs !! (i - 1) /= ys !! (j - 1))]

main :: IO ()
main = do
  let a = listArray (1, 4) "abcdef" :: Array Int Char
      fibs = listArray (0, 90) (0 : 1 : [fibs ! (n - 1) + fibs ! (n - 2) | n <- [2 ..]]) :: Array Int Integer
  print (a, Just a, a ! 2, bounds a, indices a, elems a, assocs a)
  print (a // [(2, 'x'), (4, 'y'), (2, 'z')], a, fmap succ a, ixmap (0, 1) (+ 2) a)
  print (accumArray (+) 0 ('a', 'c') (zip "abacab" [1 ..]), accum (flip (:)) (fmap (: []) a) [(1, 'x'), (1, 'y')])
  print (fibs ! 90, distance "kitten" "sitting", length a, maximum a, foldr (:) [] a, sum fibs, null a)
  print (listArray (-1, 0) [-1, 2], listArray (1, 0) "", array (False, True) [(True, 1), (False, 0)])
  print (a == a, compare a (a // [(4, 'a')]), listArray (1, 0) "" == listArray (5, 2) "", read (show a) == a)
  print (traverse (\c -> [c, succ c]) (listArray (0, 1) "ax"))
  attempt (listArray (1, 3) "ab" ! 3)
  attempt (listArray ((0, 0), (1, 1)) "abcd" ! (2, 2))
  attempt (listArray ('a', 'b') "ab" ! 'c')
  attempt (bounds (array ('a', 'b') [('c', 1)]))
  attempt (bounds (listArray (1, 2) [error "lazy", error "lazy"] // [(1, error "lazy")]))
  attempt (bounds (accumArray (\_ _ -> error "strict" :: Int) 0 (1, 2) [(1, ())]))
