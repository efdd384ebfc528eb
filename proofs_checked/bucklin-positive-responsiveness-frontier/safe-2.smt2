; Claim: bucklin: positive-responsiveness (a winner, tied or not, who is raised on a ballot, all else in the
; same order, wins alone) has the minimal violations (3,4), (4,2) for any number of candidates and any number
; of voters.
; This step: No violation has a size in (2,2 or more).
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n is the number of voters in the largest election.
(declare-const n Int)
(assert (>= n 2))

; others_cX_topJ voters put candidate X in their top J. Scores rise from stage to stage, and every voter fills
; each place once.
(declare-const others_c0_top1 Int)
(declare-const others_c1_top1 Int)
(assert (>= others_c0_top1 0))
(assert (<= others_c0_top1 (- n 1)))
(assert (>= others_c1_top1 0))
(assert (<= others_c1_top1 (- n 1)))
(assert (= (+ others_c0_top1 others_c1_top1) (- n 1)))

; The count of the election 'before'. After stage 2, those running have won.
(define-fun before_voters () Int (+ (- n 1) 1))
(define-fun before1_score_c0 () Int (+ others_c0_top1 1))
(define-fun before1_reached () Bool (or (> (* 2 before1_score_c0) before_voters) (> (* 2 others_c1_top1) before_voters)))
(define-fun before1_highest_c0 () Bool (>= before1_score_c0 others_c1_top1))
(define-fun before1_highest_c1 () Bool (>= others_c1_top1 before1_score_c0))
(define-fun before1_running_c0 () Bool (ite before1_reached before1_highest_c0 true))
(define-fun before1_running_c1 () Bool (ite before1_reached before1_highest_c1 true))
(define-fun before2_sum_c0 () Int (- (* 2 before_voters) before1_score_c0))
(define-fun before2_sum_c1 () Int (- (* 2 before_voters) others_c1_top1))
(define-fun before2_reached () Bool (or (and before1_running_c0 (> (* 2 before_voters) before_voters)) (and before1_running_c1 (> (* 2 before_voters) before_voters))))
(define-fun before2_highest_c0 () Bool (and before1_running_c0 (=> before1_running_c1 (>= before_voters before_voters))))
(define-fun before2_highest_c1 () Bool (and before1_running_c1 (=> before1_running_c0 (>= before_voters before_voters))))
(define-fun before2_running_c0 () Bool (ite (and before2_reached (not before1_reached)) before2_highest_c0 before1_running_c0))
(define-fun before2_running_c1 () Bool (ite (and before2_reached (not before1_reached)) before2_highest_c1 before1_running_c1))
(define-fun before2_stopped () Bool (or before1_reached before2_reached))

; The count of the election 'after'. After stage 2, those running have won.
(define-fun after_voters () Int (+ (- n 1) 1))
(define-fun after1_score_c1 () Int (+ others_c1_top1 1))
(define-fun after1_reached () Bool (or (> (* 2 others_c0_top1) after_voters) (> (* 2 after1_score_c1) after_voters)))
(define-fun after1_highest_c0 () Bool (>= others_c0_top1 after1_score_c1))
(define-fun after1_highest_c1 () Bool (>= after1_score_c1 others_c0_top1))
(define-fun after1_running_c0 () Bool (ite after1_reached after1_highest_c0 true))
(define-fun after1_running_c1 () Bool (ite after1_reached after1_highest_c1 true))
(define-fun after2_sum_c0 () Int (- (* 2 after_voters) others_c0_top1))
(define-fun after2_sum_c1 () Int (- (* 2 after_voters) after1_score_c1))
(define-fun after2_reached () Bool (or (and after1_running_c0 (> (* 2 after_voters) after_voters)) (and after1_running_c1 (> (* 2 after_voters) after_voters))))
(define-fun after2_highest_c0 () Bool (and after1_running_c0 (=> after1_running_c1 (>= after_voters after_voters))))
(define-fun after2_highest_c1 () Bool (and after1_running_c1 (=> after1_running_c0 (>= after_voters after_voters))))
(define-fun after2_running_c0 () Bool (ite (and after2_reached (not after1_reached)) after2_highest_c0 after1_running_c0))
(define-fun after2_running_c1 () Bool (ite (and after2_reached (not after1_reached)) after2_highest_c1 after1_running_c1))
(define-fun after2_stopped () Bool (or after1_reached after2_reached))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and before2_running_c1 (not (and after2_running_c1 (not after2_running_c0)))))
(check-sat)
