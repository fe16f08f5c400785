import Data.List (group)
import Data.Char (isDigit, digitToInt)

data Item a = Single a | Multiple Int a deriving (Show, Eq)

encode :: Eq a => [a] -> [(Int, a)]
encode = map (\g -> (length g, head g)) . group

decode :: [(Int, a)] -> [a]
decode = concatMap (uncurry replicate)

items xs = [if n == 1 then Single x else Multiple n x | (n, x) <- encode xs]

compress s = concat [show n ++ [c] | (n, c) <- encode s]

expand "" = ""
expand s  = replicate count c ++ expand rest
  where (ds, c:rest) = span isDigit s
        count = foldl (\a d -> a*10 + digitToInt d) 0 ds

main = do
  print (encode "aaaabccaadeeee")
  print (items [1,1,-2,3,3,3])
  print (map compress ["", "x", replicate 12 'w' ++ "b"])
  print (expand "12w1b3 ")
  print (decode [(0,'a')], decode (encode "mississippi"))
