import Control.Exception
import Data.Foldable (toList)
import Data.Map (Map, (!), (!?), (\\))
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import qualified Data.Set as Set

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

m, other :: Map Int String
m = Map.fromList [(5, "e"), (1, "a"), (3, "c"), (9, "i"), (3, "C"), (7, "g")]
other = Map.fromList [(3, "x"), (4, "y"), (9, "z")]

scattered :: Int -> Map Int Int
scattered n = Map.fromList [(i * 37 `mod` 101, i) | i <- [1 .. n]]

main :: IO ()
main = do
  print (m, Just other, Map.size m, Map.null m, m ! 3, m !? 4, Map.member 1 m, Map.notMember 1 m, Map.findWithDefault "?" 2 m)
  print [f k m | f <- [Map.lookupLT, Map.lookupLE, Map.lookupGT, Map.lookupGE], k <- [1, 4, 9]]
  mapM_ print
    [ Map.insert 2 "b" m, Map.insertWith (++) 3 "new" m, Map.insertWithKey (\k a b -> show k ++ a ++ b) 3 "new" m
    , Map.delete 5 m, Map.delete 6 m, Map.adjust ('!' :) 7 m, Map.update (const Nothing) 7 m, Map.alter (fmap ('!' :)) 1 m
    , Map.alter (const (Just "n")) 2 m, Map.union m other, other <> m, Map.unionWith (++) m other, Map.unionsWith (++) [m, other, m]
    , Map.unions [other, m], m \\ other, Map.intersection m other, Map.intersectionWith (++) m other
    , Map.differenceWith (\a b -> if b == "x" then Just (a ++ b) else Nothing) m other
    , Map.fromListWith (++) [(1, "a"), (2, "b"), (1, "c"), (1, "d")], Map.fromAscListWith (++) [(1, "a"), (1, "b"), (2, "c")]
    , Map.fromAscList [(1, "a"), (1, "b")], Map.fromDescList [(2, "a"), (1, "b"), (1, "c")], Map.fromSet show (Set.fromList [1, 2])
    , Map.mapWithKey (\k x -> x ++ show k) m, Map.mapKeys (`div` 4) m, Map.mapKeysWith (++) (`div` 4) m, Map.filter (> "d") m
    , Map.filterWithKey (\k _ -> k > 4) m, Map.mapMaybe (\x -> if x > "d" then Just (x ++ x) else Nothing) m
    , Map.restrictKeys m (Set.fromList [1, 2, 9]), Map.withoutKeys m (Set.fromList [1, 2, 9]), Map.take 2 m, Map.drop 2 m
    , Map.deleteAt 1 m, Map.deleteMin m, Map.deleteMax m, Map.updateMax (Just . ('!' :)) m, Map.takeWhileAntitone (< 6) m
    , Map.compose m (Map.fromList [(0, 1), (1, 2)]), read (show m)
    ]
  print (Map.keys m, Map.elems m, Map.toDescList m, Map.keysSet m, toList m, length m, concat m, maximum m, "a" `elem` m)
  print (Map.foldr (++) "" m, Map.foldl (++) "" m, Map.foldr' (++) "" m, Map.foldlWithKey (\s k _ -> 10 * s + k) 0 m)
  print (Map.foldrWithKey (\k _ s -> 10 * s + k) 0 m, Map.foldMapWithKey (\k x -> show k ++ x) m)
  print (Map.mapAccum (\s x -> (s ++ x, s)) "" m, Map.mapAccumRWithKey (\s k _ -> (s + k, s)) 0 m)
  print (Map.partition (> "d") m, Map.split 5 m, Map.splitLookup 5 m, Map.mapEither (\x -> if x > "d" then Left x else Right ()) m)
  print (Map.findMin m, Map.lookupMax m, Map.minView m, Map.maxViewWithKey m, Map.elemAt 2 m, Map.lookupIndex 7 m)
  print (Map.updateLookupWithKey (\_ _ -> Nothing) 3 m, Map.insertLookupWithKey (const (++)) 3 "n" other)
  print (Map.isSubmapOf (Map.take 2 m) m, Map.isProperSubmapOf m m, Map.disjoint m other, compare m other, m == m)
  print (Map.alterF (\old -> [Nothing, old, Just "n"]) 3 other)
  traverse (\x -> putStr x >> return (length x)) m >>= print
  print [Map.valid (f (scattered n)) | n <- [7, 40], f <- [id, Map.filter even, Map.union (scattered 3), Map.drop 5, Map.delete 37]]
  mapM_ attempt [m ! 2, snd (Map.findMin (Map.take 0 m)), snd (Map.elemAt 9 m)]
  attempt (Map.findIndex 2 m)
  -- Only the strict functions evaluate what they put in.
  mapM_ (attempt . Map.size)
    [ Map.insert 0 (error "lazy") m, Strict.insert 0 (error "insert") m, Map.map (error "lazy") m, Strict.map (error "map") m
    , Strict.insertWith (error "insertWith") 1 "" m, Strict.insertWith (\_ old -> old) 1 (error "unused") m
    , Strict.adjust (error "adjust") 1 m, Strict.unionWith (error "unionWith") m other, Map.unionWith (error "lazy") m other
    , Strict.fromListWith (error "fromListWith") [(1, ""), (1, "")], Strict.alter (const (Just (error "alter"))) 0 m
    ]
  let fibs = Map.fromList [(n, if n < 2 then toInteger n else fibs ! (n - 1) + fibs ! (n - 2)) | n <- [0 .. 80 :: Int]]
  print (fibs ! 80)
