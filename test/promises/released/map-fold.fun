-- Map and fold, with a lambda and a let.
-- Try  :break fold  then c, and R to see it
-- as a calculation.
map f l =
  if elist l then nil
  else f (hd l) : map f (tl l)

fold f total l =
  if elist l then total
  else fold f (f total (hd l)) (tl l)

sumOfScaled k l =
  let plus a b = a + b
  in fold plus 0 (map (\x -> k * x) l)

in sumOfScaled 10 [1, 2, 3, 4]
