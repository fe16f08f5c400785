-- Containers whose elements can be combined into one value.
module Base where

infix 4 `elem`, `notElem`

class Foldable t where
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  fold :: Monoid m => t m -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a

  -- In GHC these are not methods. Here they are, so that lists can have their own equations for them.
  and, or :: t Bool -> Bool
  all, any :: (a -> Bool) -> t a -> Bool
  concat :: t [a] -> [a]
  concatMap :: (a -> [b]) -> t a -> [b]
  mapM_ :: Monad m => (a -> m b) -> t a -> m ()

  foldMap f xs = foldr (\x rest -> f x <> rest) mempty xs
  foldMap' f xs = foldl' (\done x -> done <> f x) mempty xs
  fold xs = foldMap id xs
  foldr f z xs = appEndo (foldMap (\x -> Endo (f x)) xs) z
  foldr' f z xs = foldl' (flip f) z (reverse (toList xs))
  foldl f z xs = appEndo (getDual (foldMap (\x -> Dual (Endo (\done -> f done x))) xs)) z
  foldl' f z xs = foldl' f z (toList xs)
  foldr1 f xs = foldr1 f (someElements "foldr1" xs)
  foldl1 f xs = foldl1 f (someElements "foldl1" xs)
  toList xs = foldr (:) [] xs
  null xs = foldr (\_ _ -> False) True xs
  length xs = length (toList xs)
  elem x xs = any (x ==) xs
  maximum xs = foldl1' (\x y -> if x >= y then x else y) (someElements "maximum" xs)
  minimum xs = minimum (someElements "minimum" xs)
  sum xs = sum (toList xs)
  product xs = product (toList xs)
  and xs = and (toList xs)
  or xs = or (toList xs)
  all p xs = all p (toList xs)
  any p xs = any p (toList xs)
  concat xss = concat (toList xss)
  concatMap f xs = concatMap f (toList xs)
  mapM_ f xs = mapM_ f (toList xs)

-- The elements, for the named function, which needs at least one.
someElements :: Foldable t => String -> t a -> [a]
someElements name xs = case toList xs of
  [] -> error (name ++ ": empty structure")
  elements -> elements

instance Foldable [] where
  foldr f z [] = z
  foldr f z (x : xs) = f x (foldr f z xs)

  foldl f z [] = z
  foldl f z (x : xs) = foldl f (f z x) xs

  foldl' f !z [] = z
  foldl' f !z (x : xs) = foldl' f (f z x) xs

  foldr1 _ [x] = x
  foldr1 f (x : xs) = f x (foldr1 f xs)
  foldr1 _ [] = error "Prelude.foldr1: empty list"

  foldl1 f (x : xs) = foldl f x xs
  foldl1 _ [] = error "Prelude.foldl1: empty list"

  foldMap _ [] = mempty
  foldMap f (x : xs) = f x <> foldMap f xs

  toList xs = xs

  null [] = True
  null (_ : _) = False

  length list = count 0 list
    where
      count :: Int -> [b] -> Int
      count !n [] = n
      count !n (_ : xs) = count (n + 1) xs

  elem _ [] = False
  elem x (y : ys) = x == y || elem x ys

  maximum (x : xs) = foldl' max x xs
  maximum [] = error "Prelude.maximum: empty list"

  minimum (x : xs) = foldl' min x xs
  minimum [] = error "Prelude.minimum: empty list"

  sum xs = foldl' (+) 0 xs

  product xs = foldl' (*) 1 xs

  and [] = True
  and (x : xs) = x && and xs

  or [] = False
  or (x : xs) = x || or xs

  all _ [] = True
  all p (x : xs) = p x && all p xs

  any _ [] = False
  any p (x : xs) = p x || any p xs

  concat [] = []
  concat (xs : xss) = xs ++ concat xss

  concatMap _ [] = []
  concatMap f (x : xs) = f x ++ concatMap f xs

  mapM_ _ [] = return ()
  mapM_ f (x : xs) = f x >> mapM_ f xs

instance Foldable Maybe where
  foldr _ z Nothing = z
  foldr f z (Just x) = f x z

instance Foldable (Either e) where
  foldr _ z (Left _) = z
  foldr f z (Right x) = f x z

instance Foldable ((,) a) where
  foldr f z (_, x) = f x z

instance Foldable NonEmpty where
  foldr f z ~(x :| xs) = f x (foldr f z xs)
  toList ~(x :| xs) = x : xs

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' f (x : xs) = foldl' f x xs
foldl1' _ [] = error "Prelude.foldl1': empty list"

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (elem x xs)

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = foldr (>>) (return ()) actions
