-- The worked SECD example of Crole's course.
-- Try s, 25 times, and watch the stack's tree.
F x y = x
I a b = b
L u v = u
H z = L (M N) z
K k = k
M m n = m
N n = n
in (F (H 4)) (I 2 K)
