import Data.List (inits, tails)

--------------------------------------------------
-- Specification: try every segment.
--------------------------------------------------
segments :: [a] -> [[a]]
segments = concat . map inits . tails

mssSpec, mss :: [Int] -> Int
mssSpec = maximum . map sum . segments

--------------------------------------------------
-- | The linear version, by the scan lemma.
--------------------------------------------------
mss = maximum . scanr (<+) 0
  where infixr 5 <+
        x <+ y = 0 `max` (x + y)

samples :: [[Int]]
samples = [[], [-3,-1], [-2,1,-3,4,-1,2,1,-5,4], [31,-41,59,26,-53,58,97,-93,-23,84]]

main = print (map mss samples, map mssSpec samples == map mss samples, segments "ab")
