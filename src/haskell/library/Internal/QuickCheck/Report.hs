-- The words in which a run of tests is reported.
module Internal.QuickCheck.Report (Tally (..), noTally, counted, quantity, passedReport, failedHeading) where

import Data.List (intercalate, sortOn, transpose)
import qualified Data.Map.Strict as Map
import Numeric (showFFloat)
import Internal.QuickCheck.Property

-- What the tests that passed were labelled with.
data Tally = Tally
  { labelCounts :: !(Map.Map [String] Int)
  , classCounts :: !(Map.Map String Int)
  , tableCounts :: !(Map.Map String (Map.Map String Int))
  , coverage :: !(Map.Map String Double)
  }

noTally :: Tally
noTally = Tally Map.empty Map.empty Map.empty Map.empty

counted :: [Note] -> Tally -> Tally
counted notes tally = Tally
  { labelCounts = Map.insertWith (+) [name | Label name <- notes] 1 (labelCounts tally)
  , classCounts = Map.unionWith (+) (classCounts tally) (Map.fromList [(name, 1) | Class name <- notes])
  , tableCounts = foldr addTable (tableCounts tally) notes
  , coverage = foldr (uncurry (Map.insertWith max)) (coverage tally) [(name, least) | Coverage name least <- notes]
  }
  where
    addTable (Table name values) = Map.insertWith (Map.unionWith (+)) name (Map.fromListWith (+) (zip values (repeat 1)))
    addTable _ = id

quantity :: Int -> String -> String
quantity n noun = show n ++ " " ++ noun ++ ['s' | n /= 1]

-- What follows the count of tests: the statistics, to the end of the report.
passedReport :: Int -> Tally -> String
passedReport tests tally = unlines (intercalate [""] (summary : tables ++ filter (not . null) [shortfalls]))
  where
    summary = case filter (not . null) (map (table tests) (classCounts tally : labelColumns)) of
      [] -> ["."]
      [[line]] -> [" (" ++ dropWhile (== ' ') line ++ ")."]
      groups -> ":" : intercalate [""] groups
    labelColumns =
      map (Map.fromListWith (+)) (transpose [[(name, n) | name <- names] | (names, n) <- Map.toList (labelCounts tally)])
    tables =
      [(name ++ " (" ++ show (sum counts) ++ " in total):") : table (sum counts) counts | (name, counts) <- Map.toList (tableCounts tally)]
    shortfalls =
      [ "Only " ++ percentage tests (share tests n) ++ " " ++ name ++ ", but expected " ++ percentage tests least
      | (name, least) <- Map.toList (coverage tally)
      , let n = Map.findWithDefault 0 name (classCounts tally)
      , share tests n < least
      ]

table :: Int -> Map.Map String Int -> [String]
table whole counts = [aligned (percentage whole (share whole n)) ++ " " ++ name | (name, n) <- sortOn (negate . snd) (Map.toList counts)]
  where
    aligned text = replicate (2 - length (takeWhile (`notElem` ".%") text)) ' ' ++ text

share :: Int -> Int -> Double
share whole n = 100 * fromIntegral n / fromIntegral whole

-- With enough decimal places to tell one test from the next.
percentage :: Int -> Double -> String
percentage whole percent = showFFloat (Just (length (takeWhile (< whole) (iterate (* 10) 100)))) percent "%"

failedHeading :: String -> String -> Int -> Int -> [String]
failedHeading opening reason tests shrinks = case lines reason of
  [line] -> [opening ++ " " ++ line ++ " " ++ after]
  several -> (opening ++ " " ++ after) : several
  where
    after = "(after " ++ quantity tests "test" ++ concat [" and " ++ quantity shrinks "shrink" | shrinks > 0] ++ "):"
