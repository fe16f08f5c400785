import Control.Monad (replicateM)
import Data.List (nub)
import System.Random

survey :: StdGen -> IO ()
survey g = do
  print (g, split g, fst (next g))
  mapM_ (\limits -> print (take 4 (randomRs limits g), snd (randomR limits g))) [(1, 6), (6, 1), (3, 3), (-100, 100), (minBound, maxBound :: Int)]
  mapM_ (\limits -> print (take 3 (randomRs limits g))) [(1, 6), (5, -5), (0, 2 ^ 40), (0, 2 ^ 64 - 1), (0, 2 ^ 64), (1, 10 ^ 50 :: Integer)]
  print (take 8 (randomRs ('a', 'z') g), take 3 (randomRs ('z', 'a') g), randomR ('a', 'a') g, take 2 (randoms g :: String))
  print (take 8 (randoms g :: [Bool]), take 4 (randomRs (False, True) g), take 2 (randoms g :: [Int]), take 2 (randoms g :: [Integer]))
  print (take 3 (randoms g :: [Double]), take 3 (randomRs (-1, 5 :: Double) g), take 3 (randoms g :: [Float]), take 3 (randomRs (1, 2 :: Float) g))
  print (fst (randomR ((1, 'a'), (9 :: Int, 'z')) g), fst (random g) :: (Bool, Int, Bool), fst (uniformR (1, 6 :: Int) g), fst (uniform g) :: Bool)

main :: IO ()
main = do
  mapM_ (survey . mkStdGen) [0, 42, -7]
  rolls <- replicateM 30 (randomRIO (1, 6 :: Int))
  print (all (`elem` [1 .. 6]) rolls, length (nub rolls) > 2)
