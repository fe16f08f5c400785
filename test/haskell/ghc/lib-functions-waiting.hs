import Control.Exception
import System.IO
import System.IO.Error
import Test.QuickCheck
import Text.Show.Functions

data Step = Step String (Int -> Int) deriving Show

main :: IO ()
main = do
  print (Step "next" succ, Just not, [words])
  quickCheck (\p xs -> all p (filter p (xs :: [Int])))
  hWaitForInput stdin (-1) >>= print
  getLine >>= putStrLn
  try (hWaitForInput stdin 10) >>= either (print . isEOFError) (const (putStrLn "more"))
