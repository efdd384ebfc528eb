; Claim: sks against sks-file: same-winners (sks and sks-file have the same winners) holds for any number of
; candidates and any number of voters.
; This step: If no two candidates' duels are a breach, the claim holds.
(set-info :smt-lib-version 2.6)
(set-logic UF)
(set-info :status unsat)
(declare-sort Candidate 0)

; The winners of 'one' and its duels, as the order lemma describes them.
(declare-fun wins_one (Candidate) Bool)
(declare-fun ahead_one (Candidate Candidate) Bool)
(declare-fun behind_one (Candidate Candidate) Bool)
(assert (exists ((x1 Candidate)) (wins_one x1)))
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (or (wins_one x1) (wins_one x2)) (and (= (ahead_one x1 x2) (not (wins_one x2))) (= (behind_one x1 x2) (not (wins_one x1)))))))))

; The winners of 'two' and its duels, as the order lemma describes them.
(declare-fun wins_two (Candidate) Bool)
(declare-fun ahead_two (Candidate Candidate) Bool)
(declare-fun behind_two (Candidate Candidate) Bool)
(assert (exists ((x1 Candidate)) (wins_two x1)))
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (or (wins_two x1) (wins_two x2)) (and (= (ahead_two x1 x2) (not (wins_two x2))) (= (behind_two x1 x2) (not (wins_two x1)))))))))

; (pair c d) says: n voters cast any ballots. Count 'one' is by the rule, and count 'two' by the other rule.
; The other obligations show that no such pair is a breach.
(declare-fun pair (Candidate Candidate) Bool)
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (pair x1 x2) (not (not (= (behind_one x1 x2) (behind_two x1 x2)))))))))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (pair x1 x2)))) (exists ((x1 Candidate)) (not (= (wins_one x1) (wins_two x1))))))
(check-sat)
