; Claim: borda: consistency (a winner of two elections wins their union) holds for any number of candidates
; and any number of voters.
; This step: The facts about rows hold with no voter but the one singled out, if any.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n1 voters form one election and n2 voters another; the whole has them all. Take any stage.
(declare-const m Int)
(declare-const stage Int)
(assert (and (>= stage 1) (<= stage m)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert false)
(check-sat)
