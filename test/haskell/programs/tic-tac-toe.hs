import Data.List (transpose, intersperse, elemIndices)

data Player = O | B | X deriving (Eq, Ord, Show)
type Grid = [Player]

rows :: Grid -> [[Player]]
rows [] = []
rows (a:b:c:rest) = [a,b,c] : rows rest

wins p g = any (all (== p)) (rows g ++ transpose (rows g) ++ diagonals)
  where diagonals = [map (g !!) is | is <- [[0,4,8],[2,4,6]]]

other O = X
other X = O

put p i g = before ++ p : after where (before, _:after) = splitAt i g

minimax :: Player -> Grid -> Player
minimax p g | wins O g      = O
            | wins X g      = X
            | null outcomes = B
            | otherwise     = best
  where outcomes = [minimax (other p) (put p i g) | i <- elemIndices B g]
        best     = (if p == X then maximum else minimum) outcomes

display = unlines . intersperse "-+-+-" . map (intersperse '|' . map cell) . rows
  where { cell B = ' '; cell p = head (show p) }

main = do
  let g = [X,O,X,
           B,O,B,
           B,B,B]
  putStrLn (display g)
  print [(i, minimax O (put X i g)) | i <- elemIndices B g]
