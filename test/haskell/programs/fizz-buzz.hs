import Data.Maybe (catMaybes)

rules :: [(Int, String)]
rules = [ (3, "Fizz")
        , (5, "Buzz")
        ]

simple n = if n `mod` 15 == 0 then "FizzBuzz"
      else if n `mod` 3  == 0 then "Fizz"
      else if n `mod` 5  == 0 then "Buzz"
      else show n

byTable n = case concat (catMaybes (map apply rules)) of
    ""   -> show n
    word -> word
  where apply (d, w) | n `mod` d == 0 = Just w
        apply _                       = Nothing

main = do
  let limit :: Int
      limit = 16
  putStrLn $ unwords $ map simple [1..limit]
  putStrLn ""
  print $ map simple [1..100] == map byTable [1..100]
  print $ let fizzy = (== 'F') . head . byTable in filter fizzy [limit, limit-1 .. 1]
