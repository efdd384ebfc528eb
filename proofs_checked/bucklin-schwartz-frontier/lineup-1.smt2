; Claim: bucklin: schwartz (every winner is in a minimal set that no outsider beats a member of) has the
; minimal violations (3,4), (4,3) for any number of candidates and any number of voters.
; This step: No violation has 1 voter and any number of candidates: the named ones cannot make one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)
(declare-const m Int)
(assert (>= m 2))
(declare-const voter1_first_of_voter1 Int)
(assert (and (>= voter1_first_of_voter1 1) (<= voter1_first_of_voter1 m)))
(assert (= voter1_first_of_voter1 1))

; The duel election_c_vs_d. No stage before 'election_c_vs_d' settles it; that is said of a few stages only.
(declare-const election_c_vs_d Int)
(assert (and (>= election_c_vs_d 1) (<= election_c_vs_d (+ m 1))))
(declare-const voter1_c Int)
(assert (and (>= voter1_c 1) (<= voter1_c m)))
(declare-const voter1_d Int)
(assert (and (>= voter1_d 1) (<= voter1_d m)))
(define-fun election_c_vs_d_ahead () Bool (and (> (* 2 (ite (<= voter1_c election_c_vs_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d election_c_vs_d) 1 0)) 1)) (> (ite (<= voter1_c election_c_vs_d) 1 0) (ite (<= voter1_d election_c_vs_d) 1 0)))))
(define-fun election_c_vs_d_behind () Bool (and (> (* 2 (ite (<= voter1_d election_c_vs_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c election_c_vs_d) 1 0)) 1)) (> (ite (<= voter1_d election_c_vs_d) 1 0) (ite (<= voter1_c election_c_vs_d) 1 0)))))
(define-fun election_c_vs_d_closed () Bool (or (> (* 2 (ite (<= voter1_c election_c_vs_d) 1 0)) 1) (> (* 2 (ite (<= voter1_d election_c_vs_d) 1 0)) 1)))
(assert (=> (<= election_c_vs_d m) (or election_c_vs_d_ahead election_c_vs_d_behind election_c_vs_d_closed)))
(assert (=> (> election_c_vs_d 1) (not (or (and (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d 1) 1 0)) 1)) (> (ite (<= voter1_c 1) 1 0) (ite (<= voter1_d 1) 1 0)))) (and (> (* 2 (ite (<= voter1_d 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c 1) 1 0)) 1)) (> (ite (<= voter1_d 1) 1 0) (ite (<= voter1_c 1) 1 0)))) (or (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (> (* 2 (ite (<= voter1_d 1) 1 0)) 1))))))
(assert (=> (and (>= voter1_c 1) (< voter1_c election_c_vs_d)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d voter1_c) 1 0)) 1)) (> (ite (<= voter1_c voter1_c) 1 0) (ite (<= voter1_d voter1_c) 1 0)))) (and (> (* 2 (ite (<= voter1_d voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1)) (> (ite (<= voter1_d voter1_c) 1 0) (ite (<= voter1_c voter1_c) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (> (* 2 (ite (<= voter1_d voter1_c) 1 0)) 1))))))
(assert (=> (and (>= voter1_d 1) (< voter1_d election_c_vs_d)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1)) (> (ite (<= voter1_c voter1_d) 1 0) (ite (<= voter1_d voter1_d) 1 0)))) (and (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_d) 1 0)) 1)) (> (ite (<= voter1_d voter1_d) 1 0) (ite (<= voter1_c voter1_d) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_d) 1 0)) 1) (> (* 2 (ite (<= voter1_d voter1_d) 1 0)) 1))))))
(declare-const c_wins_election Bool)
(declare-const d_wins_election Bool)
(assert (=> (or c_wins_election d_wins_election) (and (= (and (<= election_c_vs_d m) election_c_vs_d_ahead) (not d_wins_election)) (= (and (<= election_c_vs_d m) election_c_vs_d_behind) (not c_wins_election)))))

; The duel election_c_vs_e. No stage before 'election_c_vs_e' settles it; that is said of a few stages only.
(declare-const election_c_vs_e Int)
(assert (and (>= election_c_vs_e 1) (<= election_c_vs_e (+ m 1))))
(declare-const voter1_e Int)
(assert (and (>= voter1_e 1) (<= voter1_e m)))
(define-fun election_c_vs_e_ahead () Bool (and (> (* 2 (ite (<= voter1_c election_c_vs_e) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_e election_c_vs_e) 1 0)) 1)) (> (ite (<= voter1_c election_c_vs_e) 1 0) (ite (<= voter1_e election_c_vs_e) 1 0)))))
(define-fun election_c_vs_e_behind () Bool (and (> (* 2 (ite (<= voter1_e election_c_vs_e) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c election_c_vs_e) 1 0)) 1)) (> (ite (<= voter1_e election_c_vs_e) 1 0) (ite (<= voter1_c election_c_vs_e) 1 0)))))
(define-fun election_c_vs_e_closed () Bool (or (> (* 2 (ite (<= voter1_c election_c_vs_e) 1 0)) 1) (> (* 2 (ite (<= voter1_e election_c_vs_e) 1 0)) 1)))
(assert (=> (<= election_c_vs_e m) (or election_c_vs_e_ahead election_c_vs_e_behind election_c_vs_e_closed)))
(assert (=> (> election_c_vs_e 1) (not (or (and (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_e 1) 1 0)) 1)) (> (ite (<= voter1_c 1) 1 0) (ite (<= voter1_e 1) 1 0)))) (and (> (* 2 (ite (<= voter1_e 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c 1) 1 0)) 1)) (> (ite (<= voter1_e 1) 1 0) (ite (<= voter1_c 1) 1 0)))) (or (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (> (* 2 (ite (<= voter1_e 1) 1 0)) 1))))))
(assert (=> (and (>= voter1_c 1) (< voter1_c election_c_vs_e)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_e voter1_c) 1 0)) 1)) (> (ite (<= voter1_c voter1_c) 1 0) (ite (<= voter1_e voter1_c) 1 0)))) (and (> (* 2 (ite (<= voter1_e voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1)) (> (ite (<= voter1_e voter1_c) 1 0) (ite (<= voter1_c voter1_c) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (> (* 2 (ite (<= voter1_e voter1_c) 1 0)) 1))))))
(assert (=> (and (>= voter1_e 1) (< voter1_e election_c_vs_e)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_e) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_e voter1_e) 1 0)) 1)) (> (ite (<= voter1_c voter1_e) 1 0) (ite (<= voter1_e voter1_e) 1 0)))) (and (> (* 2 (ite (<= voter1_e voter1_e) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_e) 1 0)) 1)) (> (ite (<= voter1_e voter1_e) 1 0) (ite (<= voter1_c voter1_e) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_e) 1 0)) 1) (> (* 2 (ite (<= voter1_e voter1_e) 1 0)) 1))))))
(declare-const e_wins_election Bool)
(assert (=> (or c_wins_election e_wins_election) (and (= (and (<= election_c_vs_e m) election_c_vs_e_ahead) (not e_wins_election)) (= (and (<= election_c_vs_e m) election_c_vs_e_behind) (not c_wins_election)))))

; The duel election_c_vs_first_of_voter1. No stage before 'election_c_vs_first_of_voter1' settles it; that is
; said of a few stages only.
(declare-const election_c_vs_first_of_voter1 Int)
(assert (and (>= election_c_vs_first_of_voter1 1) (<= election_c_vs_first_of_voter1 (+ m 1))))
(define-fun election_c_vs_first_of_voter1_ahead () Bool (and (> (* 2 (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0) (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0)))))
(define-fun election_c_vs_first_of_voter1_behind () Bool (and (> (* 2 (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0) (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0)))))
(define-fun election_c_vs_first_of_voter1_closed () Bool (or (> (* 2 (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0)) 1)))
(assert (=> (<= election_c_vs_first_of_voter1 m) (or election_c_vs_first_of_voter1_ahead election_c_vs_first_of_voter1_behind election_c_vs_first_of_voter1_closed)))
(assert (=> (> election_c_vs_first_of_voter1 1) (not (or (and (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1)) (> (ite (<= voter1_c 1) 1 0) (ite (<= voter1_first_of_voter1 1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c 1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 1) 1 0) (ite (<= voter1_c 1) 1 0)))) (or (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1))))))
(assert (=> (and (>= voter1_c 1) (< voter1_c election_c_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 voter1_c) 1 0)) 1)) (> (ite (<= voter1_c voter1_c) 1 0) (ite (<= voter1_first_of_voter1 voter1_c) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 voter1_c) 1 0) (ite (<= voter1_c voter1_c) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 voter1_c) 1 0)) 1))))))
(assert (=> (and (>= voter1_first_of_voter1 1) (< voter1_first_of_voter1 election_c_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_c voter1_first_of_voter1) 1 0) (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0) (ite (<= voter1_c voter1_first_of_voter1) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1))))))
(declare-const first_of_voter1_wins_election Bool)
(assert (=> (or c_wins_election first_of_voter1_wins_election) (and (= (and (<= election_c_vs_first_of_voter1 m) election_c_vs_first_of_voter1_ahead) (not first_of_voter1_wins_election)) (= (and (<= election_c_vs_first_of_voter1 m) election_c_vs_first_of_voter1_behind) (not c_wins_election)))))
(declare-const d_inside Bool)
(declare-const c_inside Bool)
(declare-const e_inside Bool)
(declare-const first_of_voter1_inside Bool)

; Two names are one candidate, or else they differ on every ballot.

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and c_wins_election (> (* 2 (ite (< voter1_e voter1_c) 1 0)) 1) (and d_inside (not c_inside) (=> (and c_inside (not d_inside)) (not (> (* 2 (ite (< voter1_d voter1_c) 1 0)) 1))) (=> (and c_inside (not e_inside)) (not (> (* 2 (ite (< voter1_e voter1_c) 1 0)) 1))) (=> (and c_inside (not first_of_voter1_inside)) (not (> (* 2 (ite (< voter1_first_of_voter1 voter1_c) 1 0)) 1))) (=> (and d_inside (not c_inside)) (not (> (* 2 (ite (< voter1_c voter1_d) 1 0)) 1))) (=> (and d_inside (not e_inside)) (not (> (* 2 (ite (< voter1_e voter1_d) 1 0)) 1))) (=> (and d_inside (not first_of_voter1_inside)) (not (> (* 2 (ite (< voter1_first_of_voter1 voter1_d) 1 0)) 1))) (=> (and e_inside (not c_inside)) (not (> (* 2 (ite (< voter1_c voter1_e) 1 0)) 1))) (=> (and e_inside (not d_inside)) (not (> (* 2 (ite (< voter1_d voter1_e) 1 0)) 1))) (=> (and e_inside (not first_of_voter1_inside)) (not (> (* 2 (ite (< voter1_first_of_voter1 voter1_e) 1 0)) 1))) (=> (and first_of_voter1_inside (not c_inside)) (not (> (* 2 (ite (< voter1_c voter1_first_of_voter1) 1 0)) 1))) (=> (and first_of_voter1_inside (not d_inside)) (not (> (* 2 (ite (< voter1_d voter1_first_of_voter1) 1 0)) 1))) (=> (and first_of_voter1_inside (not e_inside)) (not (> (* 2 (ite (< voter1_e voter1_first_of_voter1) 1 0)) 1))))))
(check-sat)
