; Claim: bucklin: strategy-proofness (no voter prefers the unique winner under a false ballot to the one under
; their true ballot) has the minimal violations (3,5), (4,4), (5,2) for any number of candidates and any
; number of voters.
; This step: No violation has 1 voter and any number of candidates: the named ones cannot make one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)
(declare-const m Int)
(assert (>= m 2))
(declare-const voter1_first_of_voter1 Int)
(assert (and (>= voter1_first_of_voter1 1) (<= voter1_first_of_voter1 m)))
(assert (= voter1_first_of_voter1 1))
(declare-const lie_first_of_lie Int)
(assert (and (>= lie_first_of_lie 1) (<= lie_first_of_lie m)))
(assert (= lie_first_of_lie 1))

; The duel first_c_vs_d. No stage before 'first_c_vs_d' settles it; that is said of a few stages only.
(declare-const first_c_vs_d Int)
(assert (and (>= first_c_vs_d 1) (<= first_c_vs_d (+ m 1))))
(declare-const voter1_c Int)
(assert (and (>= voter1_c 1) (<= voter1_c m)))
(declare-const voter1_d Int)
(assert (and (>= voter1_d 1) (<= voter1_d m)))
(define-fun first_c_vs_d_ahead () Bool (and (> (* 2 (ite (<= voter1_c first_c_vs_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d first_c_vs_d) 1 0)) 1)) (> (ite (<= voter1_c first_c_vs_d) 1 0) (ite (<= voter1_d first_c_vs_d) 1 0)))))
(define-fun first_c_vs_d_behind () Bool (and (> (* 2 (ite (<= voter1_d first_c_vs_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c first_c_vs_d) 1 0)) 1)) (> (ite (<= voter1_d first_c_vs_d) 1 0) (ite (<= voter1_c first_c_vs_d) 1 0)))))
(define-fun first_c_vs_d_closed () Bool (or (> (* 2 (ite (<= voter1_c first_c_vs_d) 1 0)) 1) (> (* 2 (ite (<= voter1_d first_c_vs_d) 1 0)) 1)))
(assert (=> (<= first_c_vs_d m) (or first_c_vs_d_ahead first_c_vs_d_behind first_c_vs_d_closed)))
(assert (=> (> first_c_vs_d 1) (not (or (and (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d 1) 1 0)) 1)) (> (ite (<= voter1_c 1) 1 0) (ite (<= voter1_d 1) 1 0)))) (and (> (* 2 (ite (<= voter1_d 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c 1) 1 0)) 1)) (> (ite (<= voter1_d 1) 1 0) (ite (<= voter1_c 1) 1 0)))) (or (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (> (* 2 (ite (<= voter1_d 1) 1 0)) 1))))))
(assert (=> (and (>= voter1_c 1) (< voter1_c first_c_vs_d)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d voter1_c) 1 0)) 1)) (> (ite (<= voter1_c voter1_c) 1 0) (ite (<= voter1_d voter1_c) 1 0)))) (and (> (* 2 (ite (<= voter1_d voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1)) (> (ite (<= voter1_d voter1_c) 1 0) (ite (<= voter1_c voter1_c) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (> (* 2 (ite (<= voter1_d voter1_c) 1 0)) 1))))))
(assert (=> (and (>= voter1_d 1) (< voter1_d first_c_vs_d)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1)) (> (ite (<= voter1_c voter1_d) 1 0) (ite (<= voter1_d voter1_d) 1 0)))) (and (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_d) 1 0)) 1)) (> (ite (<= voter1_d voter1_d) 1 0) (ite (<= voter1_c voter1_d) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_d) 1 0)) 1) (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1))))))
(declare-const c_wins_first Bool)
(declare-const d_wins_first Bool)
(assert (=> (or c_wins_first d_wins_first) (and (= (and (<= first_c_vs_d m) first_c_vs_d_ahead) (not d_wins_first)) (= (and (<= first_c_vs_d m) first_c_vs_d_behind) (not c_wins_first)))))

; The duel first_c_vs_first_of_voter1. No stage before 'first_c_vs_first_of_voter1' settles it; that is said
; of a few stages only.
(declare-const first_c_vs_first_of_voter1 Int)
(assert (and (>= first_c_vs_first_of_voter1 1) (<= first_c_vs_first_of_voter1 (+ m 1))))
(define-fun first_c_vs_first_of_voter1_ahead () Bool (and (> (* 2 (ite (<= voter1_c first_c_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 first_c_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_c first_c_vs_first_of_voter1) 1 0) (ite (<= voter1_first_of_voter1 first_c_vs_first_of_voter1) 1 0)))))
(define-fun first_c_vs_first_of_voter1_behind () Bool (and (> (* 2 (ite (<= voter1_first_of_voter1 first_c_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c first_c_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 first_c_vs_first_of_voter1) 1 0) (ite (<= voter1_c first_c_vs_first_of_voter1) 1 0)))))
(define-fun first_c_vs_first_of_voter1_closed () Bool (or (> (* 2 (ite (<= voter1_c first_c_vs_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 first_c_vs_first_of_voter1) 1 0)) 1)))
(assert (=> (<= first_c_vs_first_of_voter1 m) (or first_c_vs_first_of_voter1_ahead first_c_vs_first_of_voter1_behind first_c_vs_first_of_voter1_closed)))
(assert (=> (> first_c_vs_first_of_voter1 1) (not (or (and (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1)) (> (ite (<= voter1_c 1) 1 0) (ite (<= voter1_first_of_voter1 1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c 1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 1) 1 0) (ite (<= voter1_c 1) 1 0)))) (or (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1))))))
(assert (=> (and (>= voter1_c 1) (< voter1_c first_c_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 voter1_c) 1 0)) 1)) (> (ite (<= voter1_c voter1_c) 1 0) (ite (<= voter1_first_of_voter1 voter1_c) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 voter1_c) 1 0) (ite (<= voter1_c voter1_c) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 voter1_c) 1 0)) 1))))))
(assert (=> (and (>= voter1_first_of_voter1 1) (< voter1_first_of_voter1 first_c_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_c voter1_first_of_voter1) 1 0) (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0) (ite (<= voter1_c voter1_first_of_voter1) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1))))))
(declare-const first_of_voter1_wins_first Bool)
(assert (=> (or c_wins_first first_of_voter1_wins_first) (and (= (and (<= first_c_vs_first_of_voter1 m) first_c_vs_first_of_voter1_ahead) (not first_of_voter1_wins_first)) (= (and (<= first_c_vs_first_of_voter1 m) first_c_vs_first_of_voter1_behind) (not c_wins_first)))))

; The duel first_c_vs_first_of_lie. No stage before 'first_c_vs_first_of_lie' settles it; that is said of a
; few stages only.
(declare-const first_c_vs_first_of_lie Int)
(assert (and (>= first_c_vs_first_of_lie 1) (<= first_c_vs_first_of_lie (+ m 1))))
(declare-const voter1_first_of_lie Int)
(assert (and (>= voter1_first_of_lie 1) (<= voter1_first_of_lie m)))
(define-fun first_c_vs_first_of_lie_ahead () Bool (and (> (* 2 (ite (<= voter1_c first_c_vs_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_lie first_c_vs_first_of_lie) 1 0)) 1)) (> (ite (<= voter1_c first_c_vs_first_of_lie) 1 0) (ite (<= voter1_first_of_lie first_c_vs_first_of_lie) 1 0)))))
(define-fun first_c_vs_first_of_lie_behind () Bool (and (> (* 2 (ite (<= voter1_first_of_lie first_c_vs_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c first_c_vs_first_of_lie) 1 0)) 1)) (> (ite (<= voter1_first_of_lie first_c_vs_first_of_lie) 1 0) (ite (<= voter1_c first_c_vs_first_of_lie) 1 0)))))
(define-fun first_c_vs_first_of_lie_closed () Bool (or (> (* 2 (ite (<= voter1_c first_c_vs_first_of_lie) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_lie first_c_vs_first_of_lie) 1 0)) 1)))
(assert (=> (<= first_c_vs_first_of_lie m) (or first_c_vs_first_of_lie_ahead first_c_vs_first_of_lie_behind first_c_vs_first_of_lie_closed)))
(assert (=> (> first_c_vs_first_of_lie 1) (not (or (and (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_lie 1) 1 0)) 1)) (> (ite (<= voter1_c 1) 1 0) (ite (<= voter1_first_of_lie 1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_lie 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c 1) 1 0)) 1)) (> (ite (<= voter1_first_of_lie 1) 1 0) (ite (<= voter1_c 1) 1 0)))) (or (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_lie 1) 1 0)) 1))))))
(assert (=> (and (>= voter1_c 1) (< voter1_c first_c_vs_first_of_lie)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_lie voter1_c) 1 0)) 1)) (> (ite (<= voter1_c voter1_c) 1 0) (ite (<= voter1_first_of_lie voter1_c) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_lie voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1)) (> (ite (<= voter1_first_of_lie voter1_c) 1 0) (ite (<= voter1_c voter1_c) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_lie voter1_c) 1 0)) 1))))))
(assert (=> (and (>= voter1_first_of_lie 1) (< voter1_first_of_lie first_c_vs_first_of_lie)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0)) 1)) (> (ite (<= voter1_c voter1_first_of_lie) 1 0) (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_first_of_lie) 1 0)) 1)) (> (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0) (ite (<= voter1_c voter1_first_of_lie) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_first_of_lie) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0)) 1))))))
(declare-const first_of_lie_wins_first Bool)
(assert (=> (or c_wins_first first_of_lie_wins_first) (and (= (and (<= first_c_vs_first_of_lie m) first_c_vs_first_of_lie_ahead) (not first_of_lie_wins_first)) (= (and (<= first_c_vs_first_of_lie m) first_c_vs_first_of_lie_behind) (not c_wins_first)))))

; The duel first_d_vs_first_of_voter1. No stage before 'first_d_vs_first_of_voter1' settles it; that is said
; of a few stages only.
(declare-const first_d_vs_first_of_voter1 Int)
(assert (and (>= first_d_vs_first_of_voter1 1) (<= first_d_vs_first_of_voter1 (+ m 1))))
(define-fun first_d_vs_first_of_voter1_ahead () Bool (and (> (* 2 (ite (<= voter1_d first_d_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 first_d_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_d first_d_vs_first_of_voter1) 1 0) (ite (<= voter1_first_of_voter1 first_d_vs_first_of_voter1) 1 0)))))
(define-fun first_d_vs_first_of_voter1_behind () Bool (and (> (* 2 (ite (<= voter1_first_of_voter1 first_d_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d first_d_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 first_d_vs_first_of_voter1) 1 0) (ite (<= voter1_d first_d_vs_first_of_voter1) 1 0)))))
(define-fun first_d_vs_first_of_voter1_closed () Bool (or (> (* 2 (ite (<= voter1_d first_d_vs_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 first_d_vs_first_of_voter1) 1 0)) 1)))
(assert (=> (<= first_d_vs_first_of_voter1 m) (or first_d_vs_first_of_voter1_ahead first_d_vs_first_of_voter1_behind first_d_vs_first_of_voter1_closed)))
(assert (=> (> first_d_vs_first_of_voter1 1) (not (or (and (> (* 2 (ite (<= voter1_d 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1)) (> (ite (<= voter1_d 1) 1 0) (ite (<= voter1_first_of_voter1 1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d 1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 1) 1 0) (ite (<= voter1_d 1) 1 0)))) (or (> (* 2 (ite (<= voter1_d 1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1))))))
(assert (=> (and (>= voter1_d 1) (< voter1_d first_d_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 voter1_d) 1 0)) 1)) (> (ite (<= voter1_d voter1_d) 1 0) (ite (<= voter1_first_of_voter1 voter1_d) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 voter1_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 voter1_d) 1 0) (ite (<= voter1_d voter1_d) 1 0)))) (or (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 voter1_d) 1 0)) 1))))))
(assert (=> (and (>= voter1_first_of_voter1 1) (< voter1_first_of_voter1 first_d_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= voter1_d voter1_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_d voter1_first_of_voter1) 1 0) (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d voter1_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0) (ite (<= voter1_d voter1_first_of_voter1) 1 0)))) (or (> (* 2 (ite (<= voter1_d voter1_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1))))))
(assert (=> (or d_wins_first first_of_voter1_wins_first) (and (= (and (<= first_d_vs_first_of_voter1 m) first_d_vs_first_of_voter1_ahead) (not first_of_voter1_wins_first)) (= (and (<= first_d_vs_first_of_voter1 m) first_d_vs_first_of_voter1_behind) (not d_wins_first)))))

; The duel first_d_vs_first_of_lie. No stage before 'first_d_vs_first_of_lie' settles it; that is said of a
; few stages only.
(declare-const first_d_vs_first_of_lie Int)
(assert (and (>= first_d_vs_first_of_lie 1) (<= first_d_vs_first_of_lie (+ m 1))))
(define-fun first_d_vs_first_of_lie_ahead () Bool (and (> (* 2 (ite (<= voter1_d first_d_vs_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_lie first_d_vs_first_of_lie) 1 0)) 1)) (> (ite (<= voter1_d first_d_vs_first_of_lie) 1 0) (ite (<= voter1_first_of_lie first_d_vs_first_of_lie) 1 0)))))
(define-fun first_d_vs_first_of_lie_behind () Bool (and (> (* 2 (ite (<= voter1_first_of_lie first_d_vs_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d first_d_vs_first_of_lie) 1 0)) 1)) (> (ite (<= voter1_first_of_lie first_d_vs_first_of_lie) 1 0) (ite (<= voter1_d first_d_vs_first_of_lie) 1 0)))))
(define-fun first_d_vs_first_of_lie_closed () Bool (or (> (* 2 (ite (<= voter1_d first_d_vs_first_of_lie) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_lie first_d_vs_first_of_lie) 1 0)) 1)))
(assert (=> (<= first_d_vs_first_of_lie m) (or first_d_vs_first_of_lie_ahead first_d_vs_first_of_lie_behind first_d_vs_first_of_lie_closed)))
(assert (=> (> first_d_vs_first_of_lie 1) (not (or (and (> (* 2 (ite (<= voter1_d 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_lie 1) 1 0)) 1)) (> (ite (<= voter1_d 1) 1 0) (ite (<= voter1_first_of_lie 1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_lie 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d 1) 1 0)) 1)) (> (ite (<= voter1_first_of_lie 1) 1 0) (ite (<= voter1_d 1) 1 0)))) (or (> (* 2 (ite (<= voter1_d 1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_lie 1) 1 0)) 1))))))
(assert (=> (and (>= voter1_d 1) (< voter1_d first_d_vs_first_of_lie)) (not (or (and (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_lie voter1_d) 1 0)) 1)) (> (ite (<= voter1_d voter1_d) 1 0) (ite (<= voter1_first_of_lie voter1_d) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_lie voter1_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1)) (> (ite (<= voter1_first_of_lie voter1_d) 1 0) (ite (<= voter1_d voter1_d) 1 0)))) (or (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_lie voter1_d) 1 0)) 1))))))
(assert (=> (and (>= voter1_first_of_lie 1) (< voter1_first_of_lie first_d_vs_first_of_lie)) (not (or (and (> (* 2 (ite (<= voter1_d voter1_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0)) 1)) (> (ite (<= voter1_d voter1_first_of_lie) 1 0) (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d voter1_first_of_lie) 1 0)) 1)) (> (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0) (ite (<= voter1_d voter1_first_of_lie) 1 0)))) (or (> (* 2 (ite (<= voter1_d voter1_first_of_lie) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_lie voter1_first_of_lie) 1 0)) 1))))))
(assert (=> (or d_wins_first first_of_lie_wins_first) (and (= (and (<= first_d_vs_first_of_lie m) first_d_vs_first_of_lie_ahead) (not first_of_lie_wins_first)) (= (and (<= first_d_vs_first_of_lie m) first_d_vs_first_of_lie_behind) (not d_wins_first)))))

; The duel second_c_vs_d. No stage before 'second_c_vs_d' settles it; that is said of a few stages only.
(declare-const second_c_vs_d Int)
(assert (and (>= second_c_vs_d 1) (<= second_c_vs_d (+ m 1))))
(declare-const lie_c Int)
(assert (and (>= lie_c 1) (<= lie_c m)))
(declare-const lie_d Int)
(assert (and (>= lie_d 1) (<= lie_d m)))
(define-fun second_c_vs_d_ahead () Bool (and (> (* 2 (ite (<= lie_c second_c_vs_d) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d second_c_vs_d) 1 0)) 1)) (> (ite (<= lie_c second_c_vs_d) 1 0) (ite (<= lie_d second_c_vs_d) 1 0)))))
(define-fun second_c_vs_d_behind () Bool (and (> (* 2 (ite (<= lie_d second_c_vs_d) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c second_c_vs_d) 1 0)) 1)) (> (ite (<= lie_d second_c_vs_d) 1 0) (ite (<= lie_c second_c_vs_d) 1 0)))))
(define-fun second_c_vs_d_closed () Bool (or (> (* 2 (ite (<= lie_c second_c_vs_d) 1 0)) 1) (> (* 2 (ite (<= lie_d second_c_vs_d) 1 0)) 1)))
(assert (=> (<= second_c_vs_d m) (or second_c_vs_d_ahead second_c_vs_d_behind second_c_vs_d_closed)))
(assert (=> (> second_c_vs_d 1) (not (or (and (> (* 2 (ite (<= lie_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d 1) 1 0)) 1)) (> (ite (<= lie_c 1) 1 0) (ite (<= lie_d 1) 1 0)))) (and (> (* 2 (ite (<= lie_d 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c 1) 1 0)) 1)) (> (ite (<= lie_d 1) 1 0) (ite (<= lie_c 1) 1 0)))) (or (> (* 2 (ite (<= lie_c 1) 1 0)) 1) (> (* 2 (ite (<= lie_d 1) 1 0)) 1))))))
(assert (=> (and (>= lie_c 1) (< lie_c second_c_vs_d)) (not (or (and (> (* 2 (ite (<= lie_c lie_c) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d lie_c) 1 0)) 1)) (> (ite (<= lie_c lie_c) 1 0) (ite (<= lie_d lie_c) 1 0)))) (and (> (* 2 (ite (<= lie_d lie_c) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c lie_c) 1 0)) 1)) (> (ite (<= lie_d lie_c) 1 0) (ite (<= lie_c lie_c) 1 0)))) (or (> (* 2 (ite (<= lie_c lie_c) 1 0)) 1) (> (* 2 (ite (<= lie_d lie_c) 1 0)) 1))))))
(assert (=> (and (>= lie_d 1) (< lie_d second_c_vs_d)) (not (or (and (> (* 2 (ite (<= lie_c lie_d) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d lie_d) 1 0)) 1)) (> (ite (<= lie_c lie_d) 1 0) (ite (<= lie_d lie_d) 1 0)))) (and (> (* 2 (ite (<= lie_d lie_d) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c lie_d) 1 0)) 1)) (> (ite (<= lie_d lie_d) 1 0) (ite (<= lie_c lie_d) 1 0)))) (or (> (* 2 (ite (<= lie_c lie_d) 1 0)) 1) (> (* 2 (ite (<= lie_d lie_d) 1 0)) 1))))))
(declare-const c_wins_second Bool)
(declare-const d_wins_second Bool)
(assert (=> (or c_wins_second d_wins_second) (and (= (and (<= second_c_vs_d m) second_c_vs_d_ahead) (not d_wins_second)) (= (and (<= second_c_vs_d m) second_c_vs_d_behind) (not c_wins_second)))))

; The duel second_c_vs_first_of_voter1. No stage before 'second_c_vs_first_of_voter1' settles it; that is said
; of a few stages only.
(declare-const second_c_vs_first_of_voter1 Int)
(assert (and (>= second_c_vs_first_of_voter1 1) (<= second_c_vs_first_of_voter1 (+ m 1))))
(declare-const lie_first_of_voter1 Int)
(assert (and (>= lie_first_of_voter1 1) (<= lie_first_of_voter1 m)))
(define-fun second_c_vs_first_of_voter1_ahead () Bool (and (> (* 2 (ite (<= lie_c second_c_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_voter1 second_c_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= lie_c second_c_vs_first_of_voter1) 1 0) (ite (<= lie_first_of_voter1 second_c_vs_first_of_voter1) 1 0)))))
(define-fun second_c_vs_first_of_voter1_behind () Bool (and (> (* 2 (ite (<= lie_first_of_voter1 second_c_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c second_c_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= lie_first_of_voter1 second_c_vs_first_of_voter1) 1 0) (ite (<= lie_c second_c_vs_first_of_voter1) 1 0)))))
(define-fun second_c_vs_first_of_voter1_closed () Bool (or (> (* 2 (ite (<= lie_c second_c_vs_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_voter1 second_c_vs_first_of_voter1) 1 0)) 1)))
(assert (=> (<= second_c_vs_first_of_voter1 m) (or second_c_vs_first_of_voter1_ahead second_c_vs_first_of_voter1_behind second_c_vs_first_of_voter1_closed)))
(assert (=> (> second_c_vs_first_of_voter1 1) (not (or (and (> (* 2 (ite (<= lie_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_voter1 1) 1 0)) 1)) (> (ite (<= lie_c 1) 1 0) (ite (<= lie_first_of_voter1 1) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_voter1 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c 1) 1 0)) 1)) (> (ite (<= lie_first_of_voter1 1) 1 0) (ite (<= lie_c 1) 1 0)))) (or (> (* 2 (ite (<= lie_c 1) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_voter1 1) 1 0)) 1))))))
(assert (=> (and (>= lie_c 1) (< lie_c second_c_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= lie_c lie_c) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_voter1 lie_c) 1 0)) 1)) (> (ite (<= lie_c lie_c) 1 0) (ite (<= lie_first_of_voter1 lie_c) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_voter1 lie_c) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c lie_c) 1 0)) 1)) (> (ite (<= lie_first_of_voter1 lie_c) 1 0) (ite (<= lie_c lie_c) 1 0)))) (or (> (* 2 (ite (<= lie_c lie_c) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_voter1 lie_c) 1 0)) 1))))))
(assert (=> (and (>= lie_first_of_voter1 1) (< lie_first_of_voter1 second_c_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= lie_c lie_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0)) 1)) (> (ite (<= lie_c lie_first_of_voter1) 1 0) (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c lie_first_of_voter1) 1 0)) 1)) (> (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0) (ite (<= lie_c lie_first_of_voter1) 1 0)))) (or (> (* 2 (ite (<= lie_c lie_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0)) 1))))))
(declare-const first_of_voter1_wins_second Bool)
(assert (=> (or c_wins_second first_of_voter1_wins_second) (and (= (and (<= second_c_vs_first_of_voter1 m) second_c_vs_first_of_voter1_ahead) (not first_of_voter1_wins_second)) (= (and (<= second_c_vs_first_of_voter1 m) second_c_vs_first_of_voter1_behind) (not c_wins_second)))))

; The duel second_c_vs_first_of_lie. No stage before 'second_c_vs_first_of_lie' settles it; that is said of a
; few stages only.
(declare-const second_c_vs_first_of_lie Int)
(assert (and (>= second_c_vs_first_of_lie 1) (<= second_c_vs_first_of_lie (+ m 1))))
(define-fun second_c_vs_first_of_lie_ahead () Bool (and (> (* 2 (ite (<= lie_c second_c_vs_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_lie second_c_vs_first_of_lie) 1 0)) 1)) (> (ite (<= lie_c second_c_vs_first_of_lie) 1 0) (ite (<= lie_first_of_lie second_c_vs_first_of_lie) 1 0)))))
(define-fun second_c_vs_first_of_lie_behind () Bool (and (> (* 2 (ite (<= lie_first_of_lie second_c_vs_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c second_c_vs_first_of_lie) 1 0)) 1)) (> (ite (<= lie_first_of_lie second_c_vs_first_of_lie) 1 0) (ite (<= lie_c second_c_vs_first_of_lie) 1 0)))))
(define-fun second_c_vs_first_of_lie_closed () Bool (or (> (* 2 (ite (<= lie_c second_c_vs_first_of_lie) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_lie second_c_vs_first_of_lie) 1 0)) 1)))
(assert (=> (<= second_c_vs_first_of_lie m) (or second_c_vs_first_of_lie_ahead second_c_vs_first_of_lie_behind second_c_vs_first_of_lie_closed)))
(assert (=> (> second_c_vs_first_of_lie 1) (not (or (and (> (* 2 (ite (<= lie_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_lie 1) 1 0)) 1)) (> (ite (<= lie_c 1) 1 0) (ite (<= lie_first_of_lie 1) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_lie 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c 1) 1 0)) 1)) (> (ite (<= lie_first_of_lie 1) 1 0) (ite (<= lie_c 1) 1 0)))) (or (> (* 2 (ite (<= lie_c 1) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_lie 1) 1 0)) 1))))))
(assert (=> (and (>= lie_c 1) (< lie_c second_c_vs_first_of_lie)) (not (or (and (> (* 2 (ite (<= lie_c lie_c) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_lie lie_c) 1 0)) 1)) (> (ite (<= lie_c lie_c) 1 0) (ite (<= lie_first_of_lie lie_c) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_lie lie_c) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c lie_c) 1 0)) 1)) (> (ite (<= lie_first_of_lie lie_c) 1 0) (ite (<= lie_c lie_c) 1 0)))) (or (> (* 2 (ite (<= lie_c lie_c) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_lie lie_c) 1 0)) 1))))))
(assert (=> (and (>= lie_first_of_lie 1) (< lie_first_of_lie second_c_vs_first_of_lie)) (not (or (and (> (* 2 (ite (<= lie_c lie_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_lie lie_first_of_lie) 1 0)) 1)) (> (ite (<= lie_c lie_first_of_lie) 1 0) (ite (<= lie_first_of_lie lie_first_of_lie) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_lie lie_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_c lie_first_of_lie) 1 0)) 1)) (> (ite (<= lie_first_of_lie lie_first_of_lie) 1 0) (ite (<= lie_c lie_first_of_lie) 1 0)))) (or (> (* 2 (ite (<= lie_c lie_first_of_lie) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_lie lie_first_of_lie) 1 0)) 1))))))
(declare-const first_of_lie_wins_second Bool)
(assert (=> (or c_wins_second first_of_lie_wins_second) (and (= (and (<= second_c_vs_first_of_lie m) second_c_vs_first_of_lie_ahead) (not first_of_lie_wins_second)) (= (and (<= second_c_vs_first_of_lie m) second_c_vs_first_of_lie_behind) (not c_wins_second)))))

; The duel second_d_vs_first_of_voter1. No stage before 'second_d_vs_first_of_voter1' settles it; that is said
; of a few stages only.
(declare-const second_d_vs_first_of_voter1 Int)
(assert (and (>= second_d_vs_first_of_voter1 1) (<= second_d_vs_first_of_voter1 (+ m 1))))
(define-fun second_d_vs_first_of_voter1_ahead () Bool (and (> (* 2 (ite (<= lie_d second_d_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_voter1 second_d_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= lie_d second_d_vs_first_of_voter1) 1 0) (ite (<= lie_first_of_voter1 second_d_vs_first_of_voter1) 1 0)))))
(define-fun second_d_vs_first_of_voter1_behind () Bool (and (> (* 2 (ite (<= lie_first_of_voter1 second_d_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d second_d_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= lie_first_of_voter1 second_d_vs_first_of_voter1) 1 0) (ite (<= lie_d second_d_vs_first_of_voter1) 1 0)))))
(define-fun second_d_vs_first_of_voter1_closed () Bool (or (> (* 2 (ite (<= lie_d second_d_vs_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_voter1 second_d_vs_first_of_voter1) 1 0)) 1)))
(assert (=> (<= second_d_vs_first_of_voter1 m) (or second_d_vs_first_of_voter1_ahead second_d_vs_first_of_voter1_behind second_d_vs_first_of_voter1_closed)))
(assert (=> (> second_d_vs_first_of_voter1 1) (not (or (and (> (* 2 (ite (<= lie_d 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_voter1 1) 1 0)) 1)) (> (ite (<= lie_d 1) 1 0) (ite (<= lie_first_of_voter1 1) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_voter1 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d 1) 1 0)) 1)) (> (ite (<= lie_first_of_voter1 1) 1 0) (ite (<= lie_d 1) 1 0)))) (or (> (* 2 (ite (<= lie_d 1) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_voter1 1) 1 0)) 1))))))
(assert (=> (and (>= lie_d 1) (< lie_d second_d_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= lie_d lie_d) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_voter1 lie_d) 1 0)) 1)) (> (ite (<= lie_d lie_d) 1 0) (ite (<= lie_first_of_voter1 lie_d) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_voter1 lie_d) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d lie_d) 1 0)) 1)) (> (ite (<= lie_first_of_voter1 lie_d) 1 0) (ite (<= lie_d lie_d) 1 0)))) (or (> (* 2 (ite (<= lie_d lie_d) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_voter1 lie_d) 1 0)) 1))))))
(assert (=> (and (>= lie_first_of_voter1 1) (< lie_first_of_voter1 second_d_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= lie_d lie_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0)) 1)) (> (ite (<= lie_d lie_first_of_voter1) 1 0) (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d lie_first_of_voter1) 1 0)) 1)) (> (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0) (ite (<= lie_d lie_first_of_voter1) 1 0)))) (or (> (* 2 (ite (<= lie_d lie_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_voter1 lie_first_of_voter1) 1 0)) 1))))))
(assert (=> (or d_wins_second first_of_voter1_wins_second) (and (= (and (<= second_d_vs_first_of_voter1 m) second_d_vs_first_of_voter1_ahead) (not first_of_voter1_wins_second)) (= (and (<= second_d_vs_first_of_voter1 m) second_d_vs_first_of_voter1_behind) (not d_wins_second)))))

; The duel second_d_vs_first_of_lie. No stage before 'second_d_vs_first_of_lie' settles it; that is said of a
; few stages only.
(declare-const second_d_vs_first_of_lie Int)
(assert (and (>= second_d_vs_first_of_lie 1) (<= second_d_vs_first_of_lie (+ m 1))))
(define-fun second_d_vs_first_of_lie_ahead () Bool (and (> (* 2 (ite (<= lie_d second_d_vs_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_lie second_d_vs_first_of_lie) 1 0)) 1)) (> (ite (<= lie_d second_d_vs_first_of_lie) 1 0) (ite (<= lie_first_of_lie second_d_vs_first_of_lie) 1 0)))))
(define-fun second_d_vs_first_of_lie_behind () Bool (and (> (* 2 (ite (<= lie_first_of_lie second_d_vs_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d second_d_vs_first_of_lie) 1 0)) 1)) (> (ite (<= lie_first_of_lie second_d_vs_first_of_lie) 1 0) (ite (<= lie_d second_d_vs_first_of_lie) 1 0)))))
(define-fun second_d_vs_first_of_lie_closed () Bool (or (> (* 2 (ite (<= lie_d second_d_vs_first_of_lie) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_lie second_d_vs_first_of_lie) 1 0)) 1)))
(assert (=> (<= second_d_vs_first_of_lie m) (or second_d_vs_first_of_lie_ahead second_d_vs_first_of_lie_behind second_d_vs_first_of_lie_closed)))
(assert (=> (> second_d_vs_first_of_lie 1) (not (or (and (> (* 2 (ite (<= lie_d 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_lie 1) 1 0)) 1)) (> (ite (<= lie_d 1) 1 0) (ite (<= lie_first_of_lie 1) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_lie 1) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d 1) 1 0)) 1)) (> (ite (<= lie_first_of_lie 1) 1 0) (ite (<= lie_d 1) 1 0)))) (or (> (* 2 (ite (<= lie_d 1) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_lie 1) 1 0)) 1))))))
(assert (=> (and (>= lie_d 1) (< lie_d second_d_vs_first_of_lie)) (not (or (and (> (* 2 (ite (<= lie_d lie_d) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_lie lie_d) 1 0)) 1)) (> (ite (<= lie_d lie_d) 1 0) (ite (<= lie_first_of_lie lie_d) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_lie lie_d) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d lie_d) 1 0)) 1)) (> (ite (<= lie_first_of_lie lie_d) 1 0) (ite (<= lie_d lie_d) 1 0)))) (or (> (* 2 (ite (<= lie_d lie_d) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_lie lie_d) 1 0)) 1))))))
(assert (=> (and (>= lie_first_of_lie 1) (< lie_first_of_lie second_d_vs_first_of_lie)) (not (or (and (> (* 2 (ite (<= lie_d lie_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_first_of_lie lie_first_of_lie) 1 0)) 1)) (> (ite (<= lie_d lie_first_of_lie) 1 0) (ite (<= lie_first_of_lie lie_first_of_lie) 1 0)))) (and (> (* 2 (ite (<= lie_first_of_lie lie_first_of_lie) 1 0)) 1) (or (not (> (* 2 (ite (<= lie_d lie_first_of_lie) 1 0)) 1)) (> (ite (<= lie_first_of_lie lie_first_of_lie) 1 0) (ite (<= lie_d lie_first_of_lie) 1 0)))) (or (> (* 2 (ite (<= lie_d lie_first_of_lie) 1 0)) 1) (> (* 2 (ite (<= lie_first_of_lie lie_first_of_lie) 1 0)) 1))))))
(assert (=> (or d_wins_second first_of_lie_wins_second) (and (= (and (<= second_d_vs_first_of_lie m) second_d_vs_first_of_lie_ahead) (not first_of_lie_wins_second)) (= (and (<= second_d_vs_first_of_lie m) second_d_vs_first_of_lie_behind) (not d_wins_second)))))

; Two names are one candidate, or else they differ on every ballot.
(assert (= (= voter1_c voter1_d) (= lie_c lie_d)))
(assert (= (= voter1_c voter1_first_of_voter1) (= lie_c lie_first_of_voter1)))
(assert (= (= voter1_c voter1_first_of_lie) (= lie_c lie_first_of_lie)))
(assert (= (= voter1_d voter1_first_of_voter1) (= lie_d lie_first_of_voter1)))
(assert (= (= voter1_d voter1_first_of_lie) (= lie_d lie_first_of_lie)))
(assert (= (= voter1_first_of_voter1 voter1_first_of_lie) (= lie_first_of_voter1 lie_first_of_lie)))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and d_wins_first c_wins_second (< voter1_c voter1_d) (and (and d_wins_first (and (=> c_wins_first (= voter1_d voter1_c)) (=> first_of_voter1_wins_first (= voter1_d voter1_first_of_voter1)) (=> first_of_lie_wins_first (= voter1_d voter1_first_of_lie)))) (and c_wins_second (and (=> d_wins_second (= voter1_c voter1_d)) (=> first_of_voter1_wins_second (= voter1_c voter1_first_of_voter1)) (=> first_of_lie_wins_second (= voter1_c voter1_first_of_lie)))))))
(check-sat)
