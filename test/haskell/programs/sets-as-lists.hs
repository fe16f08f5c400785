import Data.List (sort, nub, intersect, union, (\\))

newtype Set a = Set [a]
  deriving (Eq, Ord, Show)

infixl 6 \/
infixl 7 /\
infix 4 `subset`

set :: Ord a => [a] -> Set a
set = Set . sort . nub

Set a \/ Set b = set (a `union` b)
Set a /\ Set b = set (a `intersect` b)

subset (Set a) (Set b) = null (a \\ b)

power (Set xs) = set (map Set (foldr (\x r -> r ++ map (x:) r) [[]] xs))

closure :: (Eq a, Ord a) => Set (a, a) -> Set (a, a)
closure r@(Set ps) | r' == r   = r
                   | otherwise = closure r'
  where r' = r \/ set [(a, d) | (a, b) <- ps, (c, d) <- ps, b == c]

main = do
  print (set [3,1,3] \/ set [2..6] /\ set [0,2..10])
  print (set "ab" /\ set "cd")
  print (set "hat" `subset` set "that" \/ set "x")
  print (power (set "abc"))
  print (closure (set [(1,2),(2,3),(3,4)]))
