import json
import random
from dataclasses import replace
from typing import get_args

import pytest
import styles

from sks_search import Holds, attack, check, check_election, diff, load_rule, prove, regress, sweep
from sks_search.errors import Refused
from sks_search.sizes import EVERY_SIZE, Scope
from sks_search.statements import vetting
from sks_search.verdicts.methods import COMPILER
from sks_search.verdicts.question import ask
from sks_search.verdicts.results import counterexamples
from sks_spec import Election, InputError, score, sks
from sks_spec.attacks import PROBLEMS
from sks_spec.axioms import ENCODED, SetPreference

READINGS = [
    *((axiom, {}) for axiom in ENCODED),
    *((axiom, {"unique_winners": True}) for axiom in ENCODED if axiom != "resoluteness"),
    *((a, {"set_preference": p}) for a in ("participation", "strategy-proofness") for p in get_args(SetPreference)),
]


def sizes(result):
    return [found.size for found in counterexamples(result)]


def agree(workers, axiom, rule, m, n, **reading):
    options = {"max_candidates": m, "max_voters": n, "jobs": workers, **reading}
    plain, solved = (check(axiom, rule, engine=engine, **options) for engine in ("enumerate", "z3"))
    assert solved.question.compiled
    assert plain.verdict == solved.verdict != "unknown"
    assert (sizes(plain), getattr(plain, "vacuous", None)) == (sizes(solved), getattr(solved, "vacuous", None))


@pytest.mark.slow
@pytest.mark.parametrize("axiom", ENCODED)
def test_a_rule_that_favours_a_name_gets_right_answers(workers, axiom):
    agree(workers, axiom, styles.favours_b, 3, 3)


@pytest.mark.verify
@pytest.mark.parametrize("rule", [styles.by_name, styles.runoff_on_copies, "coombs"], ids=["name", "copies", "coombs"])
@pytest.mark.parametrize(("axiom", "reading"), READINGS, ids=str)
def test_the_compiler_and_enumeration_give_the_same_frontier(workers, axiom, reading, rule):
    agree(workers, axiom, rule, 3, 3 if reading and "monoton" in axiom else 4, **reading)
    if not reading:
        agree(workers, axiom, styles.top_two_by_name if rule is styles.runoff_on_copies else rule, 4, 2)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("axiom", "rule", "frontier"),
    [
        ("monotonicity", "instant-runoff", [(3, 9), (4, 8)]),
        ("participation", "relative-placement", [(3, 6), (4, 4)]),
        ("participation", "minimax", []),
        ("condorcet", "condorcet-sks", []),
    ],
)
def test_any_number_of_voters(workers, axiom, rule, frontier):
    result = prove(axiom, rule, candidates=4, jobs=workers)
    assert (sizes(result), result.scope, COMPILER in result.proof.assumptions) == (frontier, Scope(4, "all"), True)


def test_a_violation_at_the_smallest_size_is_minimal_among_all(workers):
    assert prove("majority", lambda e: e.candidates, jobs=workers).scope == EVERY_SIZE


@pytest.mark.verify
def test_a_rule_that_is_not_neutral_only_late_is_caught(workers):
    def late(e):
        return sks(e).winners if len(e.candidates) < 5 or score(e, "e", 1) < 7 else {"a"}

    assert sizes(prove("majority", late, candidates=5, jobs=workers)) == [(5, 7)]


def test_a_rule_that_knows_who_withdrew_is_caught(workers):
    def misses_a(e):
        return e.candidates if "a" in e.candidates else sks(e).winners

    agree(workers, "iia", misses_a, 3, 2)
    assert sizes(check("independence-of-clones", misses_a, max_candidates=3, jobs=workers)) == [(3, 1)]


def test_a_loop_gets_as_many_rounds_as_it_needs(workers):
    def slow(e):
        left = min(e.voters, len(e.candidates) + 2)
        while left:
            left -= 1
        return sks(e).winners

    assert check("majority", slow, max_candidates=3, jobs=workers).question.rule.translation.depth == 1


def test_the_existence_axioms_follow_for_any_number_of_voters(workers):
    for axiom in ("nondictatorship", "citizens-sovereignty"):
        result = prove(axiom, "copeland", candidates=3, jobs=workers)
        assert (type(result), result.scope, result.proof.method) == (Holds, Scope(3, "all"), "derivation")


@pytest.mark.slow
def test_a_refusal_falls_back_to_enumeration_and_says_so(workers, tmp_path):
    small = {"max_candidates": 3, "max_voters": 3, "jobs": workers}
    result = check("anonymity", styles.first_voter_if_any, **small)
    assert (sizes(result), result.proof.method) == ([(2, 2)], "enumeration")
    (record,) = sweep([styles.first_voter_if_any], ["majority"], **small).records[0]
    regress(styles.first_voter_if_any, tmp_path / "b.json", update=True, axioms=["majority"], **small)
    stored = json.loads((tmp_path / "b.json").read_text())["axioms"]["majority"]
    assert all("is enumerated, not compiled" in note for (note,) in (result.notes, record.notes, stored["notes"]))
    with pytest.raises(InputError, match=r"exceptions are not caught.*use --engine enumerate"):
        check("majority", styles.first_voter_if_any, engine="z3", **small)


def test_a_formula_that_is_not_the_function_is_noticed_before_any_verdict(monkeypatch):
    rule, other = load_rule(styles.records), load_rule(styles.get_plurality)
    monkeypatch.setattr(type(rule), "__call__", lambda self, election: other.procedure(election).winners)
    monkeypatch.setattr(vetting, "_passed", {})
    with pytest.raises(Refused, match="disagree"):
        vetting.vet(ask("majority", rule), ("a", "b", "c"), 9)


@pytest.mark.slow
def test_two_functions_are_compared_for_any_number_of_voters(workers):
    same = prove("same-winners", styles.recursive_runoff, against="instant-runoff", candidates=3, jobs=workers)
    assert (type(same), same.scope) == (Holds, Scope(3, "all"))
    found = diff("sks", styles.by_name, max_candidates=3, jobs=workers)
    assert (sizes(found.same), found.second_refines_first.verdict) == ([(2, 2)], "holds")


@pytest.mark.slow
@pytest.mark.parametrize("rule", ["instant-runoff", "best-of-majority", styles.favours_b], ids=["runoff", "best", "b"])
@pytest.mark.parametrize("problem", ["ccwm", "dcm", "ccdc", "dcdc", "ccav", "dcav"])
def test_an_attack_agrees_with_brute_force(workers, problem, rule):
    chance = random.Random(problem)
    for _ in range(4):
        names = "dbca" if "deleting" in PROBLEMS[problem].means else "cab"
        election, pool = (Election.of(*(chance.sample(names, len(names)) for _ in range(k))) for k in (5, 4))
        options = {"ccwm": {"weights": [1, 2]}, "dcm": {"manipulators": 2}}.get(problem, {})
        options |= {"pool": pool} if problem.endswith("av") else {}
        options |= {"nonunique": chance.random() < 0.5, "jobs": workers}
        given = problem, replace(election, candidates=tuple(names)), chance.choice(names), rule
        solved, plain = attack(*given, **options), attack(*given, engine="brute-force", **options)
        assert (solved.engine, solved.possible) == ("z3", plain.possible)
        assert not plain.action or solved.action.cost == plain.action.cost


def test_an_attack_on_a_refused_rule_says_so(workers):
    answer = attack("cm", Election.of("abc", "abc"), "b", styles.first_voter_decides, jobs=workers)
    assert (answer.engine, answer.possible, "order of the voters" in answer.note) == ("brute-force", False, True)


@pytest.mark.verify
@pytest.mark.parametrize("rule", ["instant-runoff", styles.by_name], ids=["runoff", "name"])
@pytest.mark.parametrize("axiom", ["strong-monotonicity", "monotonicity", "consistency", "strategy-proofness"])
def test_one_election_gets_the_solver_if_its_changes_are_too_many(workers, axiom, rule):
    chance = random.Random(axiom)
    for _ in range(4):
        election = Election(tuple("cab"), Election.of(*(chance.sample("abc", 3) for _ in range(5))).votes)
        plain, solved = (check_election(axiom, election, rule, reach=reach, jobs=workers) for reach in (5000, 2))
        assert solved.verdict in (plain.verdict, "unknown") or plain.verdict == "unknown"
    large = Election.of("abc", "bca", "cab", weights=[39_000, 35_000, 26_000])
    assert check_election(axiom, large, rule, jobs=workers).question.compiled


@pytest.mark.slow
def test_what_is_assumed_shortens_the_enumeration_and_is_listed(workers):
    options = {"max_candidates": 3, "max_voters": 7, "reach": 1000, "jobs": workers}
    assert check("pareto", lambda e: styles.catches(e) and sks(e), **options).open_sizes
    result = check(
        "pareto", load_rule(lambda e: styles.catches(e) and sks(e), assume=["neutral", "anonymous"]), **options
    )
    assert (type(result), ["spot-checked" in one for one in result.proof.assumptions]) == (Holds, [True, True])


@pytest.mark.slow
def test_a_false_assumption_is_noticed(sks, root):
    rule = f"{root}/tests/search/compiler/styles.py:first_voter_decides"
    done = sks("check", "majority", "--rule", rule, "--assume", "anonymous")
    assert (done.returncode, "is not anonymous" in done.stderr) == (2, True)
    assert "did you mean 'neutral'" in sks("check", "majority", "--rule", rule, "--assume", "neutrl").stderr
    small = ["--max-candidates", 2, "--max-voters", 2]
    assert sks("check", "anonymity", "--rule", rule, "--assume", "anonymous", *small).returncode == 1


def test_neutrality_is_not_assumed_of_a_withdrawal(workers):
    rule = load_rule(lambda e: {e.ballots[0][0 if "a" in e.candidates else -1]}, assume="neutral")
    assert sizes(check("iia", rule, max_candidates=3, max_voters=2, jobs=workers)) == [(3, 1)]
