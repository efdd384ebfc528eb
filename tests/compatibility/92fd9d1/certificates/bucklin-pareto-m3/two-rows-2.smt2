; Claim: bucklin: pareto (a candidate whom every voter ranks below the same rival is no winner) holds for up
; to 3 candidates and any number of voters.
; This step: With 2 candidates and any number of voters, no two rows give duels that are a breach.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; All n voters rank c above d.
(declare-const n Int)
(assert (>= n 1))

; Stage 1: the scores of c and d, and their duels so far.
(declare-const election1_c Int)
(declare-const election1_d Int)
(assert (>= n 0))
(assert (and (>= election1_c 0) (<= election1_c n)))
(assert (and (>= election1_d 0) (<= election1_d n)))
(assert (<= (+ election1_c election1_d) n))
(assert (<= election1_d 0))
(define-fun election1_ahead () Bool (and (> (* 2 election1_c) n) (or (not (> (* 2 election1_d) n)) (> election1_c election1_d))))
(define-fun election1_behind () Bool (and (> (* 2 election1_d) n) (or (not (> (* 2 election1_c) n)) (> election1_d election1_c))))
(define-fun election1_closed () Bool (or (> (* 2 election1_c) n) (> (* 2 election1_d) n)))

; Stage 2: the scores of c and d, and their duels so far.
(declare-const election2_c Int)
(declare-const election2_d Int)
(assert (>= n 0))
(assert (and (and (>= election1_c 0) (<= election1_c election2_c)) (<= election2_c n) (= election2_c n)))
(assert (and (and (>= election1_d 0) (<= election1_d election2_d)) (<= election2_d n) (= election2_d n)))
(assert (<= (+ (- election2_c election1_c) (- election2_d election1_d)) n))
(assert (<= election2_d election1_c))
(define-fun election2_sum_c () Int (- (* 2 election2_c) election1_c))
(define-fun election2_sum_d () Int (- (* 2 election2_d) election1_d))
(define-fun election2_ahead () Bool (or election1_ahead (and (and (not election1_ahead) (not election1_behind) (not election1_closed)) (and (> (* 2 election2_c) n) (or (not (> (* 2 election2_d) n)) (> election2_c election2_d))))))
(define-fun election2_behind () Bool (or election1_behind (and (and (not election1_ahead) (not election1_behind) (not election1_closed)) (and (> (* 2 election2_d) n) (or (not (> (* 2 election2_c) n)) (> election2_d election2_c))))))
(define-fun election2_closed () Bool (or election1_closed (> (* 2 election2_c) n) (> (* 2 election2_d) n)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not election2_ahead))
(check-sat)
