; Claim: bucklin-spec against bucklin: same-winners (bucklin-spec and bucklin have the same winners) holds for
; up to 6 candidates and any number of voters.
; This step: With the candidates a, b and any number of voters, the function ends, elects somebody, and does
; only what is translated.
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

; The function, with a free choice wherever Python leaves an order open.
(define-fun all_read1 () Int (- n all_c0_top1))
(define-fun all_read2 () Int (- n all_c1_top1))
(define-fun run_6 () Int (+ (- all_c1_top1) all_read1 (- all_read2) all_c0_top1))
(define-fun run_7 () Bool (>= run_6 0))
(define-fun run_10 () Int (+ (* (- 2) all_read1) n (* (- 2) all_c0_top1)))
(define-fun run_11 () Bool (>= run_10 0))
(define-fun run_12 () Int (+ (* (- 2) all_c1_top1) (* (- 2) all_read2) n))
(define-fun run_13 () Bool (>= run_12 0))
(define-fun run_14 () Bool (and run_11 run_13))
(define-fun run_16 () Int (+ n (* (- 2) all_c0_top1)))
(define-fun run_17 () Bool (>= run_16 0))
(define-fun run_18 () Int (+ (* (- 2) all_c1_top1) n))
(define-fun run_19 () Bool (>= run_18 0))
(define-fun run_20 () Bool (and run_7 (not run_14) run_17 run_19))
(define-fun run_22 () Bool (and run_11 run_17 run_19 run_13))
(define-fun run_24 () Bool (and run_17 run_19))
(define-fun run_26 () Int (+ (- all_c1_top1) all_c0_top1))
(define-fun run_27 () Bool (>= run_26 0))
(define-fun run_28 () Bool (and (not run_14) run_17 run_19))
(define-fun run_30 () Bool (and (not run_24) run_27 (not run_28)))
(define-fun run_32 () Bool (and (not run_20) (not run_22) (not run_30)))
(define-fun run_34 () Int (+ all_c1_top1 (- all_c0_top1)))
(define-fun run_35 () Bool (>= run_34 0))
(define-fun run_36 () Bool (and (not run_24) run_35 (not run_28)))
(define-fun run_38 () Int (+ all_c1_top1 (- all_read1) all_read2 (- all_c0_top1)))
(define-fun run_39 () Bool (>= run_38 0))
(define-fun run_40 () Bool (and (not run_14) run_17 run_39 run_19))
(define-fun run_42 () Bool (and (not run_22) (not run_36) (not run_40)))
(define-fun run_44 () Int (+ (- all_c1_top1) all_read1 (- all_read2) all_c0_top1 (- 1)))
(define-fun run_45 () Bool (>= run_44 0))
(define-fun run_46 () Int (+ all_c1_top1 (- all_read1) all_read2 (- all_c0_top1) (- 1)))
(define-fun run_47 () Bool (>= run_46 0))
(define-fun run_48 () Bool (and run_45 (not run_14) run_17 run_19 run_47))
(define-fun run_50 () Int (+ (- all_c1_top1) all_c0_top1 (- 1)))
(define-fun run_51 () Bool (>= run_50 0))
(define-fun run_52 () Int (+ all_c1_top1 (- all_c0_top1) (- 1)))
(define-fun run_53 () Bool (>= run_52 0))
(define-fun run_54 () Bool (and run_51 run_53 (not run_24)))
(define-fun run_56 () Bool (and (not run_48) (not run_20) (not run_22) (not run_36) (not run_30) (not run_40) (not run_54)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert run_56)
(check-sat)
