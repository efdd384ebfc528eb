; Claim: sks: participation (no voter prefers the unique winner without their ballot to the unique winner with
; it) holds for up to 2 candidates and any number of voters.
; This step: With 2 candidates and any number of voters, no two rows give duels that are a breach.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; k voters who put c in place p, above d in place q, join n others.
(declare-const n Int)
(declare-const k Int)
(declare-const p Int)
(declare-const q Int)
(assert (and (>= n 1) (>= (+ n k) 1) (and (= k 1) (and (>= p 1) (<= p (- q 1))) (<= q 2))))

; Stage 1: the scores of c and d, and their duels so far.
(declare-const without1_c Int)
(declare-const without1_d Int)
(declare-const with1_c Int)
(declare-const with1_d Int)
(assert (>= n 0))
(assert (and (>= without1_c 0) (<= without1_c n)))
(assert (and (>= without1_d 0) (<= without1_d n)))
(assert (<= (+ without1_c without1_d) n))
(assert (and (>= with1_c 0) (<= with1_c (+ n k))))
(assert (and (>= with1_d 0) (<= with1_d (+ n k))))
(assert (<= (+ with1_c with1_d) (+ n k)))
(assert (and (= with1_c (+ without1_c (ite (<= p 1) k 0))) (= with1_d (+ without1_d (ite (<= q 1) k 0)))))
(define-fun without1_ahead () Bool (and (> (* 2 without1_c) n) (or (not (> (* 2 without1_d) n)) (or (> without1_c without1_d) (and (= without1_c without1_d) (> (- without1_c) (- without1_d)))))))
(define-fun without1_behind () Bool (and (> (* 2 without1_d) n) (or (not (> (* 2 without1_c) n)) (or (> without1_d without1_c) (and (= without1_d without1_c) (> (- without1_d) (- without1_c)))))))
(define-fun with1_ahead () Bool (and (> (* 2 with1_c) (+ n k)) (or (not (> (* 2 with1_d) (+ n k))) (or (> with1_c with1_d) (and (= with1_c with1_d) (> (- with1_c) (- with1_d)))))))
(define-fun with1_behind () Bool (and (> (* 2 with1_d) (+ n k)) (or (not (> (* 2 with1_c) (+ n k))) (or (> with1_d with1_c) (and (= with1_d with1_c) (> (- with1_d) (- with1_c)))))))

; Stage 2: the scores of c and d, and their duels so far.
(declare-const without2_c Int)
(declare-const without2_d Int)
(declare-const with2_c Int)
(declare-const with2_d Int)
(assert (>= n 0))
(assert (and (and (>= without1_c 0) (<= without1_c without2_c)) (<= without2_c n) (= without2_c n)))
(assert (and (and (>= without1_d 0) (<= without1_d without2_d)) (<= without2_d n) (= without2_d n)))
(assert (<= (+ (- without2_c without1_c) (- without2_d without1_d)) n))
(assert (and (and (>= with1_c 0) (<= with1_c with2_c)) (<= with2_c (+ n k)) (= with2_c (+ n k))))
(assert (and (and (>= with1_d 0) (<= with1_d with2_d)) (<= with2_d (+ n k)) (= with2_d (+ n k))))
(assert (<= (+ (- with2_c with1_c) (- with2_d with1_d)) (+ n k)))
(assert (and (= with2_c (+ without2_c (ite (<= p 2) k 0))) (= with2_d (+ without2_d (ite (<= q 2) k 0)))))
(define-fun without2_sum_c () Int (- (* 2 without2_c) without1_c))
(define-fun without2_sum_d () Int (- (* 2 without2_d) without1_d))
(define-fun without2_ahead () Bool (or without1_ahead (and (and (not without1_ahead) (not without1_behind)) (and (> (* 2 without2_c) n) (or (not (> (* 2 without2_d) n)) (or (> without2_c without2_d) (and (= without2_c without2_d) (> (- without2_sum_c) (- without2_sum_d)))))))))
(define-fun without2_behind () Bool (or without1_behind (and (and (not without1_ahead) (not without1_behind)) (and (> (* 2 without2_d) n) (or (not (> (* 2 without2_c) n)) (or (> without2_d without2_c) (and (= without2_d without2_c) (> (- without2_sum_d) (- without2_sum_c)))))))))
(define-fun with2_sum_c () Int (- (* 2 with2_c) with1_c))
(define-fun with2_sum_d () Int (- (* 2 with2_d) with1_d))
(define-fun with2_ahead () Bool (or with1_ahead (and (and (not with1_ahead) (not with1_behind)) (and (> (* 2 with2_c) (+ n k)) (or (not (> (* 2 with2_d) (+ n k))) (or (> with2_c with2_d) (and (= with2_c with2_d) (> (- with2_sum_c) (- with2_sum_d)))))))))
(define-fun with2_behind () Bool (or with1_behind (and (and (not with1_ahead) (not with1_behind)) (and (> (* 2 with2_d) (+ n k)) (or (not (> (* 2 with2_c) (+ n k))) (or (> with2_d with2_c) (and (= with2_d with2_c) (> (- with2_sum_d) (- with2_sum_c)))))))))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and without2_ahead with2_behind))
(check-sat)
