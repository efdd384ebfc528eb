; Claim: bucklin: reversal-symmetry (a unique winner is no winner once every ballot is reversed) has the
; minimal violations (3,2) for any number of candidates and any number of voters.
; This step: No violation has a size in (2,2 or more).
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n is the number of voters in the largest election.
(declare-const n Int)
(assert (>= n 2))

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
(define-fun original1_reached () Bool (or (> (* 2 all_c0_top1) n) (> (* 2 all_c1_top1) n)))
(define-fun original1_highest_c0 () Bool (>= all_c0_top1 all_c1_top1))
(define-fun original1_highest_c1 () Bool (>= all_c1_top1 all_c0_top1))
(define-fun original1_running_c0 () Bool (ite original1_reached original1_highest_c0 true))
(define-fun original1_running_c1 () Bool (ite original1_reached original1_highest_c1 true))
(define-fun original2_sum_c0 () Int (- (* 2 n) all_c0_top1))
(define-fun original2_sum_c1 () Int (- (* 2 n) all_c1_top1))
(define-fun original2_reached () Bool (or (and original1_running_c0 (> (* 2 n) n)) (and original1_running_c1 (> (* 2 n) n))))
(define-fun original2_highest_c0 () Bool (and original1_running_c0 (=> original1_running_c1 (>= n n))))
(define-fun original2_highest_c1 () Bool (and original1_running_c1 (=> original1_running_c0 (>= n n))))
(define-fun original2_running_c0 () Bool (ite (and original2_reached (not original1_reached)) original2_highest_c0 original1_running_c0))
(define-fun original2_running_c1 () Bool (ite (and original2_reached (not original1_reached)) original2_highest_c1 original1_running_c1))
(define-fun original2_stopped () Bool (or original1_reached original2_reached))

; The count of the election 'reversed'. After stage 2, those running have won.
(define-fun reversed1_score_c0 () Int (- n all_c0_top1))
(define-fun reversed1_score_c1 () Int (- n all_c1_top1))
(define-fun reversed1_reached () Bool (or (> (* 2 reversed1_score_c0) n) (> (* 2 reversed1_score_c1) n)))
(define-fun reversed1_highest_c0 () Bool (>= reversed1_score_c0 reversed1_score_c1))
(define-fun reversed1_highest_c1 () Bool (>= reversed1_score_c1 reversed1_score_c0))
(define-fun reversed1_running_c0 () Bool (ite reversed1_reached reversed1_highest_c0 true))
(define-fun reversed1_running_c1 () Bool (ite reversed1_reached reversed1_highest_c1 true))
(define-fun reversed2_sum_c0 () Int (- (* 2 n) reversed1_score_c0))
(define-fun reversed2_sum_c1 () Int (- (* 2 n) reversed1_score_c1))
(define-fun reversed2_reached () Bool (or (and reversed1_running_c0 (> (* 2 n) n)) (and reversed1_running_c1 (> (* 2 n) n))))
(define-fun reversed2_highest_c0 () Bool (and reversed1_running_c0 (=> reversed1_running_c1 (>= n n))))
(define-fun reversed2_highest_c1 () Bool (and reversed1_running_c1 (=> reversed1_running_c0 (>= n n))))
(define-fun reversed2_running_c0 () Bool (ite (and reversed2_reached (not reversed1_reached)) reversed2_highest_c0 reversed1_running_c0))
(define-fun reversed2_running_c1 () Bool (ite (and reversed2_reached (not reversed1_reached)) reversed2_highest_c1 reversed1_running_c1))
(define-fun reversed2_stopped () Bool (or reversed1_reached reversed2_reached))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and (and original2_running_c0 (not original2_running_c1)) reversed2_running_c0))
(check-sat)
