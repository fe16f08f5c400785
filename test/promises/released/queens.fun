-- Counts the ways to place n safe queens.
-- Try  :break place if row == n  then c.
safe q gap placed =
  elist placed ||
  (hd placed != q
    && hd placed != q + gap
    && hd placed != q - gap
    && safe q (gap + 1) (tl placed))

-- The solutions with this row's queen in
-- column q or beyond.
try n row q placed =
  if q > n then 0
  else
    (if safe q 1 placed
      then place n (row + 1) (q : placed)
      else 0)
    + try n row (q + 1) placed

place n row placed =
  if row == n then 1 else try n row 1 placed

in place 6 0 []
