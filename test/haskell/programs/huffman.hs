import Data.List (sort, group, insert)

data Huff = Tip Char | Fork Huff Huff deriving (Eq, Ord, Show)
data Bit = O | I deriving (Eq, Show)

build :: String -> Huff
build s = combine (sort [(length g, Tip c) | g@(c:_) <- group (sort s)])
  where combine [(_, t)] = t
        combine ((m, a) : (n, b) : ts) = combine (insert (m + n, Fork a b) ts)

codes :: Huff -> [(Char, [Bit])]
codes (Tip c)    = [(c, [])]
codes (Fork l r) = tag O l ++ tag I r
  where tag b t = [(c, b : bs) | (c, bs) <- codes t]

encode t s = [b | c <- s, (c', bs) <- table, c == c', b <- bs]
  where table = codes t

decode root = walk root
  where walk (Tip c) []       = [c]
        walk (Tip c) bs       = c : walk root bs
        walk (Fork l _) (O:bs) = walk l bs
        walk (Fork _ r) (I:bs) = walk r bs

main = do
  let message = "abracadabra"
  let tree = build message
  let bits = encode tree message
  print tree
  print (codes tree)
  print (length bits, decode tree bits)
