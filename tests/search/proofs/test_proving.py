from typing import get_args

import pytest

from sks_search import Holds, Unknown, Violated, prove
from sks_search.proofs import chain
from sks_search.proofs.induction import Stages
from sks_search.proofs.lemmas import order_lemma, pair_lemma, place_lemma, row_lemmas
from sks_search.proofs.row_axioms import ROW_AXIOMS, Monotonicity, PlaceMonotonicity
from sks_search.questions import prove as proving
from sks_search.rules import load_rule
from sks_search.sizes import EVERY_SIZE, Band, Scope
from sks_search.smt.cvc5_solver import satisfiable
from sks_search.smt.terms import and_
from sks_search.smt.z3_solver import Solver
from sks_search.verdicts.question import ask
from sks_spec import StageRule
from sks_spec.axioms import Reading, SetPreference

TRUE_AND_FALSE = {
    "majority": ("sks", "two-thirds", None),
    "mutual-majority": ("sks", "borda", None),
    "pareto": ("sks", "veto", None),
    "monotonicity": ("sks", "higher-sum", None),
    "positive-responsiveness": ("sks", "bucklin", None),
    "participation": ("borda", "sks", None),
    "consistency": ("borda", "sks", None),
    "reinforcement": ("borda", "bucklin", None),
    "homogeneity": ("sks", StageRule("2 * score > n + 1", ("score",), "stop"), None),
    "place-monotonicity": ("sks", "higher-sum", None),
    "same-winners": ("sks-file", "no-sum", "sks"),
    "refines": ("sks", "simplified-bucklin", "bucklin"),
    "keeps-unique-winner": ("sks", "sum-first", "bucklin"),
}


@pytest.mark.slow
@pytest.mark.parametrize("axiom", ROW_AXIOMS)
def test_each_proof_accepts_a_true_claim_and_rejects_a_false_one(workers, axiom):
    good, broken, other = TRUE_AND_FALSE[axiom]
    proved = prove(axiom, good, against=other, jobs=workers)
    assert (type(proved), proved.scope, proved.proof.method) == (Holds, EVERY_SIZE, "induction")
    assert isinstance(prove(axiom, broken, against=other, candidates=4, jobs=workers), Violated)
    question = ask(axiom, broken, other)
    assert chain.two_rows_suffice(question, range(2, 5)) < 4
    stages = Stages(ROW_AXIOMS[axiom](Reading()), [rule.form for rule in question.rules])
    assert any(Solver(o.query).solve() for o in stages.obligations(proved.proof.invariant))


@pytest.mark.parametrize("reading", [Reading(True), *(Reading(False, p) for p in get_args(SetPreference))])
@pytest.mark.parametrize("axiom", ROW_AXIOMS)
def test_the_lemmas_hold_under_every_reading(axiom, reading):
    claim = ROW_AXIOMS[axiom](reading)
    assert not any(Solver(o.query).solve() for o in [pair_lemma(claim), *row_lemmas(claim)])


def test_the_lemmas_reject_a_false_link_and_a_narrowed_breach():
    class Wrong(Monotonicity):
        def link(self, values, stage, previous, rows):
            return rows["after"].d >= rows["before"].d

        def breach(self, duels):
            return and_(duels["before"].ahead, duels["after"].behind)

    assert Solver(row_lemmas(Wrong(Reading()))[1].query).solve()
    assert Solver(pair_lemma(Wrong(Reading())).query).solve()


def test_the_breach_of_monotonicity_is_too_narrow_for_places():
    assert Solver(place_lemma(Monotonicity(Reading()), PlaceMonotonicity(Reading()).misplaced).query).solve()


@pytest.mark.slow
def test_a_rule_that_is_no_pairwise_order_never_gets_all(workers, monkeypatch):
    monkeypatch.setattr(proving, "SEARCHED_CANDIDATES", 4)
    rule = load_rule("keep-score-ties")
    lemma = order_lemma("order", rule.mirror, rule.form).query  # cvc5 finds a small field far sooner than Z3
    assert satisfiable(f"(set-logic UFLIA){lemma.premises}\n(assert {lemma.goal})(check-sat)", expected=True)
    assert prove("monotonicity", rule, candidates=4, jobs=workers).frontier[0].size == (4, 5)
    assert prove("majority", rule, jobs=workers).scope == (4, "all")
    demanded = prove("majority", rule, candidates="all", jobs=workers)
    assert (type(demanded), demanded.open_sizes[0].candidates) == (Unknown, 5)


def test_a_failure_that_needs_51_voters_is_found(workers):
    rule = StageRule("100 * score > 51 * n", ("score", "-sum_pos"), "next-stage")
    assert [c.size.voters for c in prove("majority", rule, jobs=workers).frontier] == [51]


@pytest.mark.slow
def test_a_failure_beyond_the_search_limits_the_scope(workers, monkeypatch):
    monkeypatch.setattr(proving, "SPACER_TIME", 3)
    late = StageRule("2 * score > n and (m < 40 or stage > 1)", ("score",), "stop")
    assert prove("majority", late, jobs=workers).scope == (12, "all")


def test_borda_without_induction_up_to_ten_candidates(workers):
    for axiom in ("consistency", "participation"):
        result = prove(axiom, "borda", candidates=10, induction=False, jobs=workers)
        assert (result.verdict, result.scope, result.proof.method) == ("holds", (10, "all"), "two-rows")


def test_derivations_are_recorded(workers):
    assert prove("citizens-sovereignty", jobs=workers).proof.derived_from == ("majority",)
    assert prove("nondictatorship", jobs=workers).proof.derived_from == ("majority", "anonymity")


def test_a_time_out_is_unknown():
    assert isinstance(prove("monotonicity", timeout=0.001), Unknown)


@pytest.mark.parametrize(
    ("open_sizes", "scope", "also"),
    [
        ([Band(5, 9, "all"), Band(6, 5, "all")], (4, "all"), (6, 4)),
        ([Band(3, 17, "all"), Band(6, 9, "all")], (6, 8), None),
        ([Band(4, 1, "all")], (3, "all"), None),
    ],
)
def test_after_a_step_gives_up_no_open_size_is_said_to_hold(workers, monkeypatch, open_sizes, scope, also):
    def gave_up(survey, *_):
        return Unknown(tuple(open_sizes), Scope(6, "all"), question=survey.question, reason="time ran out")

    monkeypatch.setattr(proving, "search", gave_up)
    result = prove("majority", "keep-score-ties", jobs=workers)
    assert (type(result), result.scope, result.also) == (Holds, scope, also)
    assert result.notes == ("time ran out",)
    assert isinstance(prove("majority", "keep-score-ties", candidates=6, jobs=workers), Unknown)
