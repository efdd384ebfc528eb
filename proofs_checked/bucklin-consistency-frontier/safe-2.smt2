; Claim: bucklin: consistency (a winner of two elections wins their union) has the minimal violations (3,6),
; (4,5), (5,3) for any number of candidates and any number of voters.
; This step: No violation has a size in (2,3 or more).
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n is the number of voters in the largest election.
(declare-const n Int)
(assert (>= n 3))
(declare-const first_voters Int)
(assert (>= first_voters 1))
(assert (<= first_voters (- n 1)))

; first_cX_topJ voters put candidate X in their top J. Scores rise from stage to stage, and every voter fills
; each place once.
(declare-const first_c0_top1 Int)
(declare-const first_c1_top1 Int)
(assert (>= first_c0_top1 0))
(assert (<= first_c0_top1 first_voters))
(assert (>= first_c1_top1 0))
(assert (<= first_c1_top1 first_voters))
(assert (= (+ first_c0_top1 first_c1_top1) first_voters))

; second_cX_topJ voters put candidate X in their top J. Scores rise from stage to stage, and every voter fills
; each place once.
(declare-const second_c0_top1 Int)
(declare-const second_c1_top1 Int)
(assert (>= second_c0_top1 0))
(assert (<= second_c0_top1 (- n first_voters)))
(assert (>= second_c1_top1 0))
(assert (<= second_c1_top1 (- n first_voters)))
(assert (= (+ second_c0_top1 second_c1_top1) (- n first_voters)))

; The count of the election 'whole'. After stage 2, those running have won.
(define-fun whole_voters () Int (+ first_voters (- n first_voters)))
(define-fun whole1_score_c0 () Int (+ first_c0_top1 second_c0_top1))
(define-fun whole1_score_c1 () Int (+ first_c1_top1 second_c1_top1))
(define-fun whole1_reached () Bool (or (> (* 2 whole1_score_c0) whole_voters) (> (* 2 whole1_score_c1) whole_voters)))
(define-fun whole1_highest_c0 () Bool (>= whole1_score_c0 whole1_score_c1))
(define-fun whole1_highest_c1 () Bool (>= whole1_score_c1 whole1_score_c0))
(define-fun whole1_running_c0 () Bool (ite whole1_reached whole1_highest_c0 true))
(define-fun whole1_running_c1 () Bool (ite whole1_reached whole1_highest_c1 true))
(define-fun whole2_sum_c0 () Int (- (* 2 whole_voters) whole1_score_c0))
(define-fun whole2_sum_c1 () Int (- (* 2 whole_voters) whole1_score_c1))
(define-fun whole2_reached () Bool (or (and whole1_running_c0 (> (* 2 whole_voters) whole_voters)) (and whole1_running_c1 (> (* 2 whole_voters) whole_voters))))
(define-fun whole2_highest_c0 () Bool (and whole1_running_c0 (=> whole1_running_c1 (>= whole_voters whole_voters))))
(define-fun whole2_highest_c1 () Bool (and whole1_running_c1 (=> whole1_running_c0 (>= whole_voters whole_voters))))
(define-fun whole2_running_c0 () Bool (ite (and whole2_reached (not whole1_reached)) whole2_highest_c0 whole1_running_c0))
(define-fun whole2_running_c1 () Bool (ite (and whole2_reached (not whole1_reached)) whole2_highest_c1 whole1_running_c1))
(define-fun whole2_stopped () Bool (or whole1_reached whole2_reached))

; The count of the election 'one'. After stage 2, those running have won.
(define-fun one1_reached () Bool (or (> (* 2 first_c0_top1) first_voters) (> (* 2 first_c1_top1) first_voters)))
(define-fun one1_highest_c0 () Bool (>= first_c0_top1 first_c1_top1))
(define-fun one1_highest_c1 () Bool (>= first_c1_top1 first_c0_top1))
(define-fun one1_running_c0 () Bool (ite one1_reached one1_highest_c0 true))
(define-fun one1_running_c1 () Bool (ite one1_reached one1_highest_c1 true))
(define-fun one2_sum_c0 () Int (- (* 2 first_voters) first_c0_top1))
(define-fun one2_sum_c1 () Int (- (* 2 first_voters) first_c1_top1))
(define-fun one2_reached () Bool (or (and one1_running_c0 (> (* 2 first_voters) first_voters)) (and one1_running_c1 (> (* 2 first_voters) first_voters))))
(define-fun one2_highest_c0 () Bool (and one1_running_c0 (=> one1_running_c1 (>= first_voters first_voters))))
(define-fun one2_highest_c1 () Bool (and one1_running_c1 (=> one1_running_c0 (>= first_voters first_voters))))
(define-fun one2_running_c0 () Bool (ite (and one2_reached (not one1_reached)) one2_highest_c0 one1_running_c0))
(define-fun one2_running_c1 () Bool (ite (and one2_reached (not one1_reached)) one2_highest_c1 one1_running_c1))
(define-fun one2_stopped () Bool (or one1_reached one2_reached))

; The count of the election 'two'. After stage 2, those running have won.
(define-fun two_voters () Int (- n first_voters))
(define-fun two1_reached () Bool (or (> (* 2 second_c0_top1) two_voters) (> (* 2 second_c1_top1) two_voters)))
(define-fun two1_highest_c0 () Bool (>= second_c0_top1 second_c1_top1))
(define-fun two1_highest_c1 () Bool (>= second_c1_top1 second_c0_top1))
(define-fun two1_running_c0 () Bool (ite two1_reached two1_highest_c0 true))
(define-fun two1_running_c1 () Bool (ite two1_reached two1_highest_c1 true))
(define-fun two2_sum_c0 () Int (- (* 2 two_voters) second_c0_top1))
(define-fun two2_sum_c1 () Int (- (* 2 two_voters) second_c1_top1))
(define-fun two2_reached () Bool (or (and two1_running_c0 (> (* 2 two_voters) two_voters)) (and two1_running_c1 (> (* 2 two_voters) two_voters))))
(define-fun two2_highest_c0 () Bool (and two1_running_c0 (=> two1_running_c1 (>= two_voters two_voters))))
(define-fun two2_highest_c1 () Bool (and two1_running_c1 (=> two1_running_c0 (>= two_voters two_voters))))
(define-fun two2_running_c0 () Bool (ite (and two2_reached (not two1_reached)) two2_highest_c0 two1_running_c0))
(define-fun two2_running_c1 () Bool (ite (and two2_reached (not two1_reached)) two2_highest_c1 two1_running_c1))
(define-fun two2_stopped () Bool (or two1_reached two2_reached))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and (and one2_running_c0 two2_running_c0) (not whole2_running_c0)))
(check-sat)
