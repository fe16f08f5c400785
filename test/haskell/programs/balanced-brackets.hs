data Verdict = Balanced | Unexpected Int Char | Unclosed String
  deriving (Eq, Show)

check :: String -> Verdict
check s = go 0 "" s where
 go _ [] [] = Balanced
 go _ open [] = Unclosed (reverse open)
 go i open (c:cs)
  | c `elem` "([{" = go (i+1) (c:open) cs
  | c `notElem` ")]}" = go (i+1) open cs
  | not (null open) && matches = go (i+1) (tail open) cs
  | otherwise = Unexpected i c
  where matches = (head open,c) `elem` zip "([{" ")]}"

generate 0 = [""]
generate n = ['(':a ++ ')':b | k <- [0..n-1], a <- generate k, b <- generate (n-1-k)]

main = do { print (map check ["", "f(x[1]){}", "(]", ")", "{[()"]);
            print (generate 3);
            print (all ((== Balanced) . check) (generate 4)); }
