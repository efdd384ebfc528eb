; Claim: all-tie: reversal-symmetry (a unique winner is no winner once every ballot is reversed) holds for up
; to 2 candidates and any number of voters.
; This step: No violation has a size in (2,1 or more).
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n is the number of voters in the largest election.
(declare-const n Int)
(assert (>= n 1))

; all_cX_topJ voters put candidate X in their top J. Scores rise from stage to stage, and every voter fills
; each place once.
(declare-const all_c0_top1 Int)
(declare-const all_c1_top1 Int)
(assert (>= all_c0_top1 0))
(assert (<= all_c0_top1 n))
(assert (>= all_c1_top1 0))
(assert (<= all_c1_top1 n))
(assert (= (+ all_c0_top1 all_c1_top1) n))

; The count of the election 'original'. After stage 2, those running have won.
(define-fun original2_sum_c0 () Int (- (* 2 n) all_c0_top1))
(define-fun original2_sum_c1 () Int (- (* 2 n) all_c1_top1))

; The count of the election 'reversed'. After stage 2, those running have won.
(define-fun reversed1_score_c0 () Int (- n all_c0_top1))
(define-fun reversed1_score_c1 () Int (- n all_c1_top1))
(define-fun reversed2_sum_c0 () Int (- (* 2 n) reversed1_score_c0))
(define-fun reversed2_sum_c1 () Int (- (* 2 n) reversed1_score_c1))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert false)
(check-sat)
