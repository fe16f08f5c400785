-- Only what does not depend on the seed is printed.
import Data.List (insert, sort)
import Test.QuickCheck

data Tree = Leaf | Node Tree Int Tree deriving Show

instance Arbitrary Tree where
  arbitrary = sized tree
    where
      tree 0 = return Leaf
      tree n = frequency [(1, return Leaf), (3, Node <$> tree (n `div` 2) <*> arbitrary <*> tree (n `div` 2))]
  shrink Leaf = []
  shrink (Node l x r) = [l, r] ++ [Node l' x' r' | (l', x', r') <- shrink (l, x, r)]

depth :: Tree -> Int
depth Leaf = 0
depth (Node l _ r) = 1 + max (depth l) (depth r)

smallest :: Testable prop => prop -> IO ()
smallest p = quickCheckWithResult stdArgs {chatty = False} p >>= \result -> case result of
  Failure {reason = why, failingTestCase = values} -> print (why, values)
  _ -> putStr (output result)

few :: Testable prop => prop -> IO ()
few = quickCheckWith stdArgs {maxSuccess = 15, maxSize = 15}

main :: IO ()
main = do
  quickCheck (\x y -> x + y == y + (x :: Int))
  quickCheck True
  few (\xs -> reverse (reverse xs) === (xs :: String))
  few (\x (Ordered xs) -> insert x xs == sort (x : xs :: [Int]))
  few (\(Positive a) (NonNegative b) (NonZero c) (NonEmpty xs) -> a > (0 :: Int) .&&. b >= (0 :: Integer) .&&. c /= (0 :: Double) .&&. xs /= "")
  few (forAll (choose (3, 5)) (\n -> forAll (vectorOf n (elements "ab")) (\s -> length s == n && all (`elem` "ab") s)))
  few (forAll (shuffle [1 .. 6]) (\xs -> sort xs == [1 .. 6 :: Int]) .&&. forAll (arbitrary `suchThat` even) (\n -> even (n :: Int)))
  few (\(Blind f) x -> f (x :: [Int]) == (f x :: Bool))
  few (\(Fun _ f) xs -> map f (reverse xs) == reverse (map (f :: Int -> Int) xs))
  quickCheck (withMaxSuccess 7 (\b -> label "any" (b || not b)))
  quickCheckWith stdArgs {maxSuccess = 7} (forAll getSize (\n -> classify (n > 50) "large" (collect n True)))
  quickCheckWith stdArgs {maxSuccess = 4} (forAll getSize (\n -> cover 90 (n > 0) "some" (tabulate "Sizes" [show (n > 0)] True)))
  quickCheck (expectFailure (\x -> x + 1 === (x :: Int)))
  quickCheck (ioProperty (putStrLn "effect" >> return True))
  verboseCheck (withMaxSuccess 1 (\x -> x === (x :: Int)))
  few (\x -> x /= (x :: Int) ==> True)
  few (expectFailure (\b -> b || not b))
  mapM_ smallest [property False, False ==> True, counterexample "why" False, False .||. True, conjoin [1 === 1, 1 === 2], 1 =/= 1]
  smallest (\x -> x < (17 :: Int))
  smallest (\xs -> length (xs :: [Int]) < 3)
  smallest (\x y -> x < (3 :: Int) || y < (5 :: Integer))
  smallest (\s -> length (s :: String) < 2)
  smallest (\t -> case t of { Node _ _ _ -> depth t < 1; Leaf -> True })
  smallest (\xs -> head xs == (head xs :: Int))
  smallest (\x -> 1 `div` x < (2 :: Int))
  smallest (\(Positive n) -> n < (4 :: Int))
  smallest (forAllShrink (choose (50, 99)) shrink (\n -> n < (10 :: Int)))
  print (shrink (10 :: Int), shrink (-10 :: Int), shrink [1, 2, 3 :: Int], shrink 'Z', shrink '7', shrink (Just True, 2 :: Int))
  sample (sized return)
  mapM (const (generate (choose (1, 1000 :: Int)))) [1 .. 5] >>= \ns -> print (any (/= head ns) ns)
  generate (choose (2 ^ 70, 2 ^ 71 :: Integer)) >>= \n -> print (n >= 2 ^ 70 && n <= 2 ^ 71)
