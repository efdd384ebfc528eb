; Claim: mine.py:most_firsts: mine.py:winner_has_a_first_place (odd panels) (Every winner is first on some
; ballot) holds for up to 3 candidates and up to 15 voters.
; This step: No violation has a size in (2,1 to 15).
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n is the number of voters in the largest election.
(declare-const n Int)
(assert (>= n 1))
(assert (<= n 15))
(declare-const half_n Int)
(assert (= n (+ (* 2 half_n) 1)))

; argument1_cX_topJ voters put candidate X in their top J. Scores rise from stage to stage, and every voter
; fills each place once.
(declare-const argument1_c0_top1 Int)
(declare-const argument1_c1_top1 Int)
(assert (>= argument1_c0_top1 0))
(assert (<= argument1_c0_top1 n))
(assert (>= argument1_c1_top1 0))
(assert (<= argument1_c1_top1 n))
(assert (= (+ argument1_c0_top1 argument1_c1_top1) n))

; The claim and the rule, compiled. Where Python leaves an order open, the choice is free.
(define-fun claim_2 () Int (+ argument1_c1_top1 (- 1)))
(define-fun claim_3 () Bool (>= claim_2 0))
(define-fun claim_11 () Int (+ argument1_c0_top1 (- argument1_c1_top1)))
(define-fun claim_12 () Bool (>= claim_11 0))
(define-fun claim_18 () Int (+ (- argument1_c0_top1) argument1_c1_top1))
(define-fun claim_19 () Bool (>= claim_18 0))
(define-fun claim_22 () Bool (not claim_12))
(define-fun claim_24 () Int (+ argument1_c0_top1 (- 1)))
(define-fun claim_25 () Bool (>= claim_24 0))
(define-fun claim_28 () Bool (and (not claim_22) (not claim_25)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert claim_28)
(check-sat)
