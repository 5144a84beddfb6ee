(set-info :smt-lib-version 2.6)
(set-logic ALL)

; wrong
(declare-fun %double (Int) Int)
(declare-fun %x () Int)
(declare-fun %fails_from () Bool)

; goal: assertion failed, at crate.rs:12:12
(define-fun goal!0 () Bool true)

; the definition of double, at crate.rs:3:1
(assert (forall ((?x Int)) (! (= (%double ?x) (+ ?x ?x)) :pattern ((%double ?x)) :qid q.double)))

; trusted: an assumption, at crate.rs:11:5
(assert (>= %x 0))

; suppose that some goal fails
(assert %fails_from)

; assertion failed, at crate.rs:12:12
(assert (=> %fails_from (and goal!0 (not (> (%double %x) %x)))))

(check-sat)
