import Control.Arrow
import Control.Monad.Fix
import qualified Data.Bifunctor as Bifunctor
import Data.Complex
import Data.Foldable (toList)
import Data.Functor.Compose
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import Data.Sequence (ViewL (..), (<|), (><), (|>))
import qualified Data.Sequence as Seq
import Data.Tree
import Data.Void

main :: IO ()
main = do
  let xs = 3 :| [1, 2, 1]
  print (NonEmpty.head xs, NonEmpty.last xs, NonEmpty.init xs, NonEmpty.length xs, xs NonEmpty.!! 2, NonEmpty.nonEmpty "")
  print [NonEmpty.sort xs, NonEmpty.reverse xs, NonEmpty.nub xs, NonEmpty.cons 0 xs, NonEmpty.scanl1 (+) xs, NonEmpty.intersperse 0 xs]
  print (NonEmpty.group "aabca", NonEmpty.groupAllWith even [1 .. 5], NonEmpty.take 3 (NonEmpty.iterate (* 2) 1), NonEmpty.zip xs xs)
  print (first (+ 1) (1, 2), second show (1, 2), (length &&& reverse >>> negate *** take 1) "abc", map ((+ 1) ||| length) [Left 1, Right "a"])
  print (left (+ 1) (Left 1 :: Either Int ()), runKleisli (Kleisli (\x -> [x, x + 1]) &&& arr (* 2) <+> arr negate) 3)
  print (Bifunctor.bimap succ show (1, 2), Bifunctor.first length (Left "ab" :: Either String ()), either absurd id (Right 1))
  print (fmap (take 3) (mfix (\ones -> Just (1 : ones))), fix (\f n -> if n == 0 then 1 else n * f (n - 1)) 5)
  print (fmap (+ 1) (Compose [Just 1, Nothing]), sum (Compose [Just 1, Just 2]), getCompose ((+) <$> Compose [Just 1] <*> pure 2))
  let z = 3 :+ (-4) :: Complex Double
  print [z * z, z / (1 :+ 2), abs z, signum z, conjugate z, sqrt z, sqrt (-4), z ^ 3, recip z]
  print [fmap (\x -> round (x * 1e6)) (f z) | f <- [exp, log, sin, cos, tan, sinh, asin, acos, atan, asinh, acosh, atanh, (** z)]]
  let tree = unfoldTree (\n -> (n, [m | m <- [2 * n, 2 * n + 1], m < 7])) 1
  print (tree, flatten tree, levels tree, foldTree (\n below -> n + sum below) tree)
  putStr (drawTree (fmap show tree))
  let queue = (0 <| Seq.fromList [5, 3]) >< (Seq.singleton 8 |> 1)
  mapM_ print
    [ queue, Seq.update 1 9 queue, Seq.adjust negate 9 queue, Seq.insertAt 2 7 queue, Seq.deleteAt 0 queue, Seq.sort queue
    , Seq.reverse queue, Seq.filter odd queue, Seq.mapWithIndex (*) queue, Seq.dropWhileR (> 0) queue, Seq.takeWhileL (< 8) queue
    , queue >>= Seq.replicate 2
    ]
  print (Seq.viewl queue, Seq.viewr queue, Seq.index queue 3, Seq.lookup 5 queue, toList queue, sum queue, Seq.chunksOf 2 queue)
  print (case Seq.viewl (foldl (|>) Seq.empty [1 .. 50]) of x :< rest -> (x, length rest))
