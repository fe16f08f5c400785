import Data.List hiding (union)

-- (a, b) means that course a must be taken before course b.
before = [("logic","semantics"), ("programming","algorithms"),
  ("programming","compilers"), ("algorithms","compilers"),
  ("semantics","compilers"), ("sets","logic"), ("sets","algorithms")]

union xs ys = sort (nub (xs ++ ys))

layers edges = go (uncurry union (unzip edges)) edges
  where go [] _ = Right []
        go vs es =
          let free = vs \\ map snd es
              rest = go (vs \\ free) [e | e <- es, fst e `notElem` free]
          in  if null free
                then Left vs
                else either Left (Right . (free :)) rest

main = do
  print (layers before)
  print (layers (("compilers","logic") : before))
