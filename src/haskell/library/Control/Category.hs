module Control.Category where

import Prelude hiding (id, (.))

infixr 9 .
infixr 1 >>>, <<<

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

instance Category (->) where
  id x = x
  (f . g) x = f (g x)

(>>>) :: Category cat => cat a b -> cat b c -> cat a c
f >>> g = g . f

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
f <<< g = f . g
