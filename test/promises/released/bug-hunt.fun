-- A bug to hunt: the answer should be -2.
-- Try G, then o to see where the 0 came from.
max a b = if a > b then a else b

largest l =
  if elist l then 0
  else max (hd l) (largest (tl l))

changes l =
  if elist (tl l) then nil
  else hd (tl l) - hd l : changes (tl l)

-- The best day of a falling share price.
in largest (changes [20, 17, 15, 9])
