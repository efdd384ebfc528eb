; Claim: borda: participation (no voter prefers the unique winner without their ballot to the unique winner
; with it) holds for any number of candidates and any number of voters.
; This step: The facts about rows hold with no voter but the one singled out, if any.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; k voters who put c in place p, above d in place q, join n others. Take any stage.
(declare-const m Int)
(declare-const k Int)
(declare-const p Int)
(declare-const q Int)
(declare-const stage Int)
(assert (and (>= stage 1) (<= stage m)))
(assert (and (= k 1) (and (>= p 1) (<= p (- q 1))) (<= q m)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (and (and (and (>= (ite (<= p (- stage 1)) k 0) 0) (<= (ite (<= p (- stage 1)) k 0) (ite (<= p stage) k 0))) (<= (ite (<= p stage) k 0) k) (=> (= stage m) (= (ite (<= p stage) k 0) k))) (and (and (>= (ite (<= q (- stage 1)) k 0) 0) (<= (ite (<= q (- stage 1)) k 0) (ite (<= q stage) k 0))) (<= (ite (<= q stage) k 0) k) (=> (= stage m) (= (ite (<= q stage) k 0) k))) (<= (+ (- (ite (<= p stage) k 0) (ite (<= p (- stage 1)) k 0)) (- (ite (<= q stage) k 0) (ite (<= q (- stage 1)) k 0))) k) (and (= (ite (<= p stage) k 0) (ite (>= stage p) k 0)) (= (ite (<= q stage) k 0) (ite (>= stage q) k 0))))))
(check-sat)
