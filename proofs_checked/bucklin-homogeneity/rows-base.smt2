; Claim: bucklin: homogeneity (doubling every ballot leaves the winners as they are) holds for any number of
; candidates and any number of voters.
; This step: The facts about rows hold with no voter but the one singled out, if any.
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

; Nobody has voted yet.
(assert (= n 0))
(assert (= one_previous_c 0))
(assert (= one_previous_d 0))
(assert (= two_previous_c 0))
(assert (= two_previous_d 0))
(assert (= one_score_c 0))
(assert (= one_score_d 0))
(assert (= two_score_c 0))
(assert (= two_score_d 0))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (and (>= n 0) (and (and (>= one_previous_c 0) (<= one_previous_c one_score_c)) (<= one_score_c n) (=> (= stage m) (= one_score_c n))) (and (and (>= one_previous_d 0) (<= one_previous_d one_score_d)) (<= one_score_d n) (=> (= stage m) (= one_score_d n))) (<= (+ (- one_score_c one_previous_c) (- one_score_d one_previous_d)) n) (and (and (>= two_previous_c 0) (<= two_previous_c two_score_c)) (<= two_score_c (* 2 n)) (=> (= stage m) (= two_score_c (* 2 n)))) (and (and (>= two_previous_d 0) (<= two_previous_d two_score_d)) (<= two_score_d (* 2 n)) (=> (= stage m) (= two_score_d (* 2 n)))) (<= (+ (- two_score_c two_previous_c) (- two_score_d two_previous_d)) (* 2 n)) (and (= (* 2 one_score_c) two_score_c) (= (* 2 one_score_d) two_score_d)))))
(check-sat)
