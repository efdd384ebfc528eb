; Claim: sks: condorcet (a candidate who beats every other by strict majority wins alone) has the minimal
; violations (3,5), (4,3) for any number of candidates and any number of voters.
; This step: No violation has a size in (2,3 or more).
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n is the number of voters in the largest election.
(declare-const n Int)
(assert (>= n 3))

; castK voters cast the K-th kind of ballot, in lexicographic order from 0.
(declare-const cast0 Int)
(declare-const cast1 Int)
(assert (>= cast0 0))
(assert (>= cast1 0))
(assert (= (+ cast0 cast1) n))

; The count of the election 'election'. After stage 2, those running have won.
(define-fun election1_reached () Bool (or (> (* 2 cast0) n) (> (* 2 cast1) n)))
(define-fun election1_highest_c0 () Bool (>= cast0 cast1))
(define-fun election1_highest_c1 () Bool (>= cast1 cast0))
(define-fun election1_lowest_c0 () Bool (and election1_highest_c0 (=> election1_highest_c1 (>= (- cast0) (- cast1)))))
(define-fun election1_lowest_c1 () Bool (and election1_highest_c1 (=> election1_highest_c0 (>= (- cast1) (- cast0)))))
(define-fun election1_running_c0 () Bool (ite election1_reached election1_lowest_c0 true))
(define-fun election1_running_c1 () Bool (ite election1_reached election1_lowest_c1 true))
(define-fun election2_sum_c0 () Int (- (* 2 n) cast0))
(define-fun election2_sum_c1 () Int (- (* 2 n) cast1))
(define-fun election2_reached () Bool (or (and election1_running_c0 (> (* 2 n) n)) (and election1_running_c1 (> (* 2 n) n))))
(define-fun election2_highest_c0 () Bool (and election1_running_c0 (=> election1_running_c1 (>= n n))))
(define-fun election2_highest_c1 () Bool (and election1_running_c1 (=> election1_running_c0 (>= n n))))
(define-fun election2_lowest_c0 () Bool (and election2_highest_c0 (=> election2_highest_c1 (>= (- election2_sum_c0) (- election2_sum_c1)))))
(define-fun election2_lowest_c1 () Bool (and election2_highest_c1 (=> election2_highest_c0 (>= (- election2_sum_c1) (- election2_sum_c0)))))
(define-fun election2_running_c0 () Bool (ite election2_reached election2_lowest_c0 election1_running_c0))
(define-fun election2_running_c1 () Bool (ite election2_reached election2_lowest_c1 election1_running_c1))

; Head-to-head majorities.
(assert (> (* 2 cast0) n))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert election2_running_c1)
(check-sat)
