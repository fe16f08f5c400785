import Prelude hiding (Maybe(..), Either(..), maybe, either, sum, (.))

infixr 5 :::
infixr 9 .

data List a     = Nil | a ::: List a  deriving (Eq, Ord)
data Maybe a    = Nothing | Just a    deriving (Eq, Show)
data Either a b = Left a | Right b    deriving Show

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

fold :: (a -> b -> b) -> b -> List a -> b
fold _ z Nil        = z
fold f z (x ::: xs) = x `f` fold f z xs

fromList xs = foldr (:::) Nil xs
toList xs   = fold (:) [] xs
sum xs      = fold (+) 0 xs

safeHead Nil       = Nothing
safeHead (x ::: _) = Just x

maybe n _ Nothing  = n
maybe _ j (Just x) = j x

main = do
  print (toList (1 ::: 2 ::: 3 ::: Nil), (sum . fromList) [1..10])
  print (map (safeHead . fromList) ["", "list"])
  print (map (maybe (Left "") Right . safeHead . fromList) [[], [-5]])
  print (fromList "abc" < fromList "abd", Nil < 0 ::: Nil)
