-- Height-balanced search trees.
data AVL a = E | N Int (AVL a) a (AVL a) deriving (Show)

ht E = 0
ht (N h _ _ _) = h

node l x r = N (1 + max (ht l) (ht r)) l x r

skew E = 0
skew (N _ l _ r) = ht l - ht r

rotR (N _ (N _ a x b) y c) = node a x (node b y c)
rotL (N _ a x (N _ b y c)) = node (node a x b) y c

balance t@(N _ l x r)
   | s == 2  && skew l == -1 = leftRight
   | s == 2                  = rotR t
   | s == -2 && skew r == 1  = rightLeft
   | s == -2                 = rotL t
   | otherwise               = t
   where s         = skew t
         leftRight = rotR (node (rotL l) x r)
         rightLeft = rotL (node l x (rotR r))

add x E = node E x E
add x t@(N _ l y r)
   | x < y = balance (node (add x l) y r)
   | x > y = balance (node l y (add x r))
add _ t = t

main = do
   print (foldr add E [2,1,3,3])
   print (foldr add E "balance")
   print [ht (foldr add E [1..n]) | n <- [1,2,4,8,50]]
