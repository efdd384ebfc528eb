; Claim: borda: consistency (a winner of two elections wins their union) holds for any number of candidates
; and any number of voters.
; This step: After stage m, the invariant rules out a breach.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; n1 voters form one election and n2 voters another; the whole has them all. The state after 'stage' stages
; holds, for c and d in each election, the score and the sum of all earlier scores; and for each count, how
; their duel stands. At the start all is zero.
(define-fun start ((m Int) (n1 Int) (n2 Int) (stage Int) (one_c_score Int) (one_c_earlier Int) (one_d_score Int) (one_d_earlier Int) (two_c_score Int) (two_c_earlier Int) (two_d_score Int) (two_d_earlier Int) (whole_c_score Int) (whole_c_earlier Int) (whole_d_score Int) (whole_d_earlier Int) (one_ahead Bool) (one_behind Bool) (one_closed Bool) (two_ahead Bool) (two_behind Bool) (two_closed Bool) (whole_ahead Bool) (whole_behind Bool) (whole_closed Bool)) Bool
  (and
    (and (>= m 2) (>= n1 1) (>= n2 1) (>= (+ n1 n2) 1))
    (= stage 0)
    (= one_c_score 0)
    (= one_c_earlier 0)
    (= one_d_score 0)
    (= one_d_earlier 0)
    (= two_c_score 0)
    (= two_c_earlier 0)
    (= two_d_score 0)
    (= two_d_earlier 0)
    (= whole_c_score 0)
    (= whole_c_earlier 0)
    (= whole_d_score 0)
    (= whole_d_earlier 0)
    (not one_ahead)
    (not one_behind)
    (not one_closed)
    (not two_ahead)
    (not two_behind)
    (not two_closed)
    (not whole_ahead)
    (not whole_behind)
    (not whole_closed)))

; One stage. A row's 'product' stands for stage * score, of which only this is used: equal scores have equal
; products. Its sum of positions is its product less its earlier scores.
(define-fun step ((m Int) (n1 Int) (n2 Int) (stage Int) (one_c_score Int) (one_c_earlier Int) (one_d_score Int) (one_d_earlier Int) (two_c_score Int) (two_c_earlier Int) (two_d_score Int) (two_d_earlier Int) (whole_c_score Int) (whole_c_earlier Int) (whole_d_score Int) (whole_d_earlier Int) (one_ahead Bool) (one_behind Bool) (one_closed Bool) (two_ahead Bool) (two_behind Bool) (two_closed Bool) (whole_ahead Bool) (whole_behind Bool) (whole_closed Bool) (next_stage Int) (next_one_c_score Int) (next_one_c_earlier Int) (next_one_d_score Int) (next_one_d_earlier Int) (next_two_c_score Int) (next_two_c_earlier Int) (next_two_d_score Int) (next_two_d_earlier Int) (next_whole_c_score Int) (next_whole_c_earlier Int) (next_whole_d_score Int) (next_whole_d_earlier Int) (next_one_ahead Bool) (next_one_behind Bool) (next_one_closed Bool) (next_two_ahead Bool) (next_two_behind Bool) (next_two_closed Bool) (next_whole_ahead Bool) (next_whole_behind Bool) (next_whole_closed Bool) (one_c_product Int) (one_d_product Int) (two_c_product Int) (two_d_product Int) (whole_c_product Int) (whole_d_product Int)) Bool
  (and
    (= next_stage (+ stage 1))
    (<= next_stage m)
    (>= n1 0)
    (>= n2 0)
    (and (and (>= one_c_score 0) (<= one_c_score next_one_c_score)) (<= next_one_c_score n1) (=> (= next_stage m) (= next_one_c_score n1)))
    (and (and (>= one_d_score 0) (<= one_d_score next_one_d_score)) (<= next_one_d_score n1) (=> (= next_stage m) (= next_one_d_score n1)))
    (<= (+ (- next_one_c_score one_c_score) (- next_one_d_score one_d_score)) n1)
    (and (and (>= two_c_score 0) (<= two_c_score next_two_c_score)) (<= next_two_c_score n2) (=> (= next_stage m) (= next_two_c_score n2)))
    (and (and (>= two_d_score 0) (<= two_d_score next_two_d_score)) (<= next_two_d_score n2) (=> (= next_stage m) (= next_two_d_score n2)))
    (<= (+ (- next_two_c_score two_c_score) (- next_two_d_score two_d_score)) n2)
    (and (and (>= whole_c_score 0) (<= whole_c_score next_whole_c_score)) (<= next_whole_c_score (+ n1 n2)) (=> (= next_stage m) (= next_whole_c_score (+ n1 n2))))
    (and (and (>= whole_d_score 0) (<= whole_d_score next_whole_d_score)) (<= next_whole_d_score (+ n1 n2)) (=> (= next_stage m) (= next_whole_d_score (+ n1 n2))))
    (<= (+ (- next_whole_c_score whole_c_score) (- next_whole_d_score whole_d_score)) (+ n1 n2))
    (and (= (+ next_one_c_score next_two_c_score) next_whole_c_score) (= (+ next_one_d_score next_two_d_score) next_whole_d_score))
    (= next_one_c_earlier (+ one_c_earlier one_c_score))
    (= next_one_d_earlier (+ one_d_earlier one_d_score))
    (= next_two_c_earlier (+ two_c_earlier two_c_score))
    (= next_two_d_earlier (+ two_d_earlier two_d_score))
    (= next_whole_c_earlier (+ whole_c_earlier whole_c_score))
    (= next_whole_d_earlier (+ whole_d_earlier whole_d_score))
    (=> (= next_one_c_score next_one_d_score) (= one_c_product one_d_product))
    (=> (= next_two_c_score next_two_d_score) (= two_c_product two_d_product))
    (=> (= next_whole_c_score next_whole_d_score) (= whole_c_product whole_d_product))
    (= next_one_ahead (or one_ahead (and (and (not one_ahead) (not one_behind) (not one_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- one_c_product next_one_c_earlier)) (- (- one_d_product next_one_d_earlier))))))))
    (= next_one_behind (or one_behind (and (and (not one_ahead) (not one_behind) (not one_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- one_d_product next_one_d_earlier)) (- (- one_c_product next_one_c_earlier))))))))
    (= next_one_closed (or one_closed (= next_stage m) (= next_stage m)))
    (= next_two_ahead (or two_ahead (and (and (not two_ahead) (not two_behind) (not two_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- two_c_product next_two_c_earlier)) (- (- two_d_product next_two_d_earlier))))))))
    (= next_two_behind (or two_behind (and (and (not two_ahead) (not two_behind) (not two_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- two_d_product next_two_d_earlier)) (- (- two_c_product next_two_c_earlier))))))))
    (= next_two_closed (or two_closed (= next_stage m) (= next_stage m)))
    (= next_whole_ahead (or whole_ahead (and (and (not whole_ahead) (not whole_behind) (not whole_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- whole_c_product next_whole_c_earlier)) (- (- whole_d_product next_whole_d_earlier))))))))
    (= next_whole_behind (or whole_behind (and (and (not whole_ahead) (not whole_behind) (not whole_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- whole_d_product next_whole_d_earlier)) (- (- whole_c_product next_whole_c_earlier))))))))
    (= next_whole_closed (or whole_closed (= next_stage m) (= next_stage m)))))

; How the duels would end if the claim failed.
(define-fun breach ((m Int) (n1 Int) (n2 Int) (stage Int) (one_c_score Int) (one_c_earlier Int) (one_d_score Int) (one_d_earlier Int) (two_c_score Int) (two_c_earlier Int) (two_d_score Int) (two_d_earlier Int) (whole_c_score Int) (whole_c_earlier Int) (whole_d_score Int) (whole_d_earlier Int) (one_ahead Bool) (one_behind Bool) (one_closed Bool) (two_ahead Bool) (two_behind Bool) (two_closed Bool) (whole_ahead Bool) (whole_behind Bool) (whole_closed Bool)) Bool
  (and (not one_behind) (not two_behind) whole_behind))

; The invariant, as Spacer found it.
(define-fun invariant ((m Int) (n1 Int) (n2 Int) (stage Int) (one_c_score Int) (one_c_earlier Int) (one_d_score Int) (one_d_earlier Int) (two_c_score Int) (two_c_earlier Int) (two_d_score Int) (two_d_earlier Int) (whole_c_score Int) (whole_c_earlier Int) (whole_d_score Int) (whole_d_earlier Int) (one_ahead Bool) (one_behind Bool) (one_closed Bool) (two_ahead Bool) (two_behind Bool) (two_closed Bool) (whole_ahead Bool) (whole_behind Bool) (whole_closed Bool)) Bool
  (and
    (or two_behind (not two_closed) (not (<= (+ stage (* (- 1) m)) (- 1))))
    (not (>= (+ one_c_score two_d_score (* (- 1) whole_c_score) (* (- 1) whole_d_score) one_d_score two_c_score) 1))
    (not (>= (+ one_c_score (* (- 1) two_d_score) two_c_earlier (* (- 1) two_d_earlier) (* (- 1) whole_c_score) (* (- 1) whole_c_earlier) whole_d_score whole_d_earlier (* (- 1) one_d_earlier) (* (- 1) one_d_score) one_c_earlier two_c_score) 1))
    (or one_behind two_behind (not whole_behind))
    (or two_behind (not one_closed) (not (<= (+ stage (* (- 1) m)) (- 1))))
    (or (not one_ahead) (not (<= (+ stage (* (- 1) m)) (- 1))))
    (or (not two_ahead) (not (<= (+ stage (* (- 1) m)) (- 1))))))

; Any state that meets the premise.
(declare-const m Int)
(declare-const n1 Int)
(declare-const n2 Int)
(declare-const stage Int)
(declare-const one_c_score Int)
(declare-const one_c_earlier Int)
(declare-const one_d_score Int)
(declare-const one_d_earlier Int)
(declare-const two_c_score Int)
(declare-const two_c_earlier Int)
(declare-const two_d_score Int)
(declare-const two_d_earlier Int)
(declare-const whole_c_score Int)
(declare-const whole_c_earlier Int)
(declare-const whole_d_score Int)
(declare-const whole_d_earlier Int)
(declare-const one_ahead Bool)
(declare-const one_behind Bool)
(declare-const one_closed Bool)
(declare-const two_ahead Bool)
(declare-const two_behind Bool)
(declare-const two_closed Bool)
(declare-const whole_ahead Bool)
(declare-const whole_behind Bool)
(declare-const whole_closed Bool)
(assert (and (invariant m n1 n2 stage one_c_score one_c_earlier one_d_score one_d_earlier two_c_score two_c_earlier two_d_score two_d_earlier whole_c_score whole_c_earlier whole_d_score whole_d_earlier one_ahead one_behind one_closed two_ahead two_behind two_closed whole_ahead whole_behind whole_closed) (= stage m)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (not (breach m n1 n2 stage one_c_score one_c_earlier one_d_score one_d_earlier two_c_score two_c_earlier two_d_score two_d_earlier whole_c_score whole_c_earlier whole_d_score whole_d_earlier one_ahead one_behind one_closed two_ahead two_behind two_closed whole_ahead whole_behind whole_closed))))
(check-sat)
