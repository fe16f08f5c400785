; Henderson's SECD: DUM and RAP make a recursive function
; Try  :goto 5  then s and S, and watch the placeholder in E.
(letrec ((fac (lambda (n)
                (if (= n 0)
                    1
                    (* n (fac (- n 1)))))))
  (fac 3))
