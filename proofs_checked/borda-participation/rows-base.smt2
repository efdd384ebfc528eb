; Claim: borda: participation (no voter prefers the unique winner without their ballot to the unique winner
; with it) holds for any number of candidates and any number of voters.
; This step: The facts about rows hold with no voter but the one singled out, if any.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; k voters who put c in place p, above d in place q, join n others. Take any stage, and the scores of c and d
; in it and in the one before.
(declare-const m Int)
(declare-const k Int)
(declare-const p Int)
(declare-const q Int)
(declare-const n Int)
(declare-const stage Int)
(assert (and (>= stage 1) (<= stage m)))
(assert (and (= k 1) (and (>= p 1) (<= p (- q 1))) (<= q m)))
(declare-const without_previous_c Int)
(declare-const without_previous_d Int)
(declare-const with_previous_c Int)
(declare-const with_previous_d Int)
(declare-const without_score_c Int)
(declare-const without_score_d Int)
(declare-const with_score_c Int)
(declare-const with_score_d Int)

; Nobody has voted yet.
(assert (= n 0))
(assert (= without_previous_c 0))
(assert (= without_previous_d 0))
(assert (= with_previous_c 0))
(assert (= with_previous_d 0))
(assert (= without_score_c 0))
(assert (= without_score_d 0))
(assert (= with_score_c 0))
(assert (= with_score_d 0))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (and (>= n 0) (and (and (>= without_previous_c 0) (<= without_previous_c without_score_c)) (<= without_score_c n) (=> (= stage m) (= without_score_c n))) (and (and (>= without_previous_d 0) (<= without_previous_d without_score_d)) (<= without_score_d n) (=> (= stage m) (= without_score_d n))) (<= (+ (- without_score_c without_previous_c) (- without_score_d without_previous_d)) n) (and (and (>= (+ with_previous_c (ite (<= p (- stage 1)) k 0)) 0) (<= (+ with_previous_c (ite (<= p (- stage 1)) k 0)) (+ with_score_c (ite (<= p stage) k 0)))) (<= (+ with_score_c (ite (<= p stage) k 0)) (+ n k)) (=> (= stage m) (= (+ with_score_c (ite (<= p stage) k 0)) (+ n k)))) (and (and (>= (+ with_previous_d (ite (<= q (- stage 1)) k 0)) 0) (<= (+ with_previous_d (ite (<= q (- stage 1)) k 0)) (+ with_score_d (ite (<= q stage) k 0)))) (<= (+ with_score_d (ite (<= q stage) k 0)) (+ n k)) (=> (= stage m) (= (+ with_score_d (ite (<= q stage) k 0)) (+ n k)))) (<= (+ (- (+ with_score_c (ite (<= p stage) k 0)) (+ with_previous_c (ite (<= p (- stage 1)) k 0))) (- (+ with_score_d (ite (<= q stage) k 0)) (+ with_previous_d (ite (<= q (- stage 1)) k 0)))) (+ n k)) (and (= (+ with_score_c (ite (<= p stage) k 0)) (+ without_score_c (ite (>= stage p) k 0))) (= (+ with_score_d (ite (<= q stage) k 0)) (+ without_score_d (ite (>= stage q) k 0)))))))
(check-sat)
