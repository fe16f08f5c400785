{-# OPTIONS_GHC -Wall #-}
module Main (main, Colour(..), RB(E, T), insert) where

data Colour = R | B deriving (Eq, Show)
data RB a = E | T Colour (RB a) a (RB a) deriving Show

balance :: Colour -> RB a -> a -> RB a -> RB a
balance B (T R (T R a x b) y c) z d = T R (T B a x b) y (T B c z d)
balance B (T R a x (T R b y c)) z d = T R (T B a x b) y (T B c z d)
balance B a x (T R (T R b y c) z d) = T R (T B a x b) y (T B c z d)
balance B a x (T R b y (T R c z d)) = T R (T B a x b) y (T B c z d)
balance col a x b                   = T col a x b

insert :: Ord a => a -> RB a -> RB a
insert x s = T B l v r
  where
    T _ l v r = ins s
    ins E = T R E x E
    ins t@(T col a y b)
      | x < y     = balance col (ins a) y b
      | x > y     = balance col a y (ins b)
      | otherwise = t

{-# INLINE blackHeights #-}
blackHeights :: RB a -> [Int]
blackHeights E = [0]
blackHeights (T c l _ r) = map (+ fromEnum (c == B)) (blackHeights l ++ blackHeights r)

main :: IO ()
main = do
  print (foldr insert E "redblack")
  print (blackHeights (foldr insert E [20, 19 .. 1 :: Int]))
