queens :: Int -> [[Int]]
queens n = place n
  where
    place 0 = [[]]
    place k = [ q:qs
              | qs <- place (k-1)
              , q  <- [1..n]
              , safe q qs
              ]
    safe q qs = q `notElem` qs
             && and [abs (q - c) /= d | (d, c) <- zip [1..n] qs]

board qs = unlines [unwords [if c == q then "Q" else "." | c <- [1..length qs]] | q <- qs]

main = do
  print (queens 4)
  print (map (length . queens) [1..6])
  putStrLn (board (head (queens 5)))
