; Claim: sks: majority (a candidate first on more than half the ballots wins alone) holds for any number of
; candidates and any number of voters.
; This step: The facts about rows hold with no voter but the one singled out, if any.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; More than half of the n voters put c first. Take any stage, and the scores of c and d in it and in the one
; before.
(declare-const m Int)
(declare-const n Int)
(declare-const backers Int)
(declare-const stage Int)
(assert (and (>= stage 1) (<= stage m)))
(declare-const election_previous_c Int)
(declare-const election_previous_d Int)
(declare-const election_score_c Int)
(declare-const election_score_d Int)

; Nobody has voted yet.
(assert (= n 0))
(assert (= backers 0))
(assert (= election_previous_c 0))
(assert (= election_previous_d 0))
(assert (= election_score_c 0))
(assert (= election_score_d 0))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (and (>= n 0) (>= backers 0) (and (and (>= election_previous_c 0) (<= election_previous_c election_score_c)) (<= election_score_c n) (=> (= stage m) (= election_score_c n))) (and (and (>= election_previous_d 0) (<= election_previous_d election_score_d)) (<= election_score_d n) (=> (= stage m) (= election_score_d n))) (<= (+ (- election_score_c election_previous_c) (- election_score_d election_previous_d)) n) (=> (= stage 1) (>= election_score_c backers)))))
(check-sat)
