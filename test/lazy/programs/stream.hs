data Stream a = Cons a (Stream a)
from n = Cons n (from (n + 1))
firsts :: Int -> Stream a -> [a]
firsts 0 _ = []
firsts n (Cons x rest) = x : firsts (n - 1) rest
main = print (firsts 4 (from 10))
