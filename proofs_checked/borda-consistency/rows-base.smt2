; Claim: borda: consistency (a winner of two elections wins their union) holds for any number of candidates
; and any number of voters.
; This step: The facts about rows hold with no voter but the one singled out, if any.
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

; Nobody has voted yet.
(assert (= n1 0))
(assert (= n2 0))
(assert (= one_previous_c 0))
(assert (= one_previous_d 0))
(assert (= two_previous_c 0))
(assert (= two_previous_d 0))
(assert (= whole_previous_c 0))
(assert (= whole_previous_d 0))
(assert (= one_score_c 0))
(assert (= one_score_d 0))
(assert (= two_score_c 0))
(assert (= two_score_d 0))
(assert (= whole_score_c 0))
(assert (= whole_score_d 0))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (and (>= n1 0) (>= n2 0) (and (and (>= one_previous_c 0) (<= one_previous_c one_score_c)) (<= one_score_c n1) (=> (= stage m) (= one_score_c n1))) (and (and (>= one_previous_d 0) (<= one_previous_d one_score_d)) (<= one_score_d n1) (=> (= stage m) (= one_score_d n1))) (<= (+ (- one_score_c one_previous_c) (- one_score_d one_previous_d)) n1) (and (and (>= two_previous_c 0) (<= two_previous_c two_score_c)) (<= two_score_c n2) (=> (= stage m) (= two_score_c n2))) (and (and (>= two_previous_d 0) (<= two_previous_d two_score_d)) (<= two_score_d n2) (=> (= stage m) (= two_score_d n2))) (<= (+ (- two_score_c two_previous_c) (- two_score_d two_previous_d)) n2) (and (and (>= whole_previous_c 0) (<= whole_previous_c whole_score_c)) (<= whole_score_c (+ n1 n2)) (=> (= stage m) (= whole_score_c (+ n1 n2)))) (and (and (>= whole_previous_d 0) (<= whole_previous_d whole_score_d)) (<= whole_score_d (+ n1 n2)) (=> (= stage m) (= whole_score_d (+ n1 n2)))) (<= (+ (- whole_score_c whole_previous_c) (- whole_score_d whole_previous_d)) (+ n1 n2)) (and (= (+ one_score_c two_score_c) whole_score_c) (= (+ one_score_d two_score_d) whole_score_d)))))
(check-sat)
