import Control.Exception
import qualified Data.IntMap as IntMap
import qualified Data.IntMap.Strict as StrictIntMap
import qualified Data.IntSet as IntSet
import Data.Set (Set, (\\))
import qualified Data.Set as Set

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

s, t :: Set Char
s = Set.fromList "mississippi river"
t = Set.fromList "missouri"

main :: IO ()
main = do
  mapM_ print
    [ s, Set.insert 'a' s, Set.delete 'p' s, Set.union s t, s \\ t, Set.intersection s t, Set.unions [t, Set.singleton 'z'], mempty
    , Set.filter (> 'm') s, Set.map (max 'p') s, Set.mapMonotonic succ s, Set.take 3 s, Set.drop 3 s, Set.deleteAt 2 s
    , Set.deleteMin s, Set.deleteMax s, Set.fromAscList "aabc", Set.fromDescList "cbba", Set.dropWhileAntitone (< 'n') s, read (show t)
    ]
  print (Set.size s, Set.member 'v' s, Set.notMember 'v' s, Set.null s, Set.toList s, Set.toDescList s, Just t)
  print [f c s | f <- [Set.lookupLT, Set.lookupLE, Set.lookupGT, Set.lookupGE], c <- " nv"]
  print (Set.isSubsetOf t s, Set.isSubsetOf s s, Set.isProperSubsetOf s s, Set.disjoint s t, compare s t, s == t)
  print (Set.partition (> 'm') s, Set.split 'm' s, Set.splitMember 'n' s, Set.minView t, Set.maxView t, Set.lookupMin t)
  print (Set.powerSet (Set.fromList "abc"), Set.cartesianProduct (Set.fromList "ab") (Set.fromList [True, False]))
  print (Set.foldr (:) "" t, Set.foldl (flip (:)) "" t, Set.foldr' (:) "" t, length t, maximum t, sum (Set.fromList [1, 2, 2]))
  print (Set.elemAt 2 s, Set.findIndex 'r' s, Set.valid (Set.powerSet t))
  print [Set.valid (foldr Set.delete (Set.fromList [1 .. 60]) [n, 2 * n .. 60]) | n <- [1, 2, 3 :: Int]]
  mapM_ attempt [Set.findMin Set.empty, Set.findMax Set.empty, Set.elemAt 20 s]
  let counts = StrictIntMap.fromListWith (+) [(n `mod` 3 - 1, n) | n <- [1 .. 10]]
  print (counts, IntMap.lookup 0 counts, IntMap.keysSet counts, IntMap.insert 5 0 IntMap.empty)
  print (IntSet.map negate (IntSet.fromList [3, -1, 2]), IntSet.member 2 (IntSet.singleton 2))
