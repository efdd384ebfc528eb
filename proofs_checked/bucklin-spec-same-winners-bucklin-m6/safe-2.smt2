; Claim: bucklin-spec against bucklin: same-winners (bucklin-spec and bucklin have the same winners) holds for
; up to 6 candidates and any number of voters.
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

; The count of the election 'rule', compiled from the rule's function.
(define-fun rule_read1 () Int (- n all_c0_top1))
(define-fun rule_read2 () Int (- n all_c1_top1))
(define-fun rule_6 () Int (+ (- all_c1_top1) rule_read1 (- rule_read2) all_c0_top1))
(define-fun rule_7 () Bool (>= rule_6 0))
(define-fun rule_10 () Int (+ (* (- 2) rule_read1) n (* (- 2) all_c0_top1)))
(define-fun rule_11 () Bool (>= rule_10 0))
(define-fun rule_12 () Int (+ (* (- 2) all_c1_top1) (* (- 2) rule_read2) n))
(define-fun rule_13 () Bool (>= rule_12 0))
(define-fun rule_14 () Bool (and rule_11 rule_13))
(define-fun rule_16 () Int (+ n (* (- 2) all_c0_top1)))
(define-fun rule_17 () Bool (>= rule_16 0))
(define-fun rule_18 () Int (+ (* (- 2) all_c1_top1) n))
(define-fun rule_19 () Bool (>= rule_18 0))
(define-fun rule_20 () Bool (and rule_7 (not rule_14) rule_17 rule_19))
(define-fun rule_22 () Bool (and rule_11 rule_17 rule_19 rule_13))
(define-fun rule_24 () Bool (and rule_17 rule_19))
(define-fun rule_26 () Int (+ (- all_c1_top1) all_c0_top1))
(define-fun rule_27 () Bool (>= rule_26 0))
(define-fun rule_28 () Bool (and (not rule_14) rule_17 rule_19))
(define-fun rule_30 () Bool (and (not rule_24) rule_27 (not rule_28)))
(define-fun rule_32 () Bool (and (not rule_20) (not rule_22) (not rule_30)))
(define-fun rule_34 () Int (+ all_c1_top1 (- all_c0_top1)))
(define-fun rule_35 () Bool (>= rule_34 0))
(define-fun rule_36 () Bool (and (not rule_24) rule_35 (not rule_28)))
(define-fun rule_38 () Int (+ all_c1_top1 (- rule_read1) rule_read2 (- all_c0_top1)))
(define-fun rule_39 () Bool (>= rule_38 0))
(define-fun rule_40 () Bool (and (not rule_14) rule_17 rule_39 rule_19))
(define-fun rule_42 () Bool (and (not rule_22) (not rule_36) (not rule_40)))
(define-fun rule_role1_c0 () Bool (not rule_32))
(define-fun rule_role1_c1 () Bool (not rule_42))

; The count of the election 'other'. After stage 2, those running have won.
(define-fun other1_reached () Bool (or (> (* 2 all_c0_top1) n) (> (* 2 all_c1_top1) n)))
(define-fun other1_highest_c0 () Bool (>= all_c0_top1 all_c1_top1))
(define-fun other1_highest_c1 () Bool (>= all_c1_top1 all_c0_top1))
(define-fun other1_running_c0 () Bool (ite other1_reached other1_highest_c0 true))
(define-fun other1_running_c1 () Bool (ite other1_reached other1_highest_c1 true))
(define-fun other2_sum_c0 () Int (- (* 2 n) all_c0_top1))
(define-fun other2_sum_c1 () Int (- (* 2 n) all_c1_top1))
(define-fun other2_reached () Bool (or (and other1_running_c0 (> (* 2 n) n)) (and other1_running_c1 (> (* 2 n) n))))
(define-fun other2_highest_c0 () Bool (and other1_running_c0 (=> other1_running_c1 (>= n n))))
(define-fun other2_highest_c1 () Bool (and other1_running_c1 (=> other1_running_c0 (>= n n))))
(define-fun other2_running_c0 () Bool (ite (and other2_reached (not other1_reached)) other2_highest_c0 other1_running_c0))
(define-fun other2_running_c1 () Bool (ite (and other2_reached (not other1_reached)) other2_highest_c1 other1_running_c1))
(define-fun other2_stopped () Bool (or other1_reached other2_reached))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (= rule_role1_c0 other2_running_c0)))
(check-sat)
