; Claim: mine.py:most_firsts: mine.py:winner_has_a_first_place (odd panels) (Every winner is first on some
; ballot) holds for up to 3 candidates and up to 15 voters.
; This step: No violation has a size in (3,1 to 15).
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
(declare-const argument1_c0_top2 Int)
(declare-const argument1_c1_top1 Int)
(declare-const argument1_c1_top2 Int)
(declare-const argument1_c2_top1 Int)
(declare-const argument1_c2_top2 Int)
(assert (>= argument1_c0_top1 0))
(assert (<= argument1_c0_top1 argument1_c0_top2))
(assert (<= argument1_c0_top2 n))
(assert (>= argument1_c1_top1 0))
(assert (<= argument1_c1_top1 argument1_c1_top2))
(assert (<= argument1_c1_top2 n))
(assert (>= argument1_c2_top1 0))
(assert (<= argument1_c2_top1 argument1_c2_top2))
(assert (<= argument1_c2_top2 n))
(assert (= (+ argument1_c0_top1 argument1_c1_top1 argument1_c2_top1) n))
(assert (= (+ argument1_c0_top2 argument1_c1_top2 argument1_c2_top2) (* 2 n)))

; The claim and the rule, compiled. Where Python leaves an order open, the choice is free.
(define-fun claim_4 () Int (+ argument1_c0_top1 (- argument1_c1_top1)))
(define-fun claim_5 () Bool (>= claim_4 0))
(define-fun claim_10 () Int (+ argument1_c0_top1 (- argument1_c2_top1)))
(define-fun claim_11 () Bool (>= claim_10 0))
(define-fun claim_12 () Bool (and claim_5 claim_11))
(define-fun claim_14 () Int (+ argument1_c1_top1 (- argument1_c2_top1)))
(define-fun claim_15 () Bool (>= claim_14 0))
(define-fun claim_16 () Int (+ (- argument1_c0_top1) argument1_c1_top1))
(define-fun claim_17 () Bool (>= claim_16 0))
(define-fun claim_23 () Int (+ (- argument1_c0_top1) argument1_c2_top1))
(define-fun claim_24 () Bool (>= claim_23 0))
(define-fun claim_28 () Int (+ (- argument1_c1_top1) argument1_c2_top1))
(define-fun claim_29 () Bool (>= claim_28 0))
(define-fun claim_32 () Bool (not claim_12))
(define-fun claim_34 () Int (+ argument1_c1_top1 (- 1)))
(define-fun claim_35 () Bool (>= claim_34 0))
(define-fun claim_38 () Int (+ argument1_c0_top1 (- 1)))
(define-fun claim_39 () Bool (>= claim_38 0))
(define-fun claim_42 () Int (+ argument1_c2_top1 (- 1)))
(define-fun claim_43 () Bool (>= claim_42 0))
(define-fun claim_46 () Bool (and (not claim_32) (not claim_39)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert claim_46)
(check-sat)
