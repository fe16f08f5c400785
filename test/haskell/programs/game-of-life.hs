import Data.List (nub, sort)

type Pos   = (Int,Int)
type Board = [Pos]

glider :: Board
glider = [(1,0),(2,1),(0,2),(1,2),(2,2)]

around :: Pos -> [Pos]
around (x,y) = [(x+dx,y+dy) | dx <- [-1..1], dy <- [-1..1], (dx,dy) /= (0,0)]

step :: Board -> Board
step b = sort [p | p <- nub (concatMap around b), lives p]
   where
      lives p = case length (filter (`elem` b) (around p)) of
                   3 -> True
                   2 -> p `elem` b
                   _ -> False

times :: Int -> (a -> a) -> a -> a
times n = foldr (.) id . replicate n

draw b = unlines [[if (x,y) `elem` b then '#' else '.' | x <- [0..4]] | y <- [0..4]]

main = do
   putStrLn (draw (times 2 step glider))
   print (times 4 step glider == sort [(x+1,y+1) | (x,y) <- glider])
   print (step [(-1,0),(0,0),(1,0)])
