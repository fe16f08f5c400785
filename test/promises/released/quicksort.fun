-- Quicksort on a list.
-- Try  :break restore sort  and c. At the
-- end, unfold the result in the stack and
-- press o on an element.
append a b =
  if elist a then b
  else hd a : append (tl a) b

filter keep l =
  if elist l then nil
  else if keep (hd l)
    then hd l : filter keep (tl l)
    else filter keep (tl l)

sort :: [Int] -> [Int]
sort l =
  if elist l then nil
  else
    let p = hd l in
    append
      (sort (filter (\x -> x < p) (tl l)))
      (p : sort (filter (\x -> x >= p) (tl l)))

in sort [5, 3, 8, 1, 9, 2, 7]
