-- Matching by derivatives.
data RE = None | Eps | Sym Char | Alt RE RE | Seq RE RE | Star RE
        deriving (Eq, Show)

nullable r = case r of
  { None    -> False
  ; Sym _   -> False
  ; Alt a b -> nullable a || nullable b
  ; Seq a b -> nullable a && nullable b
  ; _       -> True
  }

None <|> r = r
r <|> None = r
a <|> b    = if a == b then a else Alt a b

None # _ = None
Eps  # r = r
a    # b = Seq a b

infixr 4 <|>
infixr 5 #

derive (Sym a) c | a == c = Eps
derive (Alt a b) c  = derive a c <|> derive b c
derive (Seq a b) c  = derive a c # b <|> if nullable a then derive b c else None
derive r@(Star a) c = derive a c # r
derive _ _          = None

matches r = nullable . foldl derive r

main = do
  let re = Star (Sym 'a' <|> Sym 'b' # Sym 'b')
      strings 0 = [""]
      strings n = [c : s | c <- "ab", s <- strings (n - 1)]
  print (derive re 'b')
  print (filter (matches re) (concatMap strings [0 .. 4]))
