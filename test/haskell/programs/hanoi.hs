data Peg = A | B | C deriving (Show, Eq, Enum)
type Move = (Peg, Peg)

hanoi :: Int -> Peg -> Peg -> Peg -> [Move]
hanoi 0 _ _ _ = []
hanoi n from to via =
     hanoi (n-1) from via to
  ++ [(from, to)]
  ++ hanoi (n-1) via to from

play :: [[Int]] -> Move -> [[Int]]
play pegs (from, to) = zipWith update [A ..] pegs
  where disc = head (pegs !! fromEnum from)
        update p ds | p == from = tail ds
                    | p == to   = disc : ds
                    | True      = ds

describe (f, t) = "move " ++ show f ++ " -> " ++ show t

main = do
  print (hanoi 3 A C B)
  putStrLn . unlines . map describe $ hanoi 2 A B C
  print (foldl play [[1..5], [], []] (hanoi 5 A C B))
  print (length (hanoi 8 A B C))
