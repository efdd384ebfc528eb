; Claim: bucklin: participation (no voter prefers the unique winner without their ballot to the unique winner
; with it) has the minimal violations (3,6), (4,4), (5,3) for any number of candidates and any number of
; voters.
; This step: No violation has a size in (2,3 or more).
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n is the number of voters in the largest election.
(declare-const n Int)
(assert (>= n 3))

; others_cX_topJ voters put candidate X in their top J. Scores rise from stage to stage, and every voter fills
; each place once.
(declare-const others_c0_top1 Int)
(declare-const others_c1_top1 Int)
(assert (>= others_c0_top1 0))
(assert (<= others_c0_top1 (- n 1)))
(assert (>= others_c1_top1 0))
(assert (<= others_c1_top1 (- n 1)))
(assert (= (+ others_c0_top1 others_c1_top1) (- n 1)))

; The count of the election 'with'. After stage 2, those running have won.
(define-fun with_voters () Int (+ (- n 1) 1))
(define-fun with1_score_c0 () Int (+ others_c0_top1 1))
(define-fun with1_reached () Bool (or (> (* 2 with1_score_c0) with_voters) (> (* 2 others_c1_top1) with_voters)))
(define-fun with1_highest_c0 () Bool (>= with1_score_c0 others_c1_top1))
(define-fun with1_highest_c1 () Bool (>= others_c1_top1 with1_score_c0))
(define-fun with1_running_c0 () Bool (ite with1_reached with1_highest_c0 true))
(define-fun with1_running_c1 () Bool (ite with1_reached with1_highest_c1 true))
(define-fun with2_sum_c0 () Int (- (* 2 with_voters) with1_score_c0))
(define-fun with2_sum_c1 () Int (- (* 2 with_voters) others_c1_top1))
(define-fun with2_reached () Bool (or (and with1_running_c0 (> (* 2 with_voters) with_voters)) (and with1_running_c1 (> (* 2 with_voters) with_voters))))
(define-fun with2_highest_c0 () Bool (and with1_running_c0 (=> with1_running_c1 (>= with_voters with_voters))))
(define-fun with2_highest_c1 () Bool (and with1_running_c1 (=> with1_running_c0 (>= with_voters with_voters))))
(define-fun with2_running_c0 () Bool (ite (and with2_reached (not with1_reached)) with2_highest_c0 with1_running_c0))
(define-fun with2_running_c1 () Bool (ite (and with2_reached (not with1_reached)) with2_highest_c1 with1_running_c1))
(define-fun with2_stopped () Bool (or with1_reached with2_reached))

; The count of the election 'without'. After stage 2, those running have won.
(define-fun without_voters () Int (- n 1))
(define-fun without1_reached () Bool (or (> (* 2 others_c0_top1) without_voters) (> (* 2 others_c1_top1) without_voters)))
(define-fun without1_highest_c0 () Bool (>= others_c0_top1 others_c1_top1))
(define-fun without1_highest_c1 () Bool (>= others_c1_top1 others_c0_top1))
(define-fun without1_running_c0 () Bool (ite without1_reached without1_highest_c0 true))
(define-fun without1_running_c1 () Bool (ite without1_reached without1_highest_c1 true))
(define-fun without2_sum_c0 () Int (- (* 2 without_voters) others_c0_top1))
(define-fun without2_sum_c1 () Int (- (* 2 without_voters) others_c1_top1))
(define-fun without2_reached () Bool (or (and without1_running_c0 (> (* 2 without_voters) without_voters)) (and without1_running_c1 (> (* 2 without_voters) without_voters))))
(define-fun without2_highest_c0 () Bool (and without1_running_c0 (=> without1_running_c1 (>= without_voters without_voters))))
(define-fun without2_highest_c1 () Bool (and without1_running_c1 (=> without1_running_c0 (>= without_voters without_voters))))
(define-fun without2_running_c0 () Bool (ite (and without2_reached (not without1_reached)) without2_highest_c0 without1_running_c0))
(define-fun without2_running_c1 () Bool (ite (and without2_reached (not without1_reached)) without2_highest_c1 without1_running_c1))
(define-fun without2_stopped () Bool (or without1_reached without2_reached))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and (or (and without2_running_c0 (not with2_running_c0)) (and without2_running_c1 (not (or with2_running_c0 with2_running_c1)))) (or (and with2_running_c0 (not with2_running_c1)) (and with2_running_c1 (not with2_running_c0))) (or (and without2_running_c0 (not without2_running_c1)) (and without2_running_c1 (not without2_running_c0)))))
(check-sat)
