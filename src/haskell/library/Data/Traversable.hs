-- Containers that can be rebuilt with an effect at each element.
module Data.Traversable (Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault) where

import Base (Applicative (..), Const (..), Identity (..))

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = runIdentity (traverse (Identity . f) xs)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = getConst (traverse (Const . f) xs)

mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start xs = rightwards (traverse (\x -> Rightwards (\s -> f s x)) xs) start

mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR f start xs = leftwards (traverse (\x -> Leftwards (\s -> f s x)) xs) start

-- Passes a state from left to right.
newtype Rightwards s a = Rightwards {rightwards :: s -> (s, a)}

instance Functor (Rightwards s) where
  fmap f m = Rightwards (\s0 -> let (s1, x) = rightwards m s0 in (s1, f x))

instance Applicative (Rightwards s) where
  pure x = Rightwards (\s -> (s, x))
  liftA2 f left right = Rightwards $ \s0 ->
    let (s1, x) = rightwards left s0
        (s2, y) = rightwards right s1
     in (s2, f x y)

-- Passes a state from right to left.
newtype Leftwards s a = Leftwards {leftwards :: s -> (s, a)}

instance Functor (Leftwards s) where
  fmap f m = Leftwards (\s0 -> let (s1, x) = leftwards m s0 in (s1, f x))

instance Applicative (Leftwards s) where
  pure x = Leftwards (\s -> (s, x))
  liftA2 f left right = Leftwards $ \s0 ->
    let (s1, y) = leftwards right s0
        (s2, x) = leftwards left s1
     in (s2, f x y)
