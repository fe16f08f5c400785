import Data.Char

let2int :: Char -> Int
let2int c = ord c - ord 'a'

int2let :: Int -> Char
int2let n = chr (ord 'a' + n)

shift :: Int -> Char -> Char
shift n c | isLower c = int2let ((let2int c + n) `mod` 26)
          | isUpper c = toUpper (shift n (toLower c))
          | otherwise = c

encode :: Int -> String -> String
encode n xs = [shift n x | x <- xs]

-- Guess the key by counting common English letters.
crack :: String -> (Int, String)
crack xs = (key, encode (-key) xs)
  where
    (_, key) = maximum [(score (encode (-k) xs), k) | k <- [0..25]]
    score = length . filter (`elem` "etaoins")

main = do
  let secret = encode 3 "Meet at the station at ten, not sooner!"
  putStrLn secret
  print (crack secret)
  print (encode 13 (encode 13 "Zebra 42"))
