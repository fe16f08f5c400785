-- The store is a function from names to numbers.
type Store = String -> Integer

infix 2 :=
infixr 1 :>

data Exp = N Integer | V String | Op (Integer -> Integer -> Integer) Exp Exp
data Cmd = Skip | String := Exp | Cmd :> Cmd | If Exp Cmd Cmd | While Exp Cmd

value :: Exp -> Store -> Integer
value (N n)      _ = n
value (V x)      s = s x
value (Op f a b) s = value a s `f` value b s

run :: Cmd -> Store -> Store
run Skip          s = s
run (x := e)      s = let v = value e s in \y -> if x == y then v else s y
run (c :> d)      s = run d (run c s)
run (If e c d)    s = run (if value e s /= 0 then c else d) s
run w@(While e c) s = run (If e (c :> w) Skip) s

sumOfOdds :: Cmd
sumOfOdds =
  "n" := N 15 :>
  While (V "n")
    (  If (Op mod (V "n") (N 2)) ("sum" := Op (+) (V "sum") (V "n")) Skip
    :> "n" := Op (-) (V "n") (N 1)
    )

main = print [(x, final x) | x <- ["n", "sum", "other"]]
  where final = run sumOfOdds (const 0)
