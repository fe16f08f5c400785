-- Lazy evaluation: by name the product is worked out twice, and by need once.
-- Try it with s, after  :machine krivine  and after  :machine lazy
module Lazy where
double x = x + x

main = double (2 * 3)
