   -- A robot on a grid follows a list of commands.
   module Main where

   import Data.List (nub, maximumBy, zip4)

   data Heading = North | East | South | West deriving (Eq, Show, Enum)
   data Command = Go Int | TurnLeft | TurnRight | Repeat Int [Command]
        deriving Show
   data Robot = Robot (Int, Int) Heading deriving (Eq, Show)

   turn :: Int -> Heading -> Heading
   turn k h = toEnum $ (fromEnum h + k) `mod` 4

   obey :: Robot -> Command -> Robot
   obey r@(Robot p@(x, y) h) command
      = case command
          of TurnLeft    -> Robot p (turn (-1) h)
             TurnRight   -> Robot p (turn 1 h)
             Repeat n cs -> foldl obey r (concat (replicate n cs))
             Go n        -> let (dx, dy) = [(0, 1), (1, 0), (0, -1), (-1, 0)] !! fromEnum h
                             in Robot (x + n * dx, y + n * dy) h

   away (Robot (x, y) _) = abs x + abs y

   main
      = do let route = [TurnLeft, Go 3, Repeat 3 [TurnRight, Go 2], Go (-1)]
               trail = scanl obey (Robot (0, 0) North) route
           print route
           print (last trail)
           print (maximumBy (\a b -> compare (away a) (away b)) (take 3 trail))
           print (nub [h | Robot _ h <- trail])
           print (zip4 [1 .. 2] "ab" trail (map away trail))
