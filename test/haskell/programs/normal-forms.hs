-- Conjunctive normal form of a propositional formula.
import Data.List

infixr 3 :&
infixr 2 :|
infixr 1 -->

data F = V String | Not F | F :& F | F :| F deriving (Eq, Ord, Show)

(-->) :: F -> F -> F
p --> q = Not p :| q

nnf (Not (Not p))  = nnf p
nnf (Not (p :& q)) = nnf (Not p) :| nnf (Not q)
nnf (Not (p :| q)) = nnf (Not p) :& nnf (Not q)
nnf (p :& q)       = nnf p :& nnf q
nnf (p :| q)       = nnf p :| nnf q
nnf literal        = literal

clauses (p :& q) = clauses p `union` clauses q
clauses (p :| q) = nub [sort (c `union` d) | c <- clauses p, d <- clauses q]
clauses literal  = [[literal]]

trivial c = or [v `elem` c | Not v <- c]

main = do
  let p = V "p"; q = V "q"; r = V "r"
  print (nnf (Not (p --> q)))
  print (clauses (nnf (p :| q --> q :& r)))
  print (all trivial . clauses . nnf $ (p --> q) --> Not q --> Not p)
