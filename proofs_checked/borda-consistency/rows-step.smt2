; Claim: borda: consistency (a winner of two elections wins their union) holds for any number of candidates
; and any number of voters.
; This step: The facts about rows survive one more ballot.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n1 voters form one election and n2 voters another; the whole has them all. Take any stage, and the scores of
; c and d in it and in the one before.
(declare-const m Int)
(declare-const n1 Int)
(declare-const n2 Int)
(declare-const stage Int)
(assert (and (>= stage 1) (<= stage m)))
(declare-const one_previous_c Int)
(declare-const one_previous_d Int)
(declare-const two_previous_c Int)
(declare-const two_previous_d Int)
(declare-const whole_previous_c Int)
(declare-const whole_previous_d Int)
(declare-const one_score_c Int)
(declare-const one_score_d Int)
(declare-const two_score_c Int)
(declare-const two_score_d Int)
(declare-const whole_score_c Int)
(declare-const whole_score_d Int)

; The facts hold so far.
(assert (>= n1 0))
(assert (>= n2 0))
(assert (and (and (>= one_previous_c 0) (<= one_previous_c one_score_c)) (<= one_score_c n1) (=> (= stage m) (= one_score_c n1))))
(assert (and (and (>= one_previous_d 0) (<= one_previous_d one_score_d)) (<= one_score_d n1) (=> (= stage m) (= one_score_d n1))))
(assert (<= (+ (- one_score_c one_previous_c) (- one_score_d one_previous_d)) n1))
(assert (and (and (>= two_previous_c 0) (<= two_previous_c two_score_c)) (<= two_score_c n2) (=> (= stage m) (= two_score_c n2))))
(assert (and (and (>= two_previous_d 0) (<= two_previous_d two_score_d)) (<= two_score_d n2) (=> (= stage m) (= two_score_d n2))))
(assert (<= (+ (- two_score_c two_previous_c) (- two_score_d two_previous_d)) n2))
(assert (and (and (>= whole_previous_c 0) (<= whole_previous_c whole_score_c)) (<= whole_score_c (+ n1 n2)) (=> (= stage m) (= whole_score_c (+ n1 n2)))))
(assert (and (and (>= whole_previous_d 0) (<= whole_previous_d whole_score_d)) (<= whole_score_d (+ n1 n2)) (=> (= stage m) (= whole_score_d (+ n1 n2)))))
(assert (<= (+ (- whole_score_c whole_previous_c) (- whole_score_d whole_previous_d)) (+ n1 n2)))
(assert (and (= (+ one_score_c two_score_c) whole_score_c) (= (+ one_score_d two_score_d) whole_score_d)))

; One more voter.
(declare-const place_c Int)
(declare-const place_d Int)
(assert (and (>= place_c 1) (<= place_c m)))
(assert (and (>= place_d 1) (<= place_d m)))
(assert (not (= place_c place_d)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (or (not (and (>= (+ n1 1) 0) (>= n2 0) (and (and (>= (+ one_previous_c (ite (<= place_c (- stage 1)) 1 0)) 0) (<= (+ one_previous_c (ite (<= place_c (- stage 1)) 1 0)) (+ one_score_c (ite (<= place_c stage) 1 0)))) (<= (+ one_score_c (ite (<= place_c stage) 1 0)) (+ n1 1)) (=> (= stage m) (= (+ one_score_c (ite (<= place_c stage) 1 0)) (+ n1 1)))) (and (and (>= (+ one_previous_d (ite (<= place_d (- stage 1)) 1 0)) 0) (<= (+ one_previous_d (ite (<= place_d (- stage 1)) 1 0)) (+ one_score_d (ite (<= place_d stage) 1 0)))) (<= (+ one_score_d (ite (<= place_d stage) 1 0)) (+ n1 1)) (=> (= stage m) (= (+ one_score_d (ite (<= place_d stage) 1 0)) (+ n1 1)))) (<= (+ (- (+ one_score_c (ite (<= place_c stage) 1 0)) (+ one_previous_c (ite (<= place_c (- stage 1)) 1 0))) (- (+ one_score_d (ite (<= place_d stage) 1 0)) (+ one_previous_d (ite (<= place_d (- stage 1)) 1 0)))) (+ n1 1)) (and (and (>= two_previous_c 0) (<= two_previous_c two_score_c)) (<= two_score_c n2) (=> (= stage m) (= two_score_c n2))) (and (and (>= two_previous_d 0) (<= two_previous_d two_score_d)) (<= two_score_d n2) (=> (= stage m) (= two_score_d n2))) (<= (+ (- two_score_c two_previous_c) (- two_score_d two_previous_d)) n2) (and (and (>= (+ whole_previous_c (ite (<= place_c (- stage 1)) 1 0)) 0) (<= (+ whole_previous_c (ite (<= place_c (- stage 1)) 1 0)) (+ whole_score_c (ite (<= place_c stage) 1 0)))) (<= (+ whole_score_c (ite (<= place_c stage) 1 0)) (+ (+ n1 1) n2)) (=> (= stage m) (= (+ whole_score_c (ite (<= place_c stage) 1 0)) (+ (+ n1 1) n2)))) (and (and (>= (+ whole_previous_d (ite (<= place_d (- stage 1)) 1 0)) 0) (<= (+ whole_previous_d (ite (<= place_d (- stage 1)) 1 0)) (+ whole_score_d (ite (<= place_d stage) 1 0)))) (<= (+ whole_score_d (ite (<= place_d stage) 1 0)) (+ (+ n1 1) n2)) (=> (= stage m) (= (+ whole_score_d (ite (<= place_d stage) 1 0)) (+ (+ n1 1) n2)))) (<= (+ (- (+ whole_score_c (ite (<= place_c stage) 1 0)) (+ whole_previous_c (ite (<= place_c (- stage 1)) 1 0))) (- (+ whole_score_d (ite (<= place_d stage) 1 0)) (+ whole_previous_d (ite (<= place_d (- stage 1)) 1 0)))) (+ (+ n1 1) n2)) (and (= (+ (+ one_score_c (ite (<= place_c stage) 1 0)) two_score_c) (+ whole_score_c (ite (<= place_c stage) 1 0))) (= (+ (+ one_score_d (ite (<= place_d stage) 1 0)) two_score_d) (+ whole_score_d (ite (<= place_d stage) 1 0)))))) (not (and (>= n1 0) (>= (+ n2 1) 0) (and (and (>= one_previous_c 0) (<= one_previous_c one_score_c)) (<= one_score_c n1) (=> (= stage m) (= one_score_c n1))) (and (and (>= one_previous_d 0) (<= one_previous_d one_score_d)) (<= one_score_d n1) (=> (= stage m) (= one_score_d n1))) (<= (+ (- one_score_c one_previous_c) (- one_score_d one_previous_d)) n1) (and (and (>= (+ two_previous_c (ite (<= place_c (- stage 1)) 1 0)) 0) (<= (+ two_previous_c (ite (<= place_c (- stage 1)) 1 0)) (+ two_score_c (ite (<= place_c stage) 1 0)))) (<= (+ two_score_c (ite (<= place_c stage) 1 0)) (+ n2 1)) (=> (= stage m) (= (+ two_score_c (ite (<= place_c stage) 1 0)) (+ n2 1)))) (and (and (>= (+ two_previous_d (ite (<= place_d (- stage 1)) 1 0)) 0) (<= (+ two_previous_d (ite (<= place_d (- stage 1)) 1 0)) (+ two_score_d (ite (<= place_d stage) 1 0)))) (<= (+ two_score_d (ite (<= place_d stage) 1 0)) (+ n2 1)) (=> (= stage m) (= (+ two_score_d (ite (<= place_d stage) 1 0)) (+ n2 1)))) (<= (+ (- (+ two_score_c (ite (<= place_c stage) 1 0)) (+ two_previous_c (ite (<= place_c (- stage 1)) 1 0))) (- (+ two_score_d (ite (<= place_d stage) 1 0)) (+ two_previous_d (ite (<= place_d (- stage 1)) 1 0)))) (+ n2 1)) (and (and (>= (+ whole_previous_c (ite (<= place_c (- stage 1)) 1 0)) 0) (<= (+ whole_previous_c (ite (<= place_c (- stage 1)) 1 0)) (+ whole_score_c (ite (<= place_c stage) 1 0)))) (<= (+ whole_score_c (ite (<= place_c stage) 1 0)) (+ n1 (+ n2 1))) (=> (= stage m) (= (+ whole_score_c (ite (<= place_c stage) 1 0)) (+ n1 (+ n2 1))))) (and (and (>= (+ whole_previous_d (ite (<= place_d (- stage 1)) 1 0)) 0) (<= (+ whole_previous_d (ite (<= place_d (- stage 1)) 1 0)) (+ whole_score_d (ite (<= place_d stage) 1 0)))) (<= (+ whole_score_d (ite (<= place_d stage) 1 0)) (+ n1 (+ n2 1))) (=> (= stage m) (= (+ whole_score_d (ite (<= place_d stage) 1 0)) (+ n1 (+ n2 1))))) (<= (+ (- (+ whole_score_c (ite (<= place_c stage) 1 0)) (+ whole_previous_c (ite (<= place_c (- stage 1)) 1 0))) (- (+ whole_score_d (ite (<= place_d stage) 1 0)) (+ whole_previous_d (ite (<= place_d (- stage 1)) 1 0)))) (+ n1 (+ n2 1))) (and (= (+ one_score_c (+ two_score_c (ite (<= place_c stage) 1 0))) (+ whole_score_c (ite (<= place_c stage) 1 0))) (= (+ one_score_d (+ two_score_d (ite (<= place_d stage) 1 0))) (+ whole_score_d (ite (<= place_d stage) 1 0))))))))
(check-sat)
