(set-info :smt-lib-version 2.6)
(set-logic ALL)

; right
(declare-fun %fails_from () Bool)
(declare-fun %y () (_ BitVec 8))

; goal: bitvector assertion not satisfied, at crate.rs:7:12
(define-fun goal!0 () Bool true)

; suppose that some goal fails
(assert %fails_from)

; bitvector assertion not satisfied, at crate.rs:7:12
(assert (=>
  %fails_from
  (and goal!0 (not (bvule (bvand %y (_ bv1 8)) ((_ zero_extend 7) (_ bv1 1)))))))

(check-sat)
