-- An evaluator for expressions, in Haskell: case, Maybe and where.
-- Try R, and > to follow the calculation.  :break restore eval

data Expr = Num Int | Var String | Add Expr Expr | Div Expr Expr | Let String Expr Expr

eval :: [(String, Int)] -> Expr -> Maybe Int
eval _   (Num n)   = Just n
eval env (Var x)   = lookup x env
eval env (Add a b) = case (eval env a, eval env b) of
  (Just m, Just n) -> Just (m + n)
  _                -> Nothing
eval env (Div a b) = case eval env b of
  Just n | n /= 0 -> maybe Nothing (Just . (`div` n)) top
  _               -> Nothing
  where top = eval env a
eval env (Let x a body) = maybe Nothing (\n -> eval ((x, n) : env) body) (eval env a)

main = do
  print (eval [] (Let "x" (Num 6) (Add (Var "x") (Div (Var "x") (Num 2)))))
  print (eval [("y", 0)] (Div (Num 1) (Var "y")))
