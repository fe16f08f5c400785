-- Partial application: functions as values.
-- Try  :break avtav  then c, and v to see the
-- same stack flat.
add x y = x + y
twice f x = f (f x)
compose f g x = f (g x)
in compose (twice (add 3)) (add 10) 1
