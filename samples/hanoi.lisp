; LispKit as in Henderson's book: the towers of Hanoi
; Try  :break MOVES if (EQ N 0)  or  :eval (HANOI 4)
(LETREC (LAMBDA () (HANOI (QUOTE 2)))
  (HANOI LAMBDA (N)
    (MOVES N (QUOTE A) (QUOTE C) (QUOTE B) (QUOTE NIL)))
  (MOVES LAMBDA (N FROM TO SPARE LATER)
    (IF (EQ N (QUOTE 0))
        LATER
        (LET (MOVES M FROM SPARE TO
               (CONS (CONS FROM TO) (MOVES M SPARE TO FROM LATER)))
          (M SUB N (QUOTE 1))))))
