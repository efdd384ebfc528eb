; Claim: sks: positive-responsiveness (a winner, tied or not, who is raised on a ballot, all else in the same
; order, wins alone) holds for any number of candidates and any number of voters.
; This step: If no two candidates' duels are a breach, the claim holds.
(set-info :smt-lib-version 2.6)
(set-logic UF)
(set-info :status unsat)
(declare-sort Candidate 0)

; The winners of 'before' and its duels, as the order lemma describes them.
(declare-fun wins_before (Candidate) Bool)
(declare-fun ahead_before (Candidate Candidate) Bool)
(declare-fun behind_before (Candidate Candidate) Bool)
(assert (exists ((x1 Candidate)) (wins_before x1)))
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (or (wins_before x1) (wins_before x2)) (and (= (ahead_before x1 x2) (not (wins_before x2))) (= (behind_before x1 x2) (not (wins_before x1)))))))))

; The winners of 'after' and its duels, as the order lemma describes them.
(declare-fun wins_after (Candidate) Bool)
(declare-fun ahead_after (Candidate Candidate) Bool)
(declare-fun behind_after (Candidate Candidate) Bool)
(assert (exists ((x1 Candidate)) (wins_after x1)))
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (or (wins_after x1) (wins_after x2)) (and (= (ahead_after x1 x2) (not (wins_after x2))) (= (behind_after x1 x2) (not (wins_after x1)))))))))

; (pair c d) says: Any of the n voters raise c by any number of places, and leave all else in the same order.
; At least one of them does move c up, to place p. The other obligations show that no such pair is a breach.
(declare-fun pair (Candidate Candidate) Bool)
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (pair x1 x2) (not (and (not (behind_before x1 x2)) (not (ahead_after x1 x2)))))))))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (exists ((x1 Candidate)) (and (forall ((x2 Candidate)) (or (= x1 x2) (pair x1 x2))) (wins_before x1) (not (and (wins_after x1) (forall ((x2 Candidate)) (=> (wins_after x2) (= x1 x2))))))))
(check-sat)
