-- Tests a property many times, and shrinks the first counterexample.
module Internal.QuickCheck.Run
  ( Args (..), Result (..), stdArgs, isSuccess, quickCheck, quickCheckWith, quickCheckResult, quickCheckWithResult
  , verboseCheck, verboseCheckWith, verboseCheckResult, verboseCheckWithResult
  ) where

import Control.Exception (SomeException, catch, evaluate, try)
import Control.Monad (unless, void, when)
import Data.Map (Map)
import qualified Data.Set as Set
import Base (adviseDebugging, wholeString)
import Internal.QuickCheck.Gen
import Internal.QuickCheck.Property
import Internal.QuickCheck.Report
import Internal.QuickCheck.Trial

data Args = Args
  {replay :: Maybe (Seed, Int), maxSuccess :: Int, maxDiscardRatio :: Int, maxSize :: Int, chatty :: Bool, maxShrinks :: Int}
  deriving (Show, Read)

stdArgs :: Args
stdArgs = Args {replay = Nothing, maxSuccess = 100, maxDiscardRatio = 10, maxSize = 100, chatty = True, maxShrinks = maxBound}

data Result
  = Success
      { numTests :: Int, numDiscarded :: Int, labels :: Map [String] Int, classes :: Map String Int
      , tables :: Map String (Map String Int), output :: String }
  | GaveUp
      { numTests :: Int, numDiscarded :: Int, labels :: Map [String] Int, classes :: Map String Int
      , tables :: Map String (Map String Int), output :: String }
  | Failure
      { numTests :: Int, numDiscarded :: Int, numShrinks :: Int, numShrinkTries :: Int, numShrinkFinal :: Int
      , usedSeed :: Seed, usedSize :: Int, reason :: String, theException :: Maybe SomeException, output :: String
      , failingTestCase :: [String], failingLabels :: [String], failingClasses :: Set.Set String }
  | NoExpectedFailure
      { numTests :: Int, numDiscarded :: Int, labels :: Map [String] Int, classes :: Map String Int
      , tables :: Map String (Map String Int), output :: String }
  deriving Show

isSuccess :: Result -> Bool
isSuccess Success {} = True
isSuccess _ = False

quickCheck, verboseCheck :: Testable prop => prop -> IO ()
quickCheck p = quickCheckWith stdArgs p
verboseCheck p = verboseCheckWith stdArgs p

quickCheckWith, verboseCheckWith :: Testable prop => Args -> prop -> IO ()
quickCheckWith args p = void (quickCheckWithResult args p)
verboseCheckWith args p = void (verboseCheckWithResult args p)

quickCheckResult, verboseCheckResult :: Testable prop => prop -> IO Result
quickCheckResult p = quickCheckWithResult stdArgs p
verboseCheckResult p = verboseCheckWithResult stdArgs p

quickCheckWithResult, verboseCheckWithResult :: Testable prop => Args -> prop -> IO Result
quickCheckWithResult args p = check args (arity p) (trialOf p)
verboseCheckWithResult args p = check args (arity p) (trialOf (verbose p))

data Progress = Progress {passed :: !Int, discarded :: !Int, discardedLately :: !Int, tally :: !Tally}

check :: Args -> Int -> Gen Trial -> IO Result
check args parameters gen = test (maybe (scramble 1) fst (replay args)) (Progress 0 0 0 noTally)
  where
    test seed before = do
      let size = sizeFor args before
      outcome <- attempt args (unGen gen (leftSeed seed) size)
      let wanted = head ([count | TestCount count <- notes outcome] ++ [maxSuccess args])
          repeats = head ([more | Repeats more <- notes outcome] ++ [False])
          continue now
            | passed now >= wanted || not repeats && passed now > passed before = succeed args outcome now
            | discarded now >= maxDiscardRatio args * max wanted (maxSuccess args) || not repeats = giveUp args now
            | otherwise = test (rightSeed seed) now
          failWith = failure args parameters before seed size
      case verdict outcome of
        Fails _ -> failWith outcome
        Skipped -> continue before {discarded = discarded before + 1, discardedLately = discardedLately before + 1}
        Holds -> try (evaluate (counted (notes outcome) (tally before))) >>= \case
          Right sums -> continue (Progress (passed before + 1) (discarded before) 0 sums)
          Left e -> failWith outcome {verdict = Fails (describe "Exception" e), thrown = Just e}

-- Sizes climb from 0 to the greatest, in larger strides if too few tests remain to visit each.
sizeFor :: Args -> Progress -> Int
sizeFor Args {replay = Just (_, size)} (Progress 0 0 _ _) = size
sizeFor args now = min greatest (climbed + discardedLately now `div` 10)
  where
    greatest = max 1 (maxSize args)
    place = passed now `mod` greatest
    remaining = maxSuccess args - (passed now - place)
    climbed = if remaining > 0 && remaining < greatest then place * greatest `div` remaining else place

say :: Args -> String -> IO ()
say args text = when (chatty args) (putStr text)

attempt :: Args -> Trial -> IO Outcome
attempt args trial = do
  outcome <- runTrial trial
  unless (null [() | Verbose <- notes outcome]) $ do
    values <- testCase outcome
    say args (unlines (heading (verdict outcome) : values ++ [""]))
  return outcome
  where
    heading Holds = "Passed:"
    heading (Fails _) = "Failed:"
    heading Skipped = "Skipped (precondition false):"

expectsFailure :: Outcome -> Bool
expectsFailure outcome = not (null [() | ExpectsFailure <- notes outcome])

type Ending = Int -> Int -> Map [String] Int -> Map String Int -> Map String (Map String Int) -> String -> Result

finish :: Args -> Progress -> Ending -> String -> String -> IO Result
finish args (Progress tests skipped _ sums) ending opening closing = do
  let count = quantity tests "test" ++ concat ["; " ++ show skipped ++ " discarded" | skipped > 0]
      text = opening ++ count ++ closing ++ passedReport tests sums
  say args text
  return (ending tests skipped (labelCounts sums) (classCounts sums) (tableCounts sums) text)

succeed :: Args -> Outcome -> Progress -> IO Result
succeed args outcome now
  | expectsFailure outcome = finish args now NoExpectedFailure "*** Failed! Passed " " (expected failure)"
  | otherwise = finish args now Success "+++ OK, passed " ""

giveUp :: Args -> Progress -> IO Result
giveUp args now = finish args now GaveUp "*** Gave up! Passed only " " tests"

data Shrunk = Shrunk {smallest :: Outcome, steps :: !Int, misses :: !Int, lastMisses :: !Int}

-- Moves to the first smaller test that also fails, until there is none.
shrunk :: Args -> Outcome -> IO Shrunk
shrunk args first = search (Shrunk first 0 0 0) (candidates first)
  where
    candidates outcome = if null [() | NoShrinking <- notes outcome] then smaller outcome else []
    search now trials
      | steps now + misses now + lastMisses now >= maxShrinks args = return now
      | otherwise = (evaluate trials `catch` \e -> const (return []) (e :: SomeException)) >>= \case
          [] -> return now
          trial : rest -> attempt args trial >>= \outcome ->
            if failed outcome
              then search (Shrunk outcome (steps now + 1) (misses now + lastMisses now) 0) (candidates outcome)
              else search now {lastMisses = lastMisses now + 1} rest

failure :: Args -> Int -> Progress -> Seed -> Int -> Outcome -> IO Result
failure args parameters before seed size first = do
  Shrunk outcome shrinks missed missedLast <- shrunk args first
  values <- testCase outcome
  let tests = passed before + 1
      Fails why = verdict outcome
      opening = if expectsFailure outcome then "+++ OK, failed as expected." else "*** Failed!"
      heading = unlines (failedHeading opening why tests shrinks)
      text = heading ++ unlines values
      sums = tally before
      explain (Remark _ : rest) (value : others) = say args (value ++ "\n") >> explain rest others
      explain (OnFailure action : rest) others = action >> explain rest others
      explain (_ : rest) others = explain rest others
      explain [] _ = return ()
  say args heading
  explain (notes outcome) values
  if expectsFailure outcome
    then return (Success tests (discarded before) (labelCounts sums) (classCounts sums) (tableCounts sums) text)
    else do
      when (chatty args) (advise parameters outcome)
      return $ Failure tests (discarded before) shrinks missed missedLast seed size why (thrown outcome) text values
        [name | Label name <- notes outcome] (Set.fromList [name | Class name <- notes outcome])

-- The property can be called by itself only if its own arguments were all that was generated. Failing that, the
-- debugger is opened on this run, at the point where the counterexample is tested once more.
advise :: Int -> Outcome -> IO ()
advise parameters outcome = do
  let shown = map (wholeString . written) (concat (givens outcome))
  call <- try (evaluate (foldr seq shown shown))
  adviseDebugging $ case call :: Either SomeException [String] of
    Right texts | length (givens outcome) == min 1 parameters -> Just texts
    _ -> Nothing
  case repeated outcome of
    Just trial -> void (evaluate (judge (trial ()))) `catch` \e -> const (return ()) (e :: SomeException)
    Nothing -> return ()
