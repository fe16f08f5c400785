import Control.Exception
import Control.Monad
import Data.IORef
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\e -> print (e :: IOException)) print

main :: IO ()
main = do
  hSetBuffering stdout NoBuffering
  putStr "Name? " >> hFlush stdout
  getLine >>= \name -> putStrLn ("Hello, " ++ name)
  count <- readLn
  numbers <- replicateM count readLn
  print (sum numbers :: Int)
  hLookAhead stdin >>= print
  replicateM 2 getChar >>= print
  hGetLine stdin >>= hPrint stdout
  isEOF >>= print
  attempt (hGetLine stdout)
  attempt (hPutStr stdin "x")
  rest <- getContents
  attempt getLine
  print (lines rest)
  total <- newIORef 0
  forM_ [1 .. 10] $ \n -> modifyIORef' total (+ n)
  atomicModifyIORef total (\n -> (n * 2, n)) >>= print
  other <- newIORef undefined
  modifyIORef other (+ 1)
  readIORef total >>= \n -> print (n, total == total, total == other)
  zipWithM_ (\n c -> putStr (replicate n c)) [1 ..] "abc" >> putChar '\n'
  (putStr "a" >> return "x") <> (putStr "b" >> return "y") >>= putStrLn
  print (stdin, stdout == stderr, [ReadMode ..], BlockBuffering (Just 1))
