import Control.Exception
import Control.Monad.State
import Data.IORef
import Data.List (sort)
import qualified Data.Map as Map

data Tree = Leaf | Node Tree Int Tree deriving (Eq, Show)

insert :: Int -> Tree -> Tree
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l y r)
  | x < y = Node (insert x l) y r
  | x > y = Node l y (insert x r)
  | otherwise = t

double x = x + x

fact :: Int -> Int
fact 0 = 1
fact n = n * fact (n - 1)

fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

ones = 1 : ones

sumTo n = go 0 1
  where
    go acc i
      | i > n = acc
      | otherwise = go (acc + i) (i + 1)

halves xs = (sum front, sum back)
  where
    (front, back) = splitAt (length xs `div` 2) xs

total = sum . map double

safeDiv :: Int -> Int -> Maybe Int
safeDiv _ 0 = Nothing
safeDiv a b = Just (a `div` b)

tick :: State Int Int
tick = do
  n <- get
  put (n + 1)
  return n

class Describe a where
  describe :: a -> String

instance Describe Int where
  describe n = "int " ++ show n

instance Describe a => Describe [a] where
  describe xs = concatMap describe xs

data Person = Person {name :: String, age :: Int} deriving Show

older p = p {age = age p + 1}

data Coin = Heads | Tails

instance Show Coin where
  show Heads = face 'H'
  show Tails = face 'T'

face c = [c]

turn Heads = Tails
turn Tails = Heads

newtype Parser a = Parser {parse :: String -> [(a, String)]}

item = Parser (\s -> [(c, cs) | c : cs <- [s]])

lookUp key pairs
  | Just value <- lookup key pairs, value > 0 = value
lookUp _ _ = 0

inc x = x + 1

apply f = \inc -> f inc

infixr 5 +++
xs +++ ys = foldr (:) ys xs
