-- Two ways to add up a list. foldl puts every addition off until the end, and foldl' does each at once.
-- Try > with L on, then  :eval eager [1, 2, 3]

import Data.List (foldl')

lazy, eager :: [Int] -> Int
lazy xs = foldl (+) 0 xs
eager xs = foldl' (+) 0 xs

main = print (lazy [1, 2, 3])
