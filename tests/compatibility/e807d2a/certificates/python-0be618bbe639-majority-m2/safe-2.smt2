; Claim: mine.py:most_firsts: majority (a candidate first on more than half the ballots wins alone) holds for
; up to 2 candidates and any number of voters.
; This step: No violation has a size in (2,1 or more).
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n is the number of voters in the largest election.
(declare-const n Int)
(assert (>= n 1))

; all_cX_topJ voters put candidate X in their top J. Scores rise from stage to stage, and every voter fills
; each place once.
(declare-const all_c0_top1 Int)
(declare-const all_c1_top1 Int)
(assert (>= all_c0_top1 0))
(assert (<= all_c0_top1 n))
(assert (>= all_c1_top1 0))
(assert (<= all_c1_top1 n))
(assert (= (+ all_c0_top1 all_c1_top1) n))
(assert (> (* 2 all_c0_top1) n))

; The count of the election 'election', compiled from the rule's function.
(define-fun election_4 () Int (+ (- all_c1_top1) all_c0_top1))
(define-fun election_5 () Bool (>= election_4 0))
(define-fun election_6 () Int (+ all_c1_top1 (- all_c0_top1)))
(define-fun election_7 () Bool (>= election_6 0))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (and election_5 (not election_7))))
(check-sat)
