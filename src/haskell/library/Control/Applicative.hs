-- Applicative functors, and those with a choice.
module Control.Applicative
  (Applicative (..), Alternative (..), Const (..), ZipList (..), (<$>), (<$), (<**>), liftA, liftA3, optional) where

import Base (Alternative (..), Applicative (..), Const (..))

{-# LACKS WrappedMonad WrapMonad unwrapMonad WrappedArrow WrapArrow unwrapArrow #-}

infixl 4 <**>

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
mx <**> mf = liftA2 (\x f -> f x) mx mf

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f mx = pure f <*> mx

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f mx my mz = liftA2 f mx my <*> mz

optional :: Alternative f => f a -> f (Maybe a)
optional m = fmap Just m <|> pure Nothing

-- Lists that are combined element by element.
newtype ZipList a = ZipList {getZipList :: [a]}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

instance Applicative ZipList where
  pure x = ZipList (repeat x)
  liftA2 f (ZipList xs) (ZipList ys) = ZipList (zipWith f xs ys)

instance Alternative ZipList where
  empty = ZipList []
  ZipList xs <|> ZipList ys = ZipList (xs ++ drop (length xs) ys)
