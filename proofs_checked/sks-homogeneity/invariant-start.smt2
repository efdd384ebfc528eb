; Claim: sks: homogeneity (doubling every ballot leaves the winners as they are) holds for any number of
; candidates and any number of voters.
; This step: The invariant holds before stage 1.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n voters cast any ballots, which count once in one election and twice in the other. The state after 'stage'
; stages holds, for c and d in each election, the score and the sum of all earlier scores; and for each count,
; how their duel stands. At the start all is zero.
(define-fun start ((m Int) (n Int) (stage Int) (one_c_score Int) (one_c_earlier Int) (one_d_score Int) (one_d_earlier Int) (two_c_score Int) (two_c_earlier Int) (two_d_score Int) (two_d_earlier Int) (one_ahead Bool) (one_behind Bool) (one_closed Bool) (two_ahead Bool) (two_behind Bool) (two_closed Bool)) Bool
  (and
    (and (>= m 2) (>= n 1) (>= (* 2 n) 1))
    (= stage 0)
    (= one_c_score 0)
    (= one_c_earlier 0)
    (= one_d_score 0)
    (= one_d_earlier 0)
    (= two_c_score 0)
    (= two_c_earlier 0)
    (= two_d_score 0)
    (= two_d_earlier 0)
    (not one_ahead)
    (not one_behind)
    (not one_closed)
    (not two_ahead)
    (not two_behind)
    (not two_closed)))

; One stage. A row's 'product' stands for stage * score, of which only this is used: equal scores have equal
; products. Its sum of positions is its product less its earlier scores.
(define-fun step ((m Int) (n Int) (stage Int) (one_c_score Int) (one_c_earlier Int) (one_d_score Int) (one_d_earlier Int) (two_c_score Int) (two_c_earlier Int) (two_d_score Int) (two_d_earlier Int) (one_ahead Bool) (one_behind Bool) (one_closed Bool) (two_ahead Bool) (two_behind Bool) (two_closed Bool) (next_stage Int) (next_one_c_score Int) (next_one_c_earlier Int) (next_one_d_score Int) (next_one_d_earlier Int) (next_two_c_score Int) (next_two_c_earlier Int) (next_two_d_score Int) (next_two_d_earlier Int) (next_one_ahead Bool) (next_one_behind Bool) (next_one_closed Bool) (next_two_ahead Bool) (next_two_behind Bool) (next_two_closed Bool) (one_c_product Int) (one_d_product Int) (two_c_product Int) (two_d_product Int)) Bool
  (and
    (= next_stage (+ stage 1))
    (<= next_stage m)
    (>= n 0)
    (and (and (>= one_c_score 0) (<= one_c_score next_one_c_score)) (<= next_one_c_score n) (=> (= next_stage m) (= next_one_c_score n)))
    (and (and (>= one_d_score 0) (<= one_d_score next_one_d_score)) (<= next_one_d_score n) (=> (= next_stage m) (= next_one_d_score n)))
    (<= (+ (- next_one_c_score one_c_score) (- next_one_d_score one_d_score)) n)
    (and (and (>= two_c_score 0) (<= two_c_score next_two_c_score)) (<= next_two_c_score (* 2 n)) (=> (= next_stage m) (= next_two_c_score (* 2 n))))
    (and (and (>= two_d_score 0) (<= two_d_score next_two_d_score)) (<= next_two_d_score (* 2 n)) (=> (= next_stage m) (= next_two_d_score (* 2 n))))
    (<= (+ (- next_two_c_score two_c_score) (- next_two_d_score two_d_score)) (* 2 n))
    (and (= (* 2 next_one_c_score) next_two_c_score) (= (* 2 next_one_d_score) next_two_d_score))
    (= next_one_c_earlier (+ one_c_earlier one_c_score))
    (= next_one_d_earlier (+ one_d_earlier one_d_score))
    (= next_two_c_earlier (+ two_c_earlier two_c_score))
    (= next_two_d_earlier (+ two_d_earlier two_d_score))
    (=> (= next_one_c_score next_one_d_score) (= one_c_product one_d_product))
    (=> (= next_two_c_score next_two_d_score) (= two_c_product two_d_product))
    (= next_one_ahead (or one_ahead (and (and (not one_ahead) (not one_behind) (not one_closed)) (and (> (* 2 next_one_c_score) n) (or (not (> (* 2 next_one_d_score) n)) (or (> next_one_c_score next_one_d_score) (and (= next_one_c_score next_one_d_score) (> (- (- one_c_product next_one_c_earlier)) (- (- one_d_product next_one_d_earlier))))))))))
    (= next_one_behind (or one_behind (and (and (not one_ahead) (not one_behind) (not one_closed)) (and (> (* 2 next_one_d_score) n) (or (not (> (* 2 next_one_c_score) n)) (or (> next_one_d_score next_one_c_score) (and (= next_one_d_score next_one_c_score) (> (- (- one_d_product next_one_d_earlier)) (- (- one_c_product next_one_c_earlier))))))))))
    (= next_one_closed false)
    (= next_two_ahead (or two_ahead (and (and (not two_ahead) (not two_behind) (not two_closed)) (and (> (* 2 next_two_c_score) (* 2 n)) (or (not (> (* 2 next_two_d_score) (* 2 n))) (or (> next_two_c_score next_two_d_score) (and (= next_two_c_score next_two_d_score) (> (- (- two_c_product next_two_c_earlier)) (- (- two_d_product next_two_d_earlier))))))))))
    (= next_two_behind (or two_behind (and (and (not two_ahead) (not two_behind) (not two_closed)) (and (> (* 2 next_two_d_score) (* 2 n)) (or (not (> (* 2 next_two_c_score) (* 2 n))) (or (> next_two_d_score next_two_c_score) (and (= next_two_d_score next_two_c_score) (> (- (- two_d_product next_two_d_earlier)) (- (- two_c_product next_two_c_earlier))))))))))
    (= next_two_closed false)))

; How the duels would end if the claim failed.
(define-fun breach ((m Int) (n Int) (stage Int) (one_c_score Int) (one_c_earlier Int) (one_d_score Int) (one_d_earlier Int) (two_c_score Int) (two_c_earlier Int) (two_d_score Int) (two_d_earlier Int) (one_ahead Bool) (one_behind Bool) (one_closed Bool) (two_ahead Bool) (two_behind Bool) (two_closed Bool)) Bool
  (not (= one_behind two_behind)))

; The invariant, as Spacer found it.
(define-fun invariant ((m Int) (n Int) (stage Int) (one_c_score Int) (one_c_earlier Int) (one_d_score Int) (one_d_earlier Int) (two_c_score Int) (two_c_earlier Int) (two_d_score Int) (two_d_earlier Int) (one_ahead Bool) (one_behind Bool) (one_closed Bool) (two_ahead Bool) (two_behind Bool) (two_closed Bool)) Bool
  (and
    (or two_ahead (not one_ahead))
    (not one_closed)
    (not two_closed)
    (= one_behind two_behind)
    (not (<= n 0))
    (not (<= (+ (* 2 one_c_score) (* 2 one_c_earlier) (* (- 2) one_d_earlier) (* (- 2) one_d_score) (* (- 1) two_c_score) (* (- 1) two_c_earlier) two_d_score two_d_earlier) (- 1)))
    (not (>= (+ (* 2 one_c_score) (* 2 one_c_earlier) (* (- 2) one_d_earlier) (* (- 2) one_d_score) (* (- 1) two_c_score) (* (- 1) two_c_earlier) two_d_score two_d_earlier) 1))
    (or one_ahead (not two_ahead))
    (or (not one_behind) (not two_ahead))))

; Any state that meets the premise.
(declare-const m Int)
(declare-const n Int)
(declare-const stage Int)
(declare-const one_c_score Int)
(declare-const one_c_earlier Int)
(declare-const one_d_score Int)
(declare-const one_d_earlier Int)
(declare-const two_c_score Int)
(declare-const two_c_earlier Int)
(declare-const two_d_score Int)
(declare-const two_d_earlier Int)
(declare-const one_ahead Bool)
(declare-const one_behind Bool)
(declare-const one_closed Bool)
(declare-const two_ahead Bool)
(declare-const two_behind Bool)
(declare-const two_closed Bool)
(assert (start m n stage one_c_score one_c_earlier one_d_score one_d_earlier two_c_score two_c_earlier two_d_score two_d_earlier one_ahead one_behind one_closed two_ahead two_behind two_closed))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (invariant m n stage one_c_score one_c_earlier one_d_score one_d_earlier two_c_score two_c_earlier two_d_score two_d_earlier one_ahead one_behind one_closed two_ahead two_behind two_closed)))
(check-sat)
