loop :: Int -> Int
loop n = loop (n + 1)
main = print (const 7 (loop 0), fst (1, error "never"))
