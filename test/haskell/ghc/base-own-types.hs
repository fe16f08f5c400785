{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving #-}
import Control.Exception hiding (ArithException (..))

newtype Age = Age Int
  deriving newtype (Show, Read, Num, Eq)
  deriving stock (Ord)

newtype Tag = Tag Int deriving stock (Show)

-- The library has an exception of this name too.
data ArithException = Mine String deriving (Show)

instance Exception ArithException

caught :: IO () -> IO ()
caught action =
  (action `catch` \(Mine text) -> putStrLn ("mine: " ++ text))
    `catch` \e -> putStrLn ("another: " ++ show (e :: SomeException))

main :: IO ()
main = do
  print (Just (Age (-3) + 1), read "4" :: Age, [Age 1], Age 1 < Age 2, Tag 1)
  caught (print (1 `div` 0))
  caught (throwIO (Mine "thrown"))
