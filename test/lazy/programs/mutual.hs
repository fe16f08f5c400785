evens, odds :: [Int]
evens = 0 : map (+ 1) odds
odds = map (+ 1) evens
main = print (take 4 evens, take 4 odds)
