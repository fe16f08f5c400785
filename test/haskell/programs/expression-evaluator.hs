data Expr = Num Int
          | Var Name
          | Add Expr Expr
          | Mul Expr Expr
          | Div Expr Expr
          | Neg Expr
          | Let Name Expr Expr
          deriving Show

type Name = String
type Env = [(Name, Int)]

eval :: Env -> Expr -> Either String Int
eval _   (Num n)     = Right n
eval env (Var x)     = maybe (Left ("unbound " ++ show x)) Right (lookup x env)
eval env (Add a b)   = both env a b (\x y -> Right (x + y))
eval env (Mul a b)   = both env a b (\x y -> Right (x * y))
eval env (Div a b)   = both env a b safe
  where safe _ 0 = Left "division by zero"
        safe x y = Right (x `div` y)
eval env (Neg a)     = either Left (Right . negate) (eval env a)
eval env (Let x a b) = either Left (\v -> eval ((x, v) : env) b) (eval env a)

both env a b k =
  case (eval env a, eval env b) of
    (Right x, Right y) -> k x y
    (Left e, _)        -> Left e
    (_, Left e)        -> Left e

main = do
  let e = Let "y" (Add (Var "x") (Num (-3))) (Div (Neg (Num 7)) (Var "y"))
  print e
  print [eval [("x", n)] e | n <- [5, 3]]
  print (eval [] (Mul (Num 2) e))
