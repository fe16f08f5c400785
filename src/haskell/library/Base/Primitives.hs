-- What the machine does by itself. Every argument is evaluated first, unless a comment says that it is lazy.
-- A String argument must be whole already: pass it through `wholeString`.
module Base where

data Int
data Integer
data Double
data Float
data Char
data IO a
data IORef a
-- The cells of an array, counted from 0.
data Vector a

infixr 0 `seq`

-- Lazy in its second argument.
foreign import prim seq :: a -> b -> b
-- The place of a value's constructor in its declaration, from 0.
foreign import prim constructorIndex :: a -> Int
foreign import prim unsafeCoerce :: a -> b
-- The fields of a value, or the cells of a Vector, in front of a list. Lazy in that list.
foreign import prim partsOnto :: a -> [b] -> [b]

-- For two numbers or two characters.
foreign import prim scalarEqual :: a -> a -> Bool
foreign import prim scalarUnequal :: a -> a -> Bool
foreign import prim scalarLess :: a -> a -> Bool
foreign import prim scalarAtMost :: a -> a -> Bool
foreign import prim scalarGreater :: a -> a -> Bool
foreign import prim scalarAtLeast :: a -> a -> Bool
foreign import prim scalarCompare :: a -> a -> Ordering

-- These wrap at 64 bits. A zero divisor gives `divideByZero`, and the quotient of minBound and -1 `overflowError`.
foreign import prim intAdd :: Int -> Int -> Int
foreign import prim intSubtract :: Int -> Int -> Int
foreign import prim intMultiply :: Int -> Int -> Int
foreign import prim intQuot :: Int -> Int -> Int
foreign import prim intRem :: Int -> Int -> Int
foreign import prim intDiv :: Int -> Int -> Int
foreign import prim intMod :: Int -> Int -> Int
foreign import prim intAnd :: Int -> Int -> Int
foreign import prim intOr :: Int -> Int -> Int
foreign import prim intXor :: Int -> Int -> Int
-- To the left, or by a negative count to the right.
foreign import prim intShift :: Int -> Int -> Int
foreign import prim intNegate :: Int -> Int
foreign import prim intAbs :: Int -> Int

foreign import prim integerAdd :: Integer -> Integer -> Integer
foreign import prim integerSubtract :: Integer -> Integer -> Integer
foreign import prim integerMultiply :: Integer -> Integer -> Integer
foreign import prim integerQuot :: Integer -> Integer -> Integer
foreign import prim integerRem :: Integer -> Integer -> Integer
foreign import prim integerDiv :: Integer -> Integer -> Integer
foreign import prim integerMod :: Integer -> Integer -> Integer
foreign import prim integerAnd :: Integer -> Integer -> Integer
foreign import prim integerOr :: Integer -> Integer -> Integer
foreign import prim integerXor :: Integer -> Integer -> Integer
foreign import prim integerShift :: Integer -> Int -> Integer
foreign import prim integerNegate :: Integer -> Integer
foreign import prim integerAbs :: Integer -> Integer
-- The number of binary digits in its magnitude.
foreign import prim integerBitLength :: Integer -> Int
-- With a minus if it is negative.
foreign import prim integerDigits :: Integer -> String

foreign import prim intToInteger :: Int -> Integer
foreign import prim integerToInt :: Integer -> Int
foreign import prim integerToDouble :: Integer -> Double
foreign import prim doubleToFloat :: Double -> Float
foreign import prim floatToDouble :: Float -> Double
-- The nearest Double to a numerator over a positive denominator.
foreign import prim ratioToDouble :: Integer -> Integer -> Double

foreign import prim doubleAdd :: Double -> Double -> Double
foreign import prim doubleSubtract :: Double -> Double -> Double
foreign import prim doubleMultiply :: Double -> Double -> Double
foreign import prim doubleDivide :: Double -> Double -> Double
foreign import prim doublePower :: Double -> Double -> Double
foreign import prim doubleNegate :: Double -> Double
foreign import prim doubleAbs :: Double -> Double
foreign import prim doubleSqrt :: Double -> Double
foreign import prim doubleExp :: Double -> Double
foreign import prim doubleLog :: Double -> Double
foreign import prim doubleSin :: Double -> Double
foreign import prim doubleCos :: Double -> Double
foreign import prim doubleTan :: Double -> Double
foreign import prim doubleAsin :: Double -> Double
foreign import prim doubleAcos :: Double -> Double
foreign import prim doubleAtan :: Double -> Double
foreign import prim doubleSinh :: Double -> Double
foreign import prim doubleCosh :: Double -> Double
foreign import prim doubleTanh :: Double -> Double
foreign import prim doubleAsinh :: Double -> Double
foreign import prim doubleAcosh :: Double -> Double
foreign import prim doubleAtanh :: Double -> Double
-- Towards zero. An infinity or NaN gives what its bits stand for, as in GHC.
foreign import prim doubleTruncate :: Double -> Integer
-- As `decodeFloat`.
foreign import prim doubleDecode :: Double -> (Integer, Int)
-- As `floatToDigits 10`, for a finite number that is not negative.
foreign import prim doubleDigits :: Double -> ([Int], Int)
foreign import prim floatDigits10 :: Float -> ([Int], Int)

-- The other operations on a Float go by way of Double.
foreign import prim floatAdd :: Float -> Float -> Float
foreign import prim floatSubtract :: Float -> Float -> Float
foreign import prim floatMultiply :: Float -> Float -> Float
foreign import prim floatDivide :: Float -> Float -> Float

foreign import prim charToInt :: Char -> Int
-- The code is not checked.
foreign import prim intToChar :: Int -> Char
-- The place of its GeneralCategory, from 0 for UppercaseLetter.
foreign import prim charCategory :: Char -> Int
foreign import prim charUpper :: Char -> Char
foreign import prim charLower :: Char -> Char

-- The spine of the list must be whole already. Its elements stay as they are.
foreign import prim vectorFromList :: [a] -> Vector a
-- Lazy in the cells. `vectorUpdate cells pairs` is a copy in which, for each (place, x) in turn, x is at that place.
-- The spine, the pairs and the places must be evaluated already, and the places are not checked.
foreign import prim vectorUpdate :: Vector a -> [(Int, a)] -> Vector a
foreign import prim vectorAt :: Vector a -> Int -> a

-- Goes to the nearest `catchIO`, or if there is none to `uncaught`.
foreign import prim raise :: SomeException -> a
-- Ends the run as stuck, with a message.
foreign import prim abort :: String -> a
-- Ends the run with an exit code.
foreign import prim exit :: Int -> a
-- Writes to standard error.
foreign import prim traceText :: String -> ()
-- The line of standard input that starts after so many characters, with its newline; "" at the end.
-- Of a long line it may give only the start.
foreign import prim inputLineAt :: Int -> String

-- These four are lazy, and are the values that IO's own rules take apart.
foreign import prim returnIO :: a -> IO a
foreign import prim bindIO :: IO a -> (a -> IO b) -> IO b
foreign import prim thenIO :: IO a -> IO b -> IO b
foreign import prim catchIO :: IO a -> (SomeException -> IO a) -> IO a

-- Writes, to stream 1 or 2, the start of the string as far as it is evaluated, and gives the rest.
foreign import prim writeEvaluated :: Int -> String -> IO String
-- How many characters of standard input have been taken.
foreign import prim getInputPosition :: IO Int
foreign import prim setInputPosition :: Int -> IO ()
-- Left has the reason: "does not exist", "permission denied", "inappropriate type" or "resource exhausted".
foreign import prim readFileText :: String -> IO (Either String String)
-- These change only the run's own copy of the file.
foreign import prim writeFileText :: String -> String -> IO ()
foreign import prim appendFileText :: String -> String -> IO ()
-- 0, 1, 2… on each call in a run, so that what is random differs from call to call and not from run to run.
foreign import prim nextSerial :: IO Int
foreign import prim programName :: IO String
foreign import prim programArguments :: IO [String]
-- Prints the command that opens the debugger on a counterexample. With Just the shown arguments of the property, that
-- is a run of its own where it can be. Otherwise it is this run at this step, so evaluate the counterexample next.
foreign import prim adviseDebugging :: Maybe [String] -> IO ()

-- Lazy in the contents.
foreign import prim newIORef :: a -> IO (IORef a)
foreign import prim readIORef :: IORef a -> IO a
foreign import prim writeIORef :: IORef a -> a -> IO ()
foreign import prim sameIORef :: IORef a -> IORef a -> Bool
