main = print (foldr (\x rest -> x > 10 || rest) False [1..], any even [1..], all (< 5) [1..])
