-- Factorial: watch the dump grow and shrink.
-- Try  :break call  then c c c, then C.
fac :: Int -> Int
fac x = if x == 1 then 1 else x * fac (x - 1)
in fac 5
