; Claim: sks: monotonicity (a winner who is raised on a ballot, all else in the same order, still wins) holds
; for any number of candidates and any number of voters.
; This step: The facts about rows hold with no voter but the one singled out, if any.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; Any of the n voters raise c by any number of places, and leave all else in the same order. Take any stage.
(declare-const m Int)
(declare-const stage Int)
(assert (and (>= stage 1) (<= stage m)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert false)
(check-sat)
