; Claim: bucklin: condorcet-loser (a candidate who loses to every other by strict majority is no winner) has
; the minimal violations (3,6), (4,5) for any number of candidates and any number of voters.
; This step: No violation has 1 voter and any number of candidates: the named ones cannot make one.
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(set-info :status unsat)
(declare-const m Int)
(assert (>= m 2))
(declare-const voter1_first_of_voter1 Int)
(assert (and (>= voter1_first_of_voter1 1) (<= voter1_first_of_voter1 m)))
(assert (= voter1_first_of_voter1 1))

; The duel election_c_vs_first_of_voter1. No stage before 'election_c_vs_first_of_voter1' settles it; that is
; said of a few stages only.
(declare-const election_c_vs_first_of_voter1 Int)
(assert (and (>= election_c_vs_first_of_voter1 1) (<= election_c_vs_first_of_voter1 (+ m 1))))
(declare-const voter1_c Int)
(assert (and (>= voter1_c 1) (<= voter1_c m)))
(define-fun election_c_vs_first_of_voter1_ahead () Bool (and (> (* 2 (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0) (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0)))))
(define-fun election_c_vs_first_of_voter1_behind () Bool (and (> (* 2 (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0) (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0)))))
(define-fun election_c_vs_first_of_voter1_closed () Bool (or (> (* 2 (ite (<= voter1_c election_c_vs_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 election_c_vs_first_of_voter1) 1 0)) 1)))
(assert (=> (<= election_c_vs_first_of_voter1 m) (or election_c_vs_first_of_voter1_ahead election_c_vs_first_of_voter1_behind election_c_vs_first_of_voter1_closed)))
(assert (=> (> election_c_vs_first_of_voter1 1) (not (or (and (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1)) (> (ite (<= voter1_c 1) 1 0) (ite (<= voter1_first_of_voter1 1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c 1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 1) 1 0) (ite (<= voter1_c 1) 1 0)))) (or (> (* 2 (ite (<= voter1_c 1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 1) 1 0)) 1))))))
(assert (=> (and (>= voter1_c 1) (< voter1_c election_c_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 voter1_c) 1 0)) 1)) (> (ite (<= voter1_c voter1_c) 1 0) (ite (<= voter1_first_of_voter1 voter1_c) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 voter1_c) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 voter1_c) 1 0) (ite (<= voter1_c voter1_c) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_c) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 voter1_c) 1 0)) 1))))))
(assert (=> (and (>= voter1_first_of_voter1 1) (< voter1_first_of_voter1 election_c_vs_first_of_voter1)) (not (or (and (> (* 2 (ite (<= voter1_c voter1_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_c voter1_first_of_voter1) 1 0) (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)))) (and (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1) (or (not (> (* 2 (ite (<= voter1_c voter1_first_of_voter1) 1 0)) 1)) (> (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0) (ite (<= voter1_c voter1_first_of_voter1) 1 0)))) (or (> (* 2 (ite (<= voter1_c voter1_first_of_voter1) 1 0)) 1) (> (* 2 (ite (<= voter1_first_of_voter1 voter1_first_of_voter1) 1 0)) 1))))))
(declare-const c_wins_election Bool)
(declare-const first_of_voter1_wins_election Bool)
(assert (=> (or c_wins_election first_of_voter1_wins_election) (and (= (and (<= election_c_vs_first_of_voter1 m) election_c_vs_first_of_voter1_ahead) (not first_of_voter1_wins_election)) (= (and (<= election_c_vs_first_of_voter1 m) election_c_vs_first_of_voter1_behind) (not c_wins_election)))))

; Two names are one candidate, or else they differ on every ballot.

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and c_wins_election (> voter1_c 1) (or (= voter1_c voter1_first_of_voter1) (> (* 2 (ite (< voter1_first_of_voter1 voter1_c) 1 0)) 1))))
(check-sat)
