import Data.Char (isDigit, isSpace, digitToInt)

data Token = TNum Int | TSym Char deriving (Eq, Show)
data Ast = Val Int | App Char Ast Ast deriving Show

tokens :: String -> [Token]
tokens [] = []
tokens s@(c:cs)
  | isSpace c = tokens cs
  | isDigit c = let (ds, rest) = span isDigit s
                    n = foldl1 (\a b -> 10*a + b) (map digitToInt ds)
                in  TNum n : tokens rest
  | otherwise = TSym c : tokens cs

expr, term, factor :: [Token] -> (Ast, [Token])
expr ts = chain "+-" term ts
term ts = chain "*/" factor ts
factor (TNum n : ts)   = (Val n, ts)
factor (TSym '(' : ts) = let (e, TSym ')' : rest) = expr ts in (e, rest)

chain ops operand = more . operand
  where more (l, TSym o : ts) | o `elem` ops = more (App o l r, rest)
          where (r, rest) = operand ts
        more done = done

value (Val n) = n
value (App o a b) = f (value a) (value b)
  where f = case o of '+' -> (+)
                      '-' -> (-)
                      '*' -> (*)
                      '/' -> div

main = do
  print (tokens "12 + (3)")
  print (expr (tokens "1 - 2 * 3 )"))
  print (map (value . fst . expr . tokens) ["10-4-3", "2*(3+4)*5", "(1-100)/7"])
