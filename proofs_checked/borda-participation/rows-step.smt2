; Claim: borda: participation (no voter prefers the unique winner without their ballot to the unique winner
; with it) holds for any number of candidates and any number of voters.
; This step: The facts about rows survive one more ballot.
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

; The facts hold so far.
(assert (>= n 0))
(assert (and (and (>= without_previous_c 0) (<= without_previous_c without_score_c)) (<= without_score_c n) (=> (= stage m) (= without_score_c n))))
(assert (and (and (>= without_previous_d 0) (<= without_previous_d without_score_d)) (<= without_score_d n) (=> (= stage m) (= without_score_d n))))
(assert (<= (+ (- without_score_c without_previous_c) (- without_score_d without_previous_d)) n))
(assert (and (and (>= with_previous_c 0) (<= with_previous_c with_score_c)) (<= with_score_c (+ n k)) (=> (= stage m) (= with_score_c (+ n k)))))
(assert (and (and (>= with_previous_d 0) (<= with_previous_d with_score_d)) (<= with_score_d (+ n k)) (=> (= stage m) (= with_score_d (+ n k)))))
(assert (<= (+ (- with_score_c with_previous_c) (- with_score_d with_previous_d)) (+ n k)))
(assert (and (= with_score_c (+ without_score_c (ite (>= stage p) k 0))) (= with_score_d (+ without_score_d (ite (>= stage q) k 0)))))

; One more voter.
(declare-const place_c Int)
(declare-const place_d Int)
(assert (and (>= place_c 1) (<= place_c m)))
(assert (and (>= place_d 1) (<= place_d m)))
(assert (not (= place_c place_d)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (and (>= (+ n 1) 0) (and (and (>= (+ without_previous_c (ite (<= place_c (- stage 1)) 1 0)) 0) (<= (+ without_previous_c (ite (<= place_c (- stage 1)) 1 0)) (+ without_score_c (ite (<= place_c stage) 1 0)))) (<= (+ without_score_c (ite (<= place_c stage) 1 0)) (+ n 1)) (=> (= stage m) (= (+ without_score_c (ite (<= place_c stage) 1 0)) (+ n 1)))) (and (and (>= (+ without_previous_d (ite (<= place_d (- stage 1)) 1 0)) 0) (<= (+ without_previous_d (ite (<= place_d (- stage 1)) 1 0)) (+ without_score_d (ite (<= place_d stage) 1 0)))) (<= (+ without_score_d (ite (<= place_d stage) 1 0)) (+ n 1)) (=> (= stage m) (= (+ without_score_d (ite (<= place_d stage) 1 0)) (+ n 1)))) (<= (+ (- (+ without_score_c (ite (<= place_c stage) 1 0)) (+ without_previous_c (ite (<= place_c (- stage 1)) 1 0))) (- (+ without_score_d (ite (<= place_d stage) 1 0)) (+ without_previous_d (ite (<= place_d (- stage 1)) 1 0)))) (+ n 1)) (and (and (>= (+ with_previous_c (ite (<= place_c (- stage 1)) 1 0)) 0) (<= (+ with_previous_c (ite (<= place_c (- stage 1)) 1 0)) (+ with_score_c (ite (<= place_c stage) 1 0)))) (<= (+ with_score_c (ite (<= place_c stage) 1 0)) (+ (+ n 1) k)) (=> (= stage m) (= (+ with_score_c (ite (<= place_c stage) 1 0)) (+ (+ n 1) k)))) (and (and (>= (+ with_previous_d (ite (<= place_d (- stage 1)) 1 0)) 0) (<= (+ with_previous_d (ite (<= place_d (- stage 1)) 1 0)) (+ with_score_d (ite (<= place_d stage) 1 0)))) (<= (+ with_score_d (ite (<= place_d stage) 1 0)) (+ (+ n 1) k)) (=> (= stage m) (= (+ with_score_d (ite (<= place_d stage) 1 0)) (+ (+ n 1) k)))) (<= (+ (- (+ with_score_c (ite (<= place_c stage) 1 0)) (+ with_previous_c (ite (<= place_c (- stage 1)) 1 0))) (- (+ with_score_d (ite (<= place_d stage) 1 0)) (+ with_previous_d (ite (<= place_d (- stage 1)) 1 0)))) (+ (+ n 1) k)) (and (= (+ with_score_c (ite (<= place_c stage) 1 0)) (+ (+ without_score_c (ite (<= place_c stage) 1 0)) (ite (>= stage p) k 0))) (= (+ with_score_d (ite (<= place_d stage) 1 0)) (+ (+ without_score_d (ite (<= place_d stage) 1 0)) (ite (>= stage q) k 0)))))))
(check-sat)
