import Control.Exception
import Data.Char
import Data.Ix
import Data.List
import Data.Maybe
import Data.Ratio
import System.Exit
import System.IO.Error

data Problem = TooBig Int | Missing deriving (Show)

instance Exception Problem

-- Only the first line, since GHC may add a call stack.
attempt :: IO a -> IO ()
attempt action = (action >> putStrLn "no exception") `catch` \(SomeException e) -> putStrLn (takeWhile (/= '\n') (show e))

main :: IO ()
main = do
  let none = [] :: [Int]
  mapM_ (attempt . evaluate)
    [ head none, last none, sum (tail none), sum (init none), none !! 0, [1] !! (-1), maximum none, minimum none
    , foldr1 (+) none, foldl1 (+) none, foldl1' (+) none, head (cycle none), maximumBy compare none, maximum Nothing
    , foldr1 (+) Nothing, genericIndex none 0, fromJust Nothing, read "x", undefined, error "mine", 1 `div` 0, 1 `mod` 0
    , fst (divMod 1 0), minBound `div` (-1), 2 ^ (-1), numerator (1 % 0), succ maxBound, ord (chr (-1)), digitToInt 'x'
    , ord (intToDigit 16), fromEnum (succ True), fromEnum (toEnum 3 :: Ordering), index (1, 3) (4 :: Int)
    , index ((0, 0), (1, 1)) (2 :: Int, 0 :: Int), assert False 1, throw (TooBig 3), 1
    ]
  try (evaluate (1 `div` 0)) >>= \result -> print (result :: Either ArithException Int)
  try (throwIO Missing) >>= \result -> print (result :: Either Problem ())
  try (exitWith (ExitFailure 2)) >>= \result -> print (result :: Either ExitCode ())
  handle (\(TooBig n) -> print n) (handle (\(ErrorCall _) -> putStrLn "wrong handler") (throwIO (TooBig 5)))
  handle (\(PatternMatchFail _) -> putStrLn "no match") (evaluate (case none of [x] -> x) >>= print)
  tryJust (\e -> if e == DivideByZero then Just "zero" else Nothing) (evaluate (1 `mod` 0)) >>= print
  print (fromException (toException Overflow) :: Maybe ArithException, fromException (toException Overflow) :: Maybe Problem)
  putStrLn (displayException (toException Missing))
  attempt (return (error "never looked at"))
  attempt (evaluate (throwIO Missing :: IO ()))
  attempt (bracket (putStrLn "open" >> return 1) (\_ -> putStrLn "close") (\n -> throwIO (TooBig n)))
  attempt (putStrLn "work" `finally` putStrLn "tidy")
  attempt (putStrLn "work" `onException` putStrLn "not run")
  attempt (fail "failed")
  attempt (exitWith (ExitFailure 0))
  attempt (readIO "x" :: IO Int)
  attempt (readFile "no-such-file.txt")
  attempt (ioError (mkIOError doesNotExistErrorType "here" Nothing (Just "name")))
  readFile "no-such-file.txt" `catchIOError` (\e -> print (isDoesNotExistError e, isEOFError e, ioeGetFileName e, ioeGetErrorString e) >> return "")
  tryIOError (ioError (userError "oops")) >>= either (\e -> print (isUserError e, ioeGetErrorString e, e == userError "oops")) return
