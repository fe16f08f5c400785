import Control.Monad (forM_, replicateM_, unless, when, zipWithM_)

main :: IO ()
main = do
  forM_ [1 .. 4] $ \n -> do
    when (even n) (putStrLn (show n ++ " is even"))
    unless (n < 4) (putStrLn "that was the last")
  replicateM_ 2 (putStr "ha")
  zipWithM_ (\n s -> putStrLn (show n ++ ". " ++ s)) [1, 2, 3] ["one", "two"]
