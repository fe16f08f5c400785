-- Runs one test, whatever it throws.
module Internal.QuickCheck.Trial where

import Control.Exception
import Data.List (intercalate)
import Base (wholeString)
import Internal.QuickCheck.Property

data Outcome = Outcome
  { verdict :: Verdict
  , thrown :: Maybe SomeException
  , notes :: [Note] -- the outermost first
  , givens :: [[Argument]] -- one list for each time that values were generated
  , smaller :: [Trial]
  , repeated :: Maybe (() -> Trial) -- the innermost test of generated values
  }

decided :: Verdict -> Outcome
decided v = Outcome v Nothing [] [] [] Nothing

runTrial :: Trial -> IO Outcome
runTrial trial = (evaluate trial >>= open) `catch` \e -> return (threw e)

threw :: SomeException -> Outcome
threw e = case fromException e of
  Just Discard -> decided Skipped
  Nothing -> (decided (Fails (describe "Exception" e))) {thrown = Just e}

describe :: String -> SomeException -> String
describe heading e = case lines (show e) of
  [line] -> heading ++ ": '" ++ line ++ "'"
  several -> intercalate "\n  " ((heading ++ ":") : several)

open :: Trial -> IO Outcome
open (Decided v) = fmap decided (evaluate v)
open (Effect action) = action >>= runTrial
open (Noted note trial) = do
  inner <- runTrial trial
  return inner {notes = note : notes inner, smaller = map (Noted note) (smaller inner)}
open (Given arguments trial others) = do
  inner <- runTrial (trial ())
  return inner
    { notes = Repeats True : map (Remark . listed) arguments ++ notes inner
    , givens = arguments : givens inner
    , smaller = others ++ [Given arguments (const t) [] | t <- smaller inner]
    , repeated = Just (maybe trial id (repeated inner))
    }
open (Both first second) = runTrial first >>= \one -> case verdict one of
  Fails _ -> return one
  Holds -> runTrial second >>= \two -> return two {notes = filter isStatistic (notes one) ++ notes two}
  Skipped -> runTrial second >>= \two -> return (if failed two then two else one)
open (OneOf first second) = runTrial first >>= \one -> case verdict one of
  Holds -> return one
  Skipped -> runTrial second >>= \two -> return (if failed two then one else two)
  Fails reason -> runTrial second >>= \two -> return $ case verdict two of
    Fails other -> two
      { verdict = Fails (reason ++ ", " ++ other)
      , notes = notes one ++ Remark "" : notes two
      , givens = givens one ++ givens two
      , smaller = map (`OneOf` second) (smaller one) ++ map (OneOf first) (smaller two)
      }
    _ -> two

failed :: Outcome -> Bool
failed outcome = case verdict outcome of
  Fails _ -> True
  _ -> False

isStatistic :: Note -> Bool
isStatistic (Label _) = True
isStatistic (Class _) = True
isStatistic (Table _ _) = True
isStatistic (Coverage _ _) = True
isStatistic _ = False

-- The lines of a counterexample. Showing a value may itself throw.
testCase :: Outcome -> IO [String]
testCase outcome = sequence [evaluate (wholeString text) `catch` unshown | Remark text <- notes outcome]
  where
    unshown e = return (describe "Exception thrown while showing test case" e)
