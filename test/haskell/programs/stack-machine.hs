-- A compiler for arithmetic, and the machine that runs its code.
data Op = Plus | Minus | Times deriving (Show, Eq)
data Expr = Lit Int | Bin Op Expr Expr deriving Show
data Instr = PUSH Int | APPLY Op | DUP | SWAP deriving (Show, Eq)

type Stack = [Int]
type Code  = [Instr]

meaning :: Op -> Int -> Int -> Int
meaning Plus  = (+)
meaning Minus = (-)
meaning Times = (*)

compile :: Expr -> Code
compile e = comp e []
 where comp (Lit n)     = (PUSH n :)
       comp (Bin o a b) = comp a . comp b . (APPLY o :)

step :: Stack -> Instr -> Stack
step s         (PUSH n)  = n : s
step (y:x:s)   (APPLY o) = meaning o x y : s
step s@(x:_)   DUP       = x : s
step (y:x:s)   SWAP      = x : y : s
step _         i         = error ("stack underflow at " ++ show i)

main = do
 let e    = Bin Minus (Lit 2) (Bin Times (Lit (-3)) (Lit 4))
     code = compile e
 print code
 print (scanl step [] code)
 print (foldl step [] (code ++ [DUP, APPLY Times, PUSH 1, SWAP, APPLY Minus]))
