; Claim: sks: resoluteness (there is exactly one winner) has the minimal violations (2,2) for up to 6
; candidates and any number of voters.
; This step: No violation has a size in (2,1).
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; The ballot 'all' is any ranking.
(declare-const all_c0_over_c1 Bool)
(define-fun all_c0_top1_of1 () Bool (ite (not all_c0_over_c1) false true))
(define-fun all_c1_top1_of0 () Bool (ite all_c0_over_c1 false true))

; The count of the election 'election'. After stage 2, those running have won.
(define-fun election1_score_c0 () Int (ite all_c0_top1_of1 1 0))
(define-fun election1_score_c1 () Int (ite all_c1_top1_of0 1 0))
(define-fun election1_reached () Bool (or (> (* 2 election1_score_c0) 1) (> (* 2 election1_score_c1) 1)))
(define-fun election1_highest_c0 () Bool (>= election1_score_c0 election1_score_c1))
(define-fun election1_highest_c1 () Bool (>= election1_score_c1 election1_score_c0))
(define-fun election1_lowest_c0 () Bool (and election1_highest_c0 (=> election1_highest_c1 (>= (- election1_score_c0) (- election1_score_c1)))))
(define-fun election1_lowest_c1 () Bool (and election1_highest_c1 (=> election1_highest_c0 (>= (- election1_score_c1) (- election1_score_c0)))))
(define-fun election1_running_c0 () Bool (ite election1_reached election1_lowest_c0 true))
(define-fun election1_running_c1 () Bool (ite election1_reached election1_lowest_c1 true))
(define-fun election2_sum_c0 () Int (- 2 election1_score_c0))
(define-fun election2_sum_c1 () Int (- 2 election1_score_c1))
(define-fun election2_reached () Bool (or election1_running_c0 election1_running_c1))
(define-fun election2_lowest_c0 () Bool (and election1_running_c0 (=> election1_running_c1 (>= (- election2_sum_c0) (- election2_sum_c1)))))
(define-fun election2_lowest_c1 () Bool (and election1_running_c1 (=> election1_running_c0 (>= (- election2_sum_c1) (- election2_sum_c0)))))
(define-fun election2_running_c0 () Bool (ite election2_reached election2_lowest_c0 election1_running_c0))
(define-fun election2_running_c1 () Bool (ite election2_reached election2_lowest_c1 election1_running_c1))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and election2_running_c0 election2_running_c1))
(check-sat)
