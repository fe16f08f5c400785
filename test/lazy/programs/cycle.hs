main = putStrLn (take 11 (cycle "abc "))
