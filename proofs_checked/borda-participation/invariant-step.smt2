; Claim: borda: participation (no voter prefers the unique winner without their ballot to the unique winner
; with it) holds for any number of candidates and any number of voters.
; This step: Every stage preserves the invariant.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)

; k voters who put c in place p, above d in place q, join n others. The state after 'stage' stages holds, for
; c and d in each election, the score and the sum of all earlier scores; and for each count, how their duel
; stands. At the start all is zero.
(define-fun start ((m Int) (n Int) (k Int) (p Int) (q Int) (stage Int) (without_c_score Int) (without_c_earlier Int) (without_d_score Int) (without_d_earlier Int) (with_c_score Int) (with_c_earlier Int) (with_d_score Int) (with_d_earlier Int) (without_ahead Bool) (without_behind Bool) (without_closed Bool) (with_ahead Bool) (with_behind Bool) (with_closed Bool)) Bool
  (and
    (and (>= m 2) (>= n 1) (>= (+ n k) 1) (and (= k 1) (and (>= p 1) (<= p (- q 1))) (<= q m)))
    (= stage 0)
    (= without_c_score 0)
    (= without_c_earlier 0)
    (= without_d_score 0)
    (= without_d_earlier 0)
    (= with_c_score 0)
    (= with_c_earlier 0)
    (= with_d_score 0)
    (= with_d_earlier 0)
    (not without_ahead)
    (not without_behind)
    (not without_closed)
    (not with_ahead)
    (not with_behind)
    (not with_closed)))

; One stage. A row's 'product' stands for stage * score, of which only this is used: equal scores have equal
; products. Its sum of positions is its product less its earlier scores.
(define-fun step ((m Int) (n Int) (k Int) (p Int) (q Int) (stage Int) (without_c_score Int) (without_c_earlier Int) (without_d_score Int) (without_d_earlier Int) (with_c_score Int) (with_c_earlier Int) (with_d_score Int) (with_d_earlier Int) (without_ahead Bool) (without_behind Bool) (without_closed Bool) (with_ahead Bool) (with_behind Bool) (with_closed Bool) (next_stage Int) (next_without_c_score Int) (next_without_c_earlier Int) (next_without_d_score Int) (next_without_d_earlier Int) (next_with_c_score Int) (next_with_c_earlier Int) (next_with_d_score Int) (next_with_d_earlier Int) (next_without_ahead Bool) (next_without_behind Bool) (next_without_closed Bool) (next_with_ahead Bool) (next_with_behind Bool) (next_with_closed Bool) (without_c_product Int) (without_d_product Int) (with_c_product Int) (with_d_product Int)) Bool
  (and
    (= next_stage (+ stage 1))
    (<= next_stage m)
    (>= n 0)
    (and (and (>= without_c_score 0) (<= without_c_score next_without_c_score)) (<= next_without_c_score n) (=> (= next_stage m) (= next_without_c_score n)))
    (and (and (>= without_d_score 0) (<= without_d_score next_without_d_score)) (<= next_without_d_score n) (=> (= next_stage m) (= next_without_d_score n)))
    (<= (+ (- next_without_c_score without_c_score) (- next_without_d_score without_d_score)) n)
    (and (and (>= with_c_score 0) (<= with_c_score next_with_c_score)) (<= next_with_c_score (+ n k)) (=> (= next_stage m) (= next_with_c_score (+ n k))))
    (and (and (>= with_d_score 0) (<= with_d_score next_with_d_score)) (<= next_with_d_score (+ n k)) (=> (= next_stage m) (= next_with_d_score (+ n k))))
    (<= (+ (- next_with_c_score with_c_score) (- next_with_d_score with_d_score)) (+ n k))
    (and (= next_with_c_score (+ next_without_c_score (ite (>= next_stage p) k 0))) (= next_with_d_score (+ next_without_d_score (ite (>= next_stage q) k 0))))
    (= next_without_c_earlier (+ without_c_earlier without_c_score))
    (= next_without_d_earlier (+ without_d_earlier without_d_score))
    (= next_with_c_earlier (+ with_c_earlier with_c_score))
    (= next_with_d_earlier (+ with_d_earlier with_d_score))
    (=> (= next_without_c_score next_without_d_score) (= without_c_product without_d_product))
    (=> (= next_with_c_score next_with_d_score) (= with_c_product with_d_product))
    (= next_without_ahead (or without_ahead (and (and (not without_ahead) (not without_behind) (not without_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- without_c_product next_without_c_earlier)) (- (- without_d_product next_without_d_earlier))))))))
    (= next_without_behind (or without_behind (and (and (not without_ahead) (not without_behind) (not without_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- without_d_product next_without_d_earlier)) (- (- without_c_product next_without_c_earlier))))))))
    (= next_without_closed (or without_closed (= next_stage m) (= next_stage m)))
    (= next_with_ahead (or with_ahead (and (and (not with_ahead) (not with_behind) (not with_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- with_c_product next_with_c_earlier)) (- (- with_d_product next_with_d_earlier))))))))
    (= next_with_behind (or with_behind (and (and (not with_ahead) (not with_behind) (not with_closed)) (and (= next_stage m) (or (not (= next_stage m)) (> (- (- with_d_product next_with_d_earlier)) (- (- with_c_product next_with_c_earlier))))))))
    (= next_with_closed (or with_closed (= next_stage m) (= next_stage m)))))

; How the duels would end if the claim failed.
(define-fun breach ((m Int) (n Int) (k Int) (p Int) (q Int) (stage Int) (without_c_score Int) (without_c_earlier Int) (without_d_score Int) (without_d_earlier Int) (with_c_score Int) (with_c_earlier Int) (with_d_score Int) (with_d_earlier Int) (without_ahead Bool) (without_behind Bool) (without_closed Bool) (with_ahead Bool) (with_behind Bool) (with_closed Bool)) Bool
  (and without_ahead with_behind))

; The invariant, as Spacer found it.
(define-fun invariant ((m Int) (n Int) (k Int) (p Int) (q Int) (stage Int) (without_c_score Int) (without_c_earlier Int) (without_d_score Int) (without_d_earlier Int) (with_c_score Int) (with_c_earlier Int) (with_d_score Int) (with_d_earlier Int) (without_ahead Bool) (without_behind Bool) (without_closed Bool) (with_ahead Bool) (with_behind Bool) (with_closed Bool)) Bool
  (and
    (not (<= (+ q (* (- 1) p)) 0))
    (not (<= k 0))
    (or (not with_behind) (not (>= (+ m (* (- 1) stage)) 1)))
    (not (>= (+ without_c_score (* (- 1) with_c_earlier) with_d_score with_d_earlier (* (- 1) with_c_score) (* (- 1) without_d_earlier) (* (- 1) without_d_score) without_c_earlier) 2))
    (or (not without_ahead) (not with_behind))
    (or (not without_ahead) (not (>= (+ m (* (- 1) stage)) 1)))))

; Any state that meets the premise.
(declare-const m Int)
(declare-const n Int)
(declare-const k Int)
(declare-const p Int)
(declare-const q Int)
(declare-const stage Int)
(declare-const without_c_score Int)
(declare-const without_c_earlier Int)
(declare-const without_d_score Int)
(declare-const without_d_earlier Int)
(declare-const with_c_score Int)
(declare-const with_c_earlier Int)
(declare-const with_d_score Int)
(declare-const with_d_earlier Int)
(declare-const without_ahead Bool)
(declare-const without_behind Bool)
(declare-const without_closed Bool)
(declare-const with_ahead Bool)
(declare-const with_behind Bool)
(declare-const with_closed Bool)
(declare-const next_stage Int)
(declare-const next_without_c_score Int)
(declare-const next_without_c_earlier Int)
(declare-const next_without_d_score Int)
(declare-const next_without_d_earlier Int)
(declare-const next_with_c_score Int)
(declare-const next_with_c_earlier Int)
(declare-const next_with_d_score Int)
(declare-const next_with_d_earlier Int)
(declare-const next_without_ahead Bool)
(declare-const next_without_behind Bool)
(declare-const next_without_closed Bool)
(declare-const next_with_ahead Bool)
(declare-const next_with_behind Bool)
(declare-const next_with_closed Bool)
(declare-const without_c_product Int)
(declare-const without_d_product Int)
(declare-const with_c_product Int)
(declare-const with_d_product Int)
(assert (and (invariant m n k p q stage without_c_score without_c_earlier without_d_score without_d_earlier with_c_score with_c_earlier with_d_score with_d_earlier without_ahead without_behind without_closed with_ahead with_behind with_closed) (step m n k p q stage without_c_score without_c_earlier without_d_score without_d_earlier with_c_score with_c_earlier with_d_score with_d_earlier without_ahead without_behind without_closed with_ahead with_behind with_closed next_stage next_without_c_score next_without_c_earlier next_without_d_score next_without_d_earlier next_with_c_score next_with_c_earlier next_with_d_score next_with_d_earlier next_without_ahead next_without_behind next_without_closed next_with_ahead next_with_behind next_with_closed without_c_product without_d_product with_c_product with_d_product)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (invariant m n k p q next_stage next_without_c_score next_without_c_earlier next_without_d_score next_without_d_earlier next_with_c_score next_with_c_earlier next_with_d_score next_with_d_earlier next_without_ahead next_without_behind next_without_closed next_with_ahead next_with_behind next_with_closed)))
(check-sat)
