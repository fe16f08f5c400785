triples = [(a, b, c) | c <- [1..], b <- [1..c], a <- [1..b], a * a + b * b == c * c]
main = print (take 2 triples)
