from dataclasses import replace

import pytest

from sks_search import load_rule
from sks_search.certificates.certificate import _script, twin
from sks_search.ledger import audit, constructions, facts
from sks_search.ledger.auditing import PASSAGES
from sks_search.ledger.deciding import Step
from sks_search.ledger.passage import Bench
from sks_search.proofs.row_axioms import Consistency, Monotonicity
from sks_search.proofs.watching import Fact, proof_of
from sks_search.smt.cvc5_solver import satisfiable
from sks_search.smt.z3_solver import Solver
from sks_search.verdicts.results import counterexamples
from sks_search.workers import Deadline
from sks_spec import StageRule

FACTS = {name: fact for name, fact in vars(facts).items() if isinstance(fact, Fact)}
PROVED = {
    name: claim.decide for name, claim in PASSAGES.items() if isinstance(claim.decide, Step) and claim.decide.facts
}
LOW_SCORE = StageRule("2 * score > n", ("-score", "-sum_pos"), "next-stage")
SUMS_AT_THE_END = StageRule("stage == m", ("-sum_pos",), "stop")
BROKEN = {
    "NOT_BEFORE": "plurality",
    "WITH_MAJORITY": "borda",
    "WITH_HIGHEST_SCORE": "sum-first",
    "AHEAD_AT_ONCE": "sks",
    "FIRST_AND_LAST": "plurality",
    "AHEAD_BY_SCORE": LOW_SCORE,
    "LEVEL_BY_SCORE": "bucklin",
    "ONLY_SCORES": SUMS_AT_THE_END,
    "WINNERS_ALIKE": "bucklin",
    "STAYS_AHEAD": LOW_SCORE,
}
WEAKENED = {  # no rule breaks these three
    "EQUAL_ROWS": {"seen": lambda at: False},
    "NO_LATER": {"rows": Consistency},
    "OWN_SCORE_RISES": {"rows": Monotonicity},
}


@pytest.mark.parametrize("name", FACTS)
def test_a_fact_is_not_proved_of_a_broken_rule_or_from_less(name):
    assert proof_of(replace(FACTS[name], **WEAKENED.get(name, {})), load_rule(BROKEN.get(name, "sks"))) == []


@pytest.mark.verify
@pytest.mark.parametrize("name", FACTS)
def test_cvc5_confirms_each_obligation_and_its_twin(name, workers):
    obligations = proof_of(FACTS[name], load_rule("bucklin" if name in ("AHEAD_AT_ONCE", "FIRST_AND_LAST") else "sks"))
    assert len(obligations) == 7
    for script in (_script(name, obligation) for obligation in obligations):
        assert (satisfiable(script, expected=False), satisfiable(twin(script), expected=True)) == (False, True)


@pytest.mark.verify
@pytest.mark.parametrize("name", PROVED)
@pytest.mark.parametrize("rule", ["sks", "bucklin", "borda", "sum-first"])
def test_a_step_in_python_has_no_counterexample_where_its_facts_are_proved(name, rule, workers):
    """So the facts about two candidates say all that the step says. For SkS, its conditions can be met."""
    step, loaded = PROVED[name], load_rule(rule)
    if rule == "sks" or (step.rule == "sks" and all(proof_of(fact, loaded) for fact in step.facts)):
        result = step.searched(Bench(loaded, loaded.procedure, workers, Deadline()), 4 if rule == "sks" else 3)
        assert (result.verdict, result.proof.method, counterexamples(result)) == ("holds", "search", ())
        assert rule != "sks" or result.vacuous is False


@pytest.mark.verify
@pytest.mark.parametrize(
    ("name", "rule"),
    [("lemma-1-i", LOW_SCORE), ("positive-responsiveness-ties", "bucklin"), ("theorem-1-ii-majority", "borda")],
)
def test_a_step_that_resists_the_induction_is_searched(name, rule, workers):
    (entry,) = audit(ids=[name], rule=rule, jobs=workers)
    assert (entry.status, entry.scope) == ("refuted", (6, "all"))


@pytest.mark.parametrize("query", [constructions.cycle_stage, constructions.gap])
def test_the_constructions_depend_on_the_threshold(query):
    assert [Solver(query(load_rule(rule).form)).solve() for rule in ("bucklin", "two-thirds")] == [False, True]
