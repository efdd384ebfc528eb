; Claim: bucklin: homogeneity (doubling every ballot leaves the winners as they are) holds for any number of
; candidates and any number of voters.
; This step: The facts about rows survive one more ballot.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n voters cast any ballots, which count once in one election and twice in the other. Take any stage, and the
; scores of c and d in it and in the one before.
(declare-const m Int)
(declare-const n Int)
(declare-const stage Int)
(assert (and (>= stage 1) (<= stage m)))
(declare-const one_previous_c Int)
(declare-const one_previous_d Int)
(declare-const two_previous_c Int)
(declare-const two_previous_d Int)
(declare-const one_score_c Int)
(declare-const one_score_d Int)
(declare-const two_score_c Int)
(declare-const two_score_d Int)

; The facts hold so far.
(assert (>= n 0))
(assert (and (and (>= one_previous_c 0) (<= one_previous_c one_score_c)) (<= one_score_c n) (=> (= stage m) (= one_score_c n))))
(assert (and (and (>= one_previous_d 0) (<= one_previous_d one_score_d)) (<= one_score_d n) (=> (= stage m) (= one_score_d n))))
(assert (<= (+ (- one_score_c one_previous_c) (- one_score_d one_previous_d)) n))
(assert (and (and (>= two_previous_c 0) (<= two_previous_c two_score_c)) (<= two_score_c (* 2 n)) (=> (= stage m) (= two_score_c (* 2 n)))))
(assert (and (and (>= two_previous_d 0) (<= two_previous_d two_score_d)) (<= two_score_d (* 2 n)) (=> (= stage m) (= two_score_d (* 2 n)))))
(assert (<= (+ (- two_score_c two_previous_c) (- two_score_d two_previous_d)) (* 2 n)))
(assert (and (= (* 2 one_score_c) two_score_c) (= (* 2 one_score_d) two_score_d)))

; One more voter.
(declare-const place_c Int)
(declare-const place_d Int)
(assert (and (>= place_c 1) (<= place_c m)))
(assert (and (>= place_d 1) (<= place_d m)))
(assert (not (= place_c place_d)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (and (>= (+ n 1) 0) (and (and (>= (+ one_previous_c (ite (<= place_c (- stage 1)) 1 0)) 0) (<= (+ one_previous_c (ite (<= place_c (- stage 1)) 1 0)) (+ one_score_c (ite (<= place_c stage) 1 0)))) (<= (+ one_score_c (ite (<= place_c stage) 1 0)) (+ n 1)) (=> (= stage m) (= (+ one_score_c (ite (<= place_c stage) 1 0)) (+ n 1)))) (and (and (>= (+ one_previous_d (ite (<= place_d (- stage 1)) 1 0)) 0) (<= (+ one_previous_d (ite (<= place_d (- stage 1)) 1 0)) (+ one_score_d (ite (<= place_d stage) 1 0)))) (<= (+ one_score_d (ite (<= place_d stage) 1 0)) (+ n 1)) (=> (= stage m) (= (+ one_score_d (ite (<= place_d stage) 1 0)) (+ n 1)))) (<= (+ (- (+ one_score_c (ite (<= place_c stage) 1 0)) (+ one_previous_c (ite (<= place_c (- stage 1)) 1 0))) (- (+ one_score_d (ite (<= place_d stage) 1 0)) (+ one_previous_d (ite (<= place_d (- stage 1)) 1 0)))) (+ n 1)) (and (and (>= (+ two_previous_c (ite (<= place_c (- stage 1)) 2 0)) 0) (<= (+ two_previous_c (ite (<= place_c (- stage 1)) 2 0)) (+ two_score_c (ite (<= place_c stage) 2 0)))) (<= (+ two_score_c (ite (<= place_c stage) 2 0)) (* 2 (+ n 1))) (=> (= stage m) (= (+ two_score_c (ite (<= place_c stage) 2 0)) (* 2 (+ n 1))))) (and (and (>= (+ two_previous_d (ite (<= place_d (- stage 1)) 2 0)) 0) (<= (+ two_previous_d (ite (<= place_d (- stage 1)) 2 0)) (+ two_score_d (ite (<= place_d stage) 2 0)))) (<= (+ two_score_d (ite (<= place_d stage) 2 0)) (* 2 (+ n 1))) (=> (= stage m) (= (+ two_score_d (ite (<= place_d stage) 2 0)) (* 2 (+ n 1))))) (<= (+ (- (+ two_score_c (ite (<= place_c stage) 2 0)) (+ two_previous_c (ite (<= place_c (- stage 1)) 2 0))) (- (+ two_score_d (ite (<= place_d stage) 2 0)) (+ two_previous_d (ite (<= place_d (- stage 1)) 2 0)))) (* 2 (+ n 1))) (and (= (* 2 (+ one_score_c (ite (<= place_c stage) 1 0))) (+ two_score_c (ite (<= place_c stage) 2 0))) (= (* 2 (+ one_score_d (ite (<= place_d stage) 1 0))) (+ two_score_d (ite (<= place_d stage) 2 0)))))))
(check-sat)
