{- Quicksort, three ways.
   {- The pivot is always the first element. -}
-}
import Data.List (partition)

qsort :: Ord a => [a] -> [a]
qsort []     = []
qsort (x:xs) = qsort smaller ++ [x] ++ qsort larger
               where
                  smaller = [a | a <- xs, a <= x]
                  larger  = [b | b <- xs, b > x]

qsort' :: Ord a => [a] -> [a]
qsort' [] = []
qsort' (p:rest) = let (lo, hi) = partition (< p) rest in qsort' lo ++ p : qsort' hi

qsort'' [] acc = acc
qsort'' (p:r) acc = qsort'' (filter (p >) r) (p : qsort'' (filter (p <=) r) acc)

main = do
    print $ qsort [3, -5, 1, 4, -2, 1]
    print $ qsort' "the quick brown fox"
    print $ qsort'' ["pear", "", "apple", "app"] []
    print $ qsort [(2,'b'), (1,'z'), (2,'a')]
    print $ qsort [Just 3, Nothing, Just (-1)]
