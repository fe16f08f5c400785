import Data.List (union, delete)

data Term = Var String | Lam String Term | Term :@ Term deriving Eq
infixl 9 :@

free (Var x)   = [x]
free (Lam x b) = delete x (free b)
free (f :@ a)  = free f `union` free a

subst x s t@(Var y) = if x == y then s else t
subst x s (f :@ a)  = subst x s f :@ subst x s a
subst x s t@(Lam y b)
  | x == y          = t
  | y `elem` free s = Lam y' (subst x s (subst y (Var y') b))
  | otherwise       = Lam y (subst x s b)
  where y' = until (`notElem` (x : free s ++ free b)) (++ "'") y

headForm (f :@ a) = case headForm f of Lam x b -> headForm (subst x a b)
                                       g       -> g :@ a
headForm t = t

normal t = case headForm t of
             Lam x b -> Lam x (normal b)
             f :@ a  -> normal f :@ normal a
             v       -> v

pretty (Var x)   = x
pretty (Lam x b) = "(\\" ++ x ++ "." ++ pretty b ++ ")"
pretty (f :@ a)  = concat ["(", pretty f, " ", pretty a, ")"]

main = do
  let [x, y, z] = map Var ["x", "y", "z"]
      k = Lam "x" (Lam "y" x)
      s = foldr Lam (x :@ z :@ (y :@ z)) ["x", "y", "z"]
  putStrLn (pretty (normal (s :@ k :@ k)))
  print (pretty (normal (k :@ y)))
  print (free s, free (k :@ z :@ y))
