import Control.Exception
import Control.Monad
import Data.Either
import Data.Function
import Data.List
import Data.Maybe
import Data.Monoid

-- Prints as much of the value as is defined.
partial :: Show a => a -> IO ()
partial x = go (show x)
  where
    go text = do
      next <- try (evaluate (case text of [] -> Nothing; c : cs -> c `seq` Just (c, cs)))
      case next of
        Left (ErrorCall _) -> putStrLn "?"
        Right Nothing -> putStrLn ""
        Right (Just (c, cs)) -> putChar c >> go cs

main :: IO ()
main = do
  let cut = 1 : 2 : 3 : undefined :: [Int]
      none = undefined :: [Int]
  mapM_ (\f -> partial (f cut) >> partial (f none))
    [ map (+ 1), filter odd, init, take 3, take 0, drop 1, takeWhile (< 3), dropWhileEnd even, scanl (+) 0, scanl' (+) 0
    , scanl1 (+), scanr const 0, scanr1 const, intersperse 0, nub, delete 2, (\\ [2]), (`union` [7]), union [7]
    , (`intersect` []), (`intersect` [2]), insert 2, fst . splitAt 2, fst . span odd, fst . partition odd
    , zipWith (+) [], \xs -> zipWith (+) xs [], zipWith (+) [1, 1, 1], fst . unzip . map (\x -> (x, x)), cycle
    , snd . mapAccumL (\s x -> (s + x, s)) 0, snd . mapAccumR (\s x -> (s, x)) 0, findIndices odd, mapMaybe Just
    , fst . partitionEithers . map Left, intercalate [0] . map (: []), fst . genericSplitAt 2
    ]
  mapM_ (\f -> partial (f cut) >> partial (f none)) [inits, tails, group, subsequences, permutations, transpose . (: [])]
  partial (lines ("a\nb" ++ undefined))
  partial (words ("a b" ++ undefined))
  partial (unwords ("a" : "b" : undefined))
  partial (unlines ("a" : undefined))
  partial (splitAt 0 none)
  partial (length [undefined, undefined], null cut, elem 2 cut, any even cut, all odd cut, isPrefixOf [] none, find even cut)
  partial (foldr const 0 cut, foldl (\_ x -> x) undefined [undefined, 1])
  partial (foldl' (\_ x -> x) 0 [undefined, 1])
  partial (fst (1, undefined), uncurry (\_ _ -> 1) undefined, False && undefined, True || undefined, fromMaybe undefined (Just 1))
  partial (compare (1, undefined :: Int) (2, undefined), [1, undefined] == [2, undefined], LT <> undefined)
  partial (Just 1 `mplus` undefined, Nothing >> (undefined :: Maybe Int), getFirst (foldMap (First . Just) cut), getAny (foldMap (Any . even) cut))
  partial (seq (undefined :: Int) 1)
  partial (take 5 (iterate (* 2) 1), take 3 (iterate' (+ 1) 0), take 4 (fix (1 :)), take 2 (repeat 'x'), take 3 (unfoldr (\n -> Just (n, n + 1)) 0))
  partial (map (take 3) (take 7 (permutations [1 ..])), take 5 (subsequences [1 ..]), isInfixOf [4, 5] [1 ..], take 8 (show [1 ..]))
