import Data.List (nub, sort)
import Data.Maybe (fromJust)

data Prop = Const Bool | Var Char | Not Prop
          | Prop `And` Prop | Or Prop Prop | Imply Prop Prop

type Subst = [(Char,Bool)]

eval :: Subst -> Prop -> Bool
eval _ (Const b)   = b
eval s (Var x)     = fromJust (lookup x s)
eval s (Not p)     = not (eval s p)
eval s (And p q)   = eval s p && eval s q
eval s (p `Or` q)  = eval s p || eval s q
eval s (Imply p q) = eval s p <= eval s q

vars :: Prop -> [Char]
vars (Const _)   = []
vars (Var x)     = [x]
vars (Not p)     = vars p
vars (And p q)   = vars p ++ vars q
vars (Or p q)    = vars p ++ vars q
vars (Imply p q) = vars p ++ vars q

bools :: Int -> [[Bool]]
bools 0 = [[]]
bools n = [b:bs | b <- [False ..], bs <- bools (n-1)]

substs p = map (zip vs) (bools (length vs))
           where vs = sort (nub (vars p))

isTaut p = and [eval s p | s <- substs p]

[a, b] = map Var "AB"

main = do
   print (map isTaut [a `And` Not a, a `Or` Not a, Imply (And a (Imply a b)) b, Const True])
   print [s | s <- substs (Imply a b), not (eval s (Imply a b))]
