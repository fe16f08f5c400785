-- Fibonacci: two calls for the price of one.
-- Try t for the call tree, or  :eval fib 30
fib :: Int -> Int
fib n =
  if n < 2 then n
  else fib (n - 1) + fib (n - 2)
in fib 10
