-- Throwing and catching, and the exceptions that the language itself throws.
module Base where

-- The compiler makes every instance. The argument is never looked at.
class Typeable a where
  typeName :: a -> String

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException e = SomeException (Thrown (typeName e) (\d -> showsPrec d e) (displayException e) (unsafeCoerce e))
  fromException (SomeException (Thrown name _ _ payload)) = ifTypeIs name (unsafeCoerce payload)
  displayException e = show e

ifTypeIs :: Typeable a => String -> a -> Maybe a
ifTypeIs name x = if typeName x == name then Just x else Nothing

-- It has one field, as in GHC, so that a handler can match `SomeException e` and show e.
data SomeException = SomeException Thrown

-- An exception of any type: the name of the type, how to show it, how to display it, and the value itself.
data Thrown = Thrown String (Int -> ShowS) String Payload

-- Stands for the type that `Thrown` names.
data Payload

instance Show Thrown where
  showsPrec d (Thrown _ shower _ _) = shower d

instance Exception Thrown where
  toException thrown = SomeException thrown
  fromException (SomeException thrown) = Just thrown
  displayException (Thrown _ _ text _) = text

instance Show SomeException where
  showsPrec d (SomeException thrown) = showsPrec d thrown

instance Exception SomeException where
  toException e = e
  fromException e = Just e
  displayException (SomeException thrown) = displayException thrown

throw :: Exception e => e -> a
throw e = raise (toException e)

-- Throws when the action is run, not when it is evaluated.
throwIO :: Exception e => e -> IO a
throwIO e = return () >>= \_ -> throw e

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = catchIO action (\caught -> case fromException caught of
  Just e -> handler e
  Nothing -> raise caught)

-- What becomes of an exception that nothing catches.
uncaught :: SomeException -> a
uncaught e = case fromException e of
  Just ExitSuccess -> exit 0
  Just (ExitFailure code) -> exit code
  Nothing -> abort (wholeString (show e))

error :: String -> a
error message = throw (ErrorCall message)

errorWithoutStackTrace :: String -> a
errorWithoutStackTrace = error

undefined :: a
undefined = error "Prelude.undefined"

divideByZero, overflowError :: a
divideByZero = throw DivideByZero
overflowError = throw Overflow

patternFail, noMethod, missingField, noField :: String -> a
patternFail message = throw (PatternMatchFail message)
noMethod message = throw (NoMethodError message)
missingField message = throw (RecConError message)
noField message = throw (RecSelError message)

data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show, Read)

instance Exception ExitCode

data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Exception ArithException

data ErrorCall = ErrorCall String
  deriving (Eq, Ord)

instance Show ErrorCall where
  show (ErrorCall message) = message

instance Exception ErrorCall

newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  show (PatternMatchFail message) = message

instance Exception PatternMatchFail

newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  show (NoMethodError message) = message

instance Exception NoMethodError

newtype RecConError = RecConError String

instance Show RecConError where
  show (RecConError message) = message

instance Exception RecConError

newtype RecSelError = RecSelError String

instance Show RecSelError where
  show (RecSelError message) = message

instance Exception RecSelError

newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  show (RecUpdError message) = message

instance Exception RecUpdError
