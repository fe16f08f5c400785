data Nat = Zero | Succ Nat
     deriving (Eq, Ord, Show)

infixl 6 `plus`, `monus`
infixl 7 `times`

plus, monus, times :: Nat -> Nat -> Nat
Zero   `plus` n = n
Succ m `plus` n = Succ (m `plus` n)

Succ m `monus` Succ n = m `monus` n
m      `monus` _      = m

Zero   `times` _ = Zero
Succ m `times` n = n `plus` m `times` n

toInt Zero     = 0
toInt (Succ n) = succ (toInt n)

nat :: Int -> Nat
nat 0 = Zero
nat n = Succ $ nat $ n - 1

isEven Zero = True; isEven (Succ n) = isOdd n
isOdd Zero = False; isOdd (Succ n) = isEven n

main = do
     print (nat 1 `plus` nat 2)
     print (toInt (nat 2 `plus` nat 3 `times` nat 4 `monus` nat 1))
     print (compare (nat 3) (nat 2), max Zero (nat 1), nat 2 `monus` nat 5)
     print (filter (isOdd . nat) [0..9])
