import Prelude hiding ((>>=))
import Data.Char

newtype Parser a = Parser (String -> [(a, String)])

infixl 1 >>=
infixr 5 +++

parse (Parser p) = p

result :: a -> Parser a
result v = Parser (\s -> [(v, s)])

(>>=) :: Parser a -> (a -> Parser b) -> Parser b
p >>= f = Parser $ \s -> concat [parse (f v) rest | (v, rest) <- parse p s]

p +++ q = Parser $ \s -> case parse p s of
                           [] -> parse q s
                           rs -> rs

sat ok = Parser (\s -> [(c, cs) | c:cs <- [s], ok c])

many p  = many1 p +++ result []
many1 p = p      >>= \v ->
          many p >>= \vs ->
          result (v:vs)

nat = many1 (sat isDigit) >>= result . foldl (\n d -> 10*n + digitToInt d) 0

list = sat (=='[')                      >>= \_  ->
       nat                              >>= \n  ->
       many (sat (==',') >>= const nat) >>= \ns ->
       sat (==']')                      >>= \_  ->
       result (n:ns)

main = print (parse list "[1,22,333]", parse list "[1,]", parse (many (sat isUpper)) "abc")
