; Claim: borda: participation (no voter prefers the unique winner without their ballot to the unique winner
; with it) holds for any number of candidates and any number of voters.
; This step: If no two candidates' duels are a breach, the claim holds.
(set-info :smt-lib-version 2.6)
(set-logic UF)
(set-info :status unsat)
(declare-sort Candidate 0)

; The winners of 'without' and its duels, as the order lemma describes them.
(declare-fun wins_without (Candidate) Bool)
(declare-fun ahead_without (Candidate Candidate) Bool)
(declare-fun behind_without (Candidate Candidate) Bool)
(assert (exists ((x1 Candidate)) (wins_without x1)))
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (or (wins_without x1) (wins_without x2)) (and (= (ahead_without x1 x2) (not (wins_without x2))) (= (behind_without x1 x2) (not (wins_without x1)))))))))

; The winners of 'with' and its duels, as the order lemma describes them.
(declare-fun wins_with (Candidate) Bool)
(declare-fun ahead_with (Candidate Candidate) Bool)
(declare-fun behind_with (Candidate Candidate) Bool)
(assert (exists ((x1 Candidate)) (wins_with x1)))
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (or (wins_with x1) (wins_with x2)) (and (= (ahead_with x1 x2) (not (wins_with x2))) (= (behind_with x1 x2) (not (wins_with x1)))))))))

; (pair c d) says: k voters who put c in place p, above d in place q, join n others. The other obligations
; show that no such pair is a breach.
(declare-fun pair (Candidate Candidate) Bool)
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (pair x1 x2) (not (and (ahead_without x1 x2) (behind_with x1 x2))))))))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (and (exists ((x1 Candidate)) (and (wins_without x1) (forall ((x2 Candidate)) (=> (wins_with x2) (and (not (= x1 x2)) (pair x1 x2)))))) (exists ((x1 Candidate)) (and (wins_without x1) (forall ((x2 Candidate)) (=> (wins_without x2) (= x1 x2))))) (exists ((x1 Candidate)) (and (wins_with x1) (forall ((x2 Candidate)) (=> (wins_with x2) (= x1 x2)))))))
(check-sat)
