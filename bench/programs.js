import { files } from './measure.js';

/** @param {number} n */
export const fib = (n) =>
  files.write(`fib${n}.fun`, `fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)\nin fib ${n}\n`);

export const LOOP = files.write('loop.imp', 'i := 0; s := 0;\nwhile i < 20000000 do (s := s + i % 7; i := i + 1)\n');

export const OCAML_FIB =
  'let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)\nlet () = print_int (fib 30)\n';

export const C_FIB = `int fib(int n) {
  if (n < 2)
    return n;
  int a = fib(n - 1);
  int b = fib(n - 2);
  return a + b;
}
int main(void) {
  return fib(20);
}
`;

/** @param {number} count */
export const sieve = (count) => `sieve (p:xs) = p : sieve [x | x <- xs, x \`mod\` p /= 0]
sieve [] = []
main = print (sieve [2..] !! ${count - 1} :: Int)
`;

/** @param {number} size */
export const queens = (size) => `queens :: Int -> [[Int]]
queens n = place n
  where
    place 0 = [[]]
    place k = [q : qs | qs <- place (k - 1), q <- [1..n], safe q qs]
    safe q qs = and [q /= c && abs (q - c) /= d | (d, c) <- zip [1..] qs]
main = print (length (queens ${size}))
`;

/**
 * Many small trees, as Hugs has too short a stack for one large one.
 * @param {number} count
 * @param {number} size
 */
export const searchTree = (count, size) => `data Tree a = Leaf | Node (Tree a) a (Tree a)
insert :: Ord a => a -> Tree a -> Tree a
insert x Leaf = Node Leaf x Leaf
insert x (Node l v r)
  | x < v = Node (insert x l) v r
  | x > v = Node l v (insert x r)
  | otherwise = Node l v r
toList :: Tree a -> [a]
toList Leaf = []
toList (Node l v r) = toList l ++ [v] ++ toList r
numbers :: Int -> [Int]
numbers seed = take ${size} (iterate (\\x -> (x * 1103 + 12345) \`mod\` 65521) seed)
main = print (sum [length (toList (foldr insert Leaf (numbers seed))) | seed <- [1..${count}]])
`;
