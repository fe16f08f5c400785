import Control.Applicative
import Control.Monad
import Data.Bool
import Data.Either
import Data.Foldable
import Data.Function
import Data.Functor
import Data.Functor.Identity
import Data.Ix
import Data.Maybe
import Data.Monoid
import Data.Ord
import qualified Data.Semigroup as S
import Data.Traversable
import Data.Tuple

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Show)

instance Functor Tree where
  fmap = fmapDefault

instance Foldable Tree where
  foldMap = foldMapDefault

instance Traversable Tree where
  traverse _ Leaf = pure Leaf
  traverse f (Node l x r) = Node <$> traverse f l <*> f x <*> traverse f r

newtype Parser a = Parser {parse :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap = liftM

instance Applicative Parser where
  pure x = Parser (\s -> Just (x, s))
  (<*>) = ap

instance Monad Parser where
  p >>= f = Parser (parse p >=> \(x, s) -> parse (f x) s)

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser (\s -> parse p s <|> parse q s)

letter :: Char -> Parser Char
letter c = Parser (\s -> guard (take 1 s == [c]) $> (c, drop 1 s))

main :: IO ()
main = do
  let tree = Node (Node Leaf 2 Leaf) 7 (Node Leaf 3 Leaf) :: Tree Int
      half n = if even n then Just (n `div` 2) else Nothing
  print (toList tree, sum tree, product tree, length tree, maximum tree)
  print (minimum tree, elem 7 tree, null tree, find odd tree)
  print (foldr (-) 0 tree, foldl (-) 0 tree, foldr' (-) 0 tree, foldl' (-) 0 tree, foldr1 (-) tree, foldl1 (-) tree)
  print (all even tree, any even tree, concatMap show tree, fold (fmap show tree), mapAccumR (\s x -> (s + x, s)) 0 tree)
  print (length (Just 1), sum (Right 2 :: Either () Int), toList ('a', 1), concat (Just "ab"), and Nothing)
  print (traverse half [2, 4], traverse half [2, 3], sequence [[1, 2], [3, 4]])
  print (sequenceA [Right 1, Left "a", Left "b"], for (Just 1) (: [5]))
  print ([(+ 1), (* 2)] <*> [1, 2], "ab" *> "cd", "ab" <* "cd", [1, 2] <**> [negate, id])
  print (liftA3 (,,) "a" "bc" "d", 0 <$ Just 1, [1] <&> succ)
  print (((+) <*> (* 2)) 5, (do a <- (+ 1); b <- (* 2); return (a, b)) 5, ("a", succ) <*> ("b", 1), ("a", 1) >>= \x -> ("b", x + 1))
  print (join [[1], [2, 3]], (half >=> half) 12, (half <=< half) 6, half =<< Just 2)
  print (void (Just 1), mfilter odd (Just 2), succ <$!> Just 1)
  print (filterM (const [True, False]) "ab", replicateM 2 "ab")
  print (zipWithM (\a b -> half (a + b)) [1, 2] [3, 4], foldM (\a b -> half (a + b)) 0 [4, 6])
  print (msum [Nothing, Just 1, Just 2], asum ["a", "b"], liftM3 (,,) (Just 1) (Just 2) (Just 3), foldrM (\x s -> [x : s]) "" "abc")
  print (do { Just x <- [Just 1, Nothing]; return x }, forever Nothing :: Maybe (), when False Nothing, unless False Nothing)
  print (parse (many (letter 'a')) "aab", parse (some (letter 'a')) "b", parse (optional (letter 'b') <* letter 'c') "bcd")
  print ((+) <$> ZipList [1, 2, 3] <*> ZipList [10, 20], ZipList "a" <|> ZipList "xyz")
  print (Identity 1 >>= Identity . succ, Const "a" <*> Const "b" :: Const String ())
  print (foldMap Sum [1 .. 4], foldMap Product [1 .. 4], foldMap (All . even) [2])
  print (foldMap (Any . even) [1], Sum 1 + 2, fmap succ (Sum 1))
  print (foldMap First [Nothing, Just 1, Just 2], foldMap Last [Just 1, Just 2, Nothing])
  print (foldMap Dual ["a", "b"], appEndo (foldMap Endo [succ, (* 2)]) 5)
  print (Just "a" <> Nothing <> Just "b", mconcat [EQ, GT, LT], mempty :: (String, Sum Int), (show <> show) 1, mconcat ["a", "b"])
  print (S.Max 1 <> S.Max 2, mempty :: S.Min Bool, S.First 1 <> S.First 2, S.Last 1 <> S.Last 2)
  print (S.stimes 3 "ab", S.stimes 5 (Sum 2), max (S.Arg 1 'a') (S.Arg 1 'b'))
  print (comparing Down 1 2, Down 3, max (Down 1) (Down 2), compare Nothing (Just 1), Left 9 < Right 1, (1, 'b') > (1, 'a'))
  print (maybe 0 succ (Just 1), fromMaybe 0 Nothing, catMaybes [Just 1, Nothing], mapMaybe half [1 .. 4])
  print (listToMaybe "", maybeToList (Just 1), isJust Nothing)
  print (partitionEithers [Left 1, Right 'a', Left 2], lefts [Left 1, Right 'a'], fromLeft 0 (Right 1))
  print (fromRight 0 (Right 1), either succ pred (Left 1), isLeft (Left 1))
  print (swap (1, 'a'), curry fst 1 2, bool 'n' 'y' True)
  print (3 & succ, ((+) `on` length) "ab" "c", fix (\f n -> if n == 0 then 1 else n * f (n - 1)) 5)
  print (range ((0, 'a'), (1, 'b')), index ((1, 1, 1), (2, 3, 4)) (2, 1, 3), inRange (1, 5) 6)
  print (rangeSize ((1, 1), (3, 0)), range (False, True), rangeSize (LT, GT))
