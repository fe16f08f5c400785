-- Validating card numbers.

toDigitsRev :: Integer -> [Integer]
toDigitsRev n
  | n <= 0    = []
  | otherwise = r : toDigitsRev q
  where (q, r) = n `divMod` 10

doubleEveryOther :: [Integer] -> [Integer]
doubleEveryOther (x : y : zs) = x : 2 * y : doubleEveryOther zs
doubleEveryOther zs           = zs

checksum :: Integer -> Integer
checksum = sum . concatMap toDigitsRev . doubleEveryOther . toDigitsRev

validate :: Integer -> Bool
validate = (== 0) . (`rem` 10) . checksum

checkDigit n = head [d | d <- [0 .. 9], validate (10 * n + d)]

main :: IO ()
main = print (validate 4012888888881881, validate 4012888888881882, checkDigit 7992739871, toDigitsRev (-17))
