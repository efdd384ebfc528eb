from itertools import product
from typing import get_args

import pytest

from sks_search import check
from sks_search.engines.enumeration import Enumeration
from sks_search.engines.solving import Solving
from sks_search.rules import built_in_rules
from sks_search.sizes import Band
from sks_search.verdicts.question import ask
from sks_search.verdicts.results import counterexamples
from sks_spec.axioms import ENCODED, STATED, SetPreference


def frontiers(workers, axiom, rule, scopes, **reading):
    for m, n in scopes:
        options = {"max_candidates": m, "max_voters": n, "jobs": workers, **reading}
        found = [check(axiom, rule, engine=engine, **options) for engine in ("enumerate", "search")]
        yield [(result.verdict, [c.size for c in counterexamples(result)]) for result in found]


@pytest.mark.parametrize("axiom", ENCODED)
def test_enumeration_and_z3_agree_on_the_smallest_sizes(workers, axiom):
    ((plain, solved),) = frontiers(workers, axiom, "sum-first", [(3, 3)])
    assert plain == solved


@pytest.mark.verify
@pytest.mark.parametrize(
    ("axiom", "rule"), [*product(ENCODED, built_in_rules()), *product(STATED, ("sks", "instant-runoff"))]
)
def test_enumeration_and_z3_give_the_same_frontier(workers, axiom, rule):
    main = rule in ("sks", "bucklin") and axiom not in ("anonymity", *STATED)
    for plain, solved in frontiers(workers, axiom, rule, [(3, 6), (4, 3)] if main else [(3, 4), (4, 2)]):
        assert plain == solved
        assert plain[0] != "unknown"


@pytest.mark.verify
@pytest.mark.parametrize("rule", ["sks", "sum-first"])
@pytest.mark.parametrize(
    "axiom", [*(a for a in ENCODED if a not in ("resoluteness", "anonymity")), "positive-involvement"]
)
def test_they_agree_with_unique_winners(workers, axiom, rule):
    for plain, solved in frontiers(workers, axiom, rule, [(3, 5), (4, 2)], unique_winners=True):
        assert plain == solved


@pytest.mark.verify
@pytest.mark.parametrize("preference", get_args(SetPreference))
@pytest.mark.parametrize("rule", ["sks", "bucklin", "borda"])
@pytest.mark.parametrize("axiom", ["participation", "strategy-proofness"])
def test_they_agree_with_set_preferences(workers, axiom, rule, preference):
    for plain, solved in frontiers(workers, axiom, rule, [(3, 5), (4, 2)], set_preference=preference):
        assert plain == solved


@pytest.mark.verify
@pytest.mark.parametrize(
    "axiom", ["condorcet", "iia", "independence-of-clones", "schwartz", "pareto", "mutual-majority"]
)
@pytest.mark.parametrize("rule", ["sks", "plurality", "borda"])
def test_a_ballot_per_voter_agrees_with_enumeration_at_five_candidates(axiom, rule):
    question, band = ask(axiom, rule), Band(5, 2, 2)
    assert type(Solving().decide(question, band)) is type(Enumeration().decide(question, band))
