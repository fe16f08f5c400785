-- Containers whose elements can be combined into one value.
module Data.Foldable
  ( Foldable
      ( fold, foldMap, foldMap', foldr, foldr', foldl, foldl', foldr1, foldl1
      , toList, null, length, elem, maximum, minimum, sum, product
      )
  , and, or, any, all, concat, concatMap, notElem, find, maximumBy, minimumBy
  , foldlM, foldrM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  ) where

import Base (Alternative (..), Foldable (..), MonadPlus (..), foldl1', someElements)

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p container = search (toList container)
  where
    search [] = Nothing
    search (x : xs)
      | p x = Just x
      | otherwise = search xs

-- Of several that are greatest, the last.
maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order xs = foldl1' greater (someElements "maximumBy" xs)
  where
    greater x y = case order x y of
      GT -> x
      _ -> y

-- Of several that are least, the first.
minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy order xs = foldl1' lesser (someElements "minimumBy" xs)
  where
    lesser x y = case order x y of
      GT -> y
      _ -> x

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start container = go start (toList container)
  where
    go z [] = return z
    go z (x : xs) = f z x >>= \next -> go next xs

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f z xs = foldlM (flip f) z (reverse (toList xs))

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f xs = foldr (\x rest -> f x *> rest) (pure ()) xs

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs f = traverse_ f xs

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = foldr (*>) (pure ()) actions

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum
