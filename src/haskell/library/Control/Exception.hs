-- Throwing and catching exceptions.
module Control.Exception
  ( Exception (..), SomeException (..), IOException, ErrorCall (..), ArithException (..), ArrayException (..)
  , AssertionFailed (..), AsyncException (..), NonTermination (..)
  , PatternMatchFail (..), NoMethodError (..), RecConError (..), RecSelError (..), RecUpdError (..)
  , throw, throwIO, ioError, evaluate, assert, catch, catchJust, handle, handleJust, try, tryJust
  , bracket, bracket_, bracketOnError, finally, onException, mask_, uninterruptibleMask_
  ) where

import Base

{-# LACKS
  catches Handler mapException ErrorCallWithLocation TypeError throwTo mask uninterruptibleMask interruptible
  allowInterrupt getMaskingState MaskingState Unmasked MaskedInterruptible MaskedUninterruptible
  SomeAsyncException asyncExceptionFromException asyncExceptionToException NestedAtomically AllocationLimitExceeded
  BlockedIndefinitelyOnMVar BlockedIndefinitelyOnSTM CompactionFailed Deadlock
  #-}

-- Evaluates its argument when the action is run, so that a handler round the action sees what it throws.
evaluate :: a -> IO a
evaluate x = return () >>= \_ -> x `seq` return x

assert :: Bool -> a -> a
assert True x = x
assert False _ = throw (AssertionFailed "Assertion failed")

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = action `catch` \e -> maybe (throwIO e) handler (select e)

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

try :: Exception e => IO a -> IO (Either e a)
try action = fmap Right action `catch` \e -> return (Left e)

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (fmap Right action) (\reason -> return (Left reason))

onException :: IO a -> IO b -> IO a
onException action cleanUp = catchIO action (\e -> cleanUp >> throwIO e)

finally :: IO a -> IO b -> IO a
finally action cleanUp = (action `onException` cleanUp) <* cleanUp

bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \resource -> use resource `finally` release resource

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = before >> (action `finally` after)

bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracketOnError acquire release use = acquire >>= \resource -> use resource `onException` release resource

-- There are no other threads, so there is nothing to mask.
mask_, uninterruptibleMask_ :: IO a -> IO a
mask_ action = action
uninterruptibleMask_ action = action

newtype AssertionFailed = AssertionFailed String

instance Show AssertionFailed where
  show (AssertionFailed message) = message

instance Exception AssertionFailed

data ArrayException = IndexOutOfBounds String | UndefinedElement String
  deriving (Eq, Ord)

instance Show ArrayException where
  show e = case e of
    IndexOutOfBounds detail -> "array index out of range" ++ after detail
    UndefinedElement detail -> "undefined array element" ++ after detail
    where
      after detail = if null detail then "" else ": " ++ detail

instance Exception ArrayException

-- The machine throws neither this nor the next, but a program may.
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
  deriving (Eq, Ord)

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception AsyncException

data NonTermination = NonTermination

instance Show NonTermination where
  show NonTermination = "<<loop>>"

instance Exception NonTermination
