; Claim: bucklin: condorcet-loser (a candidate who loses to every other by strict majority is no winner) has
; the minimal violations (3,6), (4,5) for any number of candidates and any number of voters.
; This step: The staged rule is a pairwise order: at the start and after every stage somebody is running, two
; who are running are level in their duel, and one who is running is ahead of one who is not.
(set-info :smt-lib-version 2.6)
(set-logic UFLIA)
(set-info :status unsat)
(declare-sort Candidate 0)

; Any stage of any election, and any marks at all.
(declare-const stage Int)
(declare-const n Int)
(declare-const m Int)
(declare-fun score (Candidate) Int)
(declare-fun sum_pos (Candidate) Int)
(declare-const c Candidate)
(declare-const d Candidate)
(assert (not (= c d)))

; Before the stage: somebody is running, and the duel of c with d says which of them are.
(declare-fun running (Candidate) Bool)
(declare-const stopped Bool)
(declare-const ahead Bool)
(declare-const behind Bool)
(declare-const closed Bool)
(assert (and (exists ((x1 Candidate)) (running x1)) (=> (or (running c) (running d)) (and (= ahead (not (running d))) (= behind (not (running c))))) (=> (and (running c) (running d)) (= closed stopped))))

; One stage of the rule, as the mirror encodes it.
(define-fun next_reached () Bool (exists ((x1 Candidate)) (and (running x1) (> (* 2 (score x1)) n))))
(define-fun next_highest ((x1 Candidate)) Bool (and (running x1) (forall ((x2 Candidate)) (=> (and (not (= x1 x2)) (running x2)) (>= (score x1) (score x2))))))

; The field is finite, so a set that is not empty has a best member.
(declare-const one_next_highest Candidate)
(assert (=> (exists ((x1 Candidate)) (running x1)) (next_highest one_next_highest)))
(define-fun next_running ((x1 Candidate)) Bool (ite (and next_reached (not stopped)) (next_highest x1) (running x1)))
(define-fun next_stopped () Bool (or stopped next_reached))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (not (and (exists ((x1 Candidate)) (next_running x1)) (=> (or (next_running c) (next_running d)) (and (= (or ahead (and (and (not ahead) (not behind) (not closed)) (and (> (* 2 (score c)) n) (or (not (> (* 2 (score d)) n)) (> (score c) (score d)))))) (not (next_running d))) (= (or behind (and (and (not ahead) (not behind) (not closed)) (and (> (* 2 (score d)) n) (or (not (> (* 2 (score c)) n)) (> (score d) (score c)))))) (not (next_running c))))) (=> (and (next_running c) (next_running d)) (= (or closed (> (* 2 (score c)) n) (> (* 2 (score d)) n)) next_stopped)))))
(check-sat)
