import inspect
from functools import cache

import pytest
from hypothesis import given, settings

from sks_search.mirror import rules as mirror
from sks_search.reports.gathering import mirrored_rules
from sks_search.rules import load_rule
from sks_search.smt.script import Script
from sks_search.smt.terms import Term, all_of, any_of, equal, not_, text
from sks_search.smt.z3_solver import Session
from sks_search.strategies import elections
from sks_spec import StageRule, score
from sks_spec.election import every_election

ODD_RULE = StageRule(
    "stage > 1 and (score != n or m == 3) and not sum_pos < 2", ("score >= 2", "n - sum_pos"), "next-stage", 0
)


@cache
def encoded(step, m):
    """The rule on unknown scores, so that Z3 does the counting and no constant is folded away."""
    script = Script()
    n = script.declare("n")
    scores = [[0, *(script.declare(f"s{c}_{j}") for j in range(1, m + 1))] for c in range(m)]
    won = mirror.winners(script, step, scores, n, "w")
    session = Session()
    session.run(script.query(True).premises)
    return session, won


def agrees(step, rule, election):
    """Whether the encoding admits the spec's winners, and no other set."""
    m, winners = len(election.candidates), rule(election)
    session, won = encoded(step, m)
    facts = [equal(Term("n"), election.voters)]
    for c, name in enumerate(election.candidates):
        facts += [equal(Term(f"s{c}_{j}"), score(election, name, j)) for j in range(1, m + 1)]
    wrong = any_of(not_(equal(won(c), name in winners)) for c, name in enumerate(election.candidates))
    asked = f"(push)(assert {text(all_of(facts))})(check-sat)(assert {text(wrong)})(check-sat)(pop)"
    return session.run(asked).split() == ["sat", "unsat"]


def small_elections():
    for m, most in ((1, 2), (2, 6), (3, 6), (4, 3)):
        for n in range(1, most + 1):
            yield from every_election(m, n, anonymous=True)


@pytest.mark.verify
@pytest.mark.parametrize("rule", [*mirrored_rules(), ODD_RULE], ids=lambda rule: str(rule)[:20])
def test_on_every_election_up_to_3_6_and_4_3(rule):
    rule = load_rule(rule)
    assert [e for e in small_elections() if not agrees(rule.mirror, rule, e)] == []


@pytest.mark.slow
@pytest.mark.parametrize("name", mirrored_rules())
@settings(max_examples=30)
@given(elections(max_candidates=8, max_voters=8, max_weight=2) | elections(max_candidates=8, max_weight=10**15))
def test_on_large_and_weighted_elections(name, election):
    rule = load_rule(name)
    assert agrees(rule.mirror, rule, election)
    assert rule.form(election).winners == rule(election)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("2 * marks(c).score > marks(c).n", "2 * marks(c).score >= marks(c).n"),
        ("lambda c: -marks(c).sum_pos", "lambda c: marks(c).sum_pos"),
        ("either(reached, lowest(c), before.running(c))", "either(reached, highest(c), before.running(c))"),
        ('_highest", before.running,', '_highest", lambda c: True,'),
    ],
    ids=["threshold", "direction of the sum", "narrowing by sum", "narrowing from stage to stage"],
)
def test_a_broken_mirror_is_caught(right, wrong):
    source, names = inspect.getsource(mirror), {"__name__": mirror.__name__}
    assert right in source
    exec(source.replace(right, wrong), names)
    assert not all(agrees(names["sks_step"], load_rule("sks"), e) for e in small_elections())
