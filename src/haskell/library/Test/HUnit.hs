-- Unit tests. A failure is reported without the place in the source that HUnit adds.
module Test.HUnit
  ( Assertion, assertFailure, assertBool, assertEqual, assertString, Assertable (..), AssertionPredicable (..), ListAssertable (..)
  , (@?), (@=?), (@?=), Test (..), Testable (..), (~?), (~=?), (~?=), (~:), Counts (..), showCounts, testCaseCount
  , runTestTT, runTestTTAndExit
  ) where

{-# LACKS AssertionPredicate Node Path State PutText ReportProblem ReportStart performTest putTextToHandle putTextToShowS
  runTestText showPath testCasePaths #-}

import Control.Exception (Exception (fromException), catch, throwIO)
import Control.Monad (foldM, unless)
import Data.List (intercalate)
import System.Exit (exitFailure, exitSuccess)
import System.IO (hPutStrLn, stderr)

infix 1 @?, @=?, @?=, ~?, ~=?, ~?=
infixr 0 ~:

type Assertion = IO ()

newtype HUnitFailure = HUnitFailure String deriving Show

instance Exception HUnitFailure

assertFailure :: String -> IO a
assertFailure message = throwIO (HUnitFailure message)

assertBool :: String -> Bool -> Assertion
assertBool message holds = unless holds (assertFailure message)

assertString :: String -> Assertion
assertString message = assertBool message (null message)

assertEqual :: (Eq a, Show a) => String -> a -> a -> Assertion
assertEqual preface expected actual = assertBool (intercalate "\n" (filter (not . null) report)) (actual == expected)
  where
    report = [preface, "expected: " ++ show expected, " but got: " ++ show actual]

class Assertable t where
  assert :: t -> Assertion

instance Assertable () where assert = return
instance Assertable Bool where assert = assertBool ""
instance ListAssertable t => Assertable [t] where assert = listAssert
instance Assertable t => Assertable (IO t) where assert action = action >>= assert

class ListAssertable t where
  listAssert :: [t] -> Assertion

instance ListAssertable Char where listAssert = assertString

class AssertionPredicable t where
  assertionPredicate :: t -> IO Bool

instance AssertionPredicable Bool where assertionPredicate = return
instance AssertionPredicable t => AssertionPredicable (IO t) where assertionPredicate action = action >>= assertionPredicate

(@?) :: AssertionPredicable t => t -> String -> Assertion
condition @? message = assertionPredicate condition >>= assertBool message

(@=?), (@?=) :: (Eq a, Show a) => a -> a -> Assertion
expected @=? actual = assertEqual "" expected actual
actual @?= expected = assertEqual "" expected actual

data Test = TestCase Assertion | TestList [Test] | TestLabel String Test

instance Show Test where
  show (TestCase _) = "TestCase _"
  show (TestList tests) = "TestList " ++ show tests
  show (TestLabel name inner) = "TestLabel " ++ name ++ " " ++ show inner

class Testable t where
  test :: t -> Test

instance Testable Test where test t = t
instance Assertable t => Testable (IO t) where test action = TestCase (assert action)
instance Testable t => Testable [t] where test ts = TestList (map test ts)

(~?) :: AssertionPredicable t => t -> String -> Test
condition ~? message = TestCase (condition @? message)

(~=?), (~?=) :: (Eq a, Show a) => a -> a -> Test
expected ~=? actual = TestCase (expected @=? actual)
actual ~?= expected = TestCase (actual @?= expected)

(~:) :: Testable t => String -> t -> Test
name ~: t = TestLabel name (test t)

-- Each assertion, with the labels and places that lead to it.
flattened :: Test -> [([String], Assertion)]
flattened (TestCase assertion) = [([], assertion)]
flattened (TestList tests) = concat (zipWith (within . show) [0 :: Int ..] tests)
flattened (TestLabel name inner) = within (if ':' `elem` name || show name /= "\"" ++ name ++ "\"" then show name else name) inner

within :: String -> Test -> [([String], Assertion)]
within step inner = [(step : path, assertion) | (path, assertion) <- flattened inner]

testCaseCount :: Test -> Int
testCaseCount t = length (flattened t)

data Counts = Counts {cases :: Int, tried :: Int, errors :: Int, failures :: Int} deriving (Eq, Show, Read)

showCounts :: Counts -> String
showCounts (Counts total done broken wrong) =
  "Cases: " ++ show total ++ "  Tried: " ++ show done ++ "  Errors: " ++ show broken ++ "  Failures: " ++ show wrong

runTestTT :: Test -> IO Counts
runTestTT t = do
  counts <- foldM run (Counts (testCaseCount t) (testCaseCount t) 0 0) (flattened t)
  hPutStrLn stderr (showCounts counts)
  return counts
  where
    run counts (path, assertion) = (assertion >> return counts) `catch` \e -> case fromException e of
      Just (HUnitFailure message) -> report "Failure" path message >> return counts {failures = failures counts + 1}
      Nothing -> report "Error" path (show e) >> return counts {errors = errors counts + 1}
    report kind path message = hPutStrLn stderr ("### " ++ kind ++ place kind path ++ "\n" ++ message)
    place _ [] = ":"
    place kind path = " in:" ++ replicate (8 - length kind) ' ' ++ intercalate ":" path

runTestTTAndExit :: Test -> IO ()
runTestTTAndExit t = runTestTT t >>= \counts -> if errors counts + failures counts == 0 then exitSuccess else exitFailure
