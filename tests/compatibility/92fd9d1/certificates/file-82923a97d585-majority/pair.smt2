; Claim: sks: majority (a candidate first on more than half the ballots wins alone) holds for any number of
; candidates and any number of voters.
; This step: If no two candidates' duels are a breach, the claim holds.
(set-info :smt-lib-version 2.6)
(set-logic UF)
(set-info :status unsat)
(declare-sort Candidate 0)

; The winners of 'election' and its duels, as the order lemma describes them.
(declare-fun wins_election (Candidate) Bool)
(declare-fun ahead_election (Candidate Candidate) Bool)
(declare-fun behind_election (Candidate Candidate) Bool)
(assert (exists ((x1 Candidate)) (wins_election x1)))
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (or (wins_election x1) (wins_election x2)) (and (= (ahead_election x1 x2) (not (wins_election x2))) (= (behind_election x1 x2) (not (wins_election x1)))))))))

; (pair c d) says: More than half of the n voters put c first. The other obligations show that no such pair is
; a breach.
(declare-fun pair (Candidate Candidate) Bool)
(assert (forall ((x1 Candidate)) (forall ((x2 Candidate)) (or (= x1 x2) (=> (pair x1 x2) (not (not (ahead_election x1 x2))))))))

; The goal. Without this last assertion the script is its twin, which is satisfiable.
(assert (exists ((x1 Candidate)) (and (forall ((x2 Candidate)) (or (= x1 x2) (pair x1 x2))) (not (and (wins_election x1) (forall ((x2 Candidate)) (=> (wins_election x2) (= x1 x2))))))))
(check-sat)
