(set-info :smt-lib-version 2.6)
(set-logic ALL)

; right
(declare-fun %double (Int) Int)
(declare-fun %fails_from () Bool)
(declare-fun %x () Int)

; goal: assertion failed, at crate.rs:6:12
(define-fun goal!0 () Bool true)

; the definition of double, at crate.rs:3:1
(assert (forall ((?x Int)) (! (= (%double ?x) (+ ?x ?x)) :pattern ((%double ?x)) :qid q.double)))

; suppose that some goal fails
(assert %fails_from)

; assertion failed, at crate.rs:6:12
(assert (=> %fails_from (and goal!0 (not (= (%double %x) (* 2 %x))))))

(check-sat)
