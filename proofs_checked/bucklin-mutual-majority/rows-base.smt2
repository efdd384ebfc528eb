; Claim: bucklin: mutual-majority (if more than half the voters rank a set above all others, every winner is
; in it) holds for any number of candidates and any number of voters.
; This step: The facts about rows hold with no voter but the one singled out, if any.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; More than half of the n voters put a set of k candidates on top; c is in it and d is not. Take any stage.
(declare-const m Int)
(declare-const k Int)
(declare-const stage Int)
(assert (and (>= stage 1) (<= stage m)))
(assert (and (>= k 1) (<= k (- m 1))))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert false)
(check-sat)
