import json
from functools import partial

import forms
import pytest

from sks_search import check, check_election, load_rule, prove, recheck, regress, sweep
from sks_search.certificates.certifying import certify
from sks_search.mirror.arguments import known_reader
from sks_search.render.results_json import result_json
from sks_search.smt.script import Script
from sks_search.testing import assert_holds, assert_violated
from sks_search.verdicts.question import ask
from sks_search.verdicts.results import counterexamples
from sks_spec import Candidate, Election, InputError, Ranking, assume, sks
from sks_spec.axioms import Moves
from sks_spec.election import every_election, letters

DRAFT = "examples/draft.py"


@pytest.fixture(autouse=True)
def in_the_project(root, monkeypatch):
    monkeypatch.chdir(root)


def sizes(result):
    return result.verdict, [found.size for found in counterexamples(result)], getattr(result, "vacuous", False)


def alphabetical(election):
    return {max(sks(election).winners)}


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.verify)


@pytest.mark.parametrize("claim", forms.COMPILED, ids=lambda claim: claim.__name__)
@pytest.mark.parametrize(("rule", "unique"), [("plurality", False), slow("sks", True), slow("coombs", False)])
def test_the_formula_is_the_function_on_all_small_arguments(claim, rule, unique):
    question = ask(claim, rule, unique_winners=unique)
    axiom, field, compared = question.axiom, letters(3), 0
    program = question.compiled_claim(question.claim).program(field)
    elections = every_election(3, 3, anonymous=True)
    instances = [one for election in elections for one in axiom.instances(election, Moves(True))]
    for instance in instances[:: 1 + len(instances) // (40 if rule == "plurality" else 150)]:
        read = known_reader(axiom.claimed.parameters, instance.arguments, field)
        values = program.write(Script(), "", read, program.steps)
        if not any(values[obstacle.step] for obstacle in program.obstacles):
            holds = axiom.claimed.tried(question.rule, instance, question.reading).holds
            assert [values[step] for step in program.won] == [holds is False, holds is not None]
            compared += 1
    assert compared >= 20 or unique


@pytest.mark.verify
@pytest.mark.parametrize("claim", forms.COMPILED, ids=lambda claim: claim.__name__)
@pytest.mark.parametrize("rule", ["sks", alphabetical])
def test_the_solver_and_enumeration_give_the_same_frontier(claim, rule, workers):
    solved, plain = (
        check(claim, rule, max_candidates=3, max_voters=3, engine=e, jobs=workers) for e in ("z3", "enumerate")
    )
    assert sizes(solved) == sizes(plain)
    assert (solved.proof.method, plain.proof.method) == ("search", "enumeration")


@pytest.mark.slow
@pytest.mark.parametrize("axiom", forms.RESTATED)
@pytest.mark.parametrize(
    ("rule", "m"), [("bucklin", 3), slow("sks", 4), slow("instant-runoff", 3), slow(alphabetical, 3)]
)
def test_an_axiom_that_is_restated_keeps_its_frontier(axiom, rule, m, workers):
    theirs, ours = (prove(one, rule, candidates=m, jobs=workers) for one in (axiom, forms.RESTATED[axiom]))
    assert (sizes(ours), ours.scope, ours.question.name != axiom) == (sizes(theirs), (m, "all"), True)


def test_a_claim_that_names_a_candidate_is_not_renamed(workers):
    found = check(forms.only_one_ballot_hurts, max_candidates=3, jobs=workers).frontier[0]
    assert dict(found.arguments)["ballot"] == ("b", "c", "a")


@pytest.mark.parametrize(("claim", "frontier"), list(zip(forms.ENUMERATED, [[(2, 3)], [(2, 2)]], strict=True)))
def test_what_does_not_compile_is_enumerated_in_every_order(claim, frontier, workers):
    small = {"max_candidates": 2, "max_voters": 3, "jobs": workers}
    result = check(claim, load_rule("sks", assume=["anonymous"]), **small)
    if claim is forms.first_voter_is_not_overruled:  # it compiles for panels
        assert (sizes(result)[1], result.proof.method) == (frontier, "search")
        result = check(claim, load_rule("sks", assume=["anonymous"]), **small, engine="enumerate")
    else:
        assert "forms.py, line" in result.notes[0]
    assert (sizes(result)[1], result.proof.method) == (frontier, "enumeration")


def test_a_witness_has_each_argument_and_each_count(workers):
    (found,) = result_json(check(forms.participation, max_candidates=3, jobs=workers))["frontier"]
    others, voter, c, d = found["arguments"].values()
    assert (found["voters"], len(others["ballots"]), others["winners"]) == (6, 5, [c])
    assert (found["elections"][1]["ballots"], found["elections"][1]["winners"]) == ([*others["ballots"], voter], [d])
    assert f"others with {' > '.join(voter)}: {d} wins" in found["explanation"]


def nobody_wins(rule, election: Election, c: Candidate):
    assume(not rule(election))
    return False


@pytest.mark.parametrize("engine", ["z3", "enumerate"])
def test_an_assumption_that_nothing_meets_is_vacuous(engine, workers):
    assert check(nobody_wins, "plurality", max_candidates=3, max_voters=3, engine=engine, jobs=workers).vacuous is True


def fails_late(election: Election):
    return 1 // (election.voters - 5) < 9


def forgets(election: Election, ballot: Ranking):
    assume(ballot)


def asserts(rule, election: Election):
    assert election.voters < 3
    return True


def unannotated(rule, election: Election, stage):
    return True


@pytest.mark.parametrize(
    ("claim", "message"),
    [
        (fails_late, r"claim fails_late on election = \[(a > b; ){4}a > b\]: it raised ZeroDivisionError"),
        (forgets, "it returned None; return True or False"),
        (asserts, "(?s)AssertionError.*return whether the claim holds"),
        (unannotated, "nothing says what the parameter stage ranges over"),
        (lambda rule: True, "needs a parameter that is annotated as Election"),
        (f"{DRAFT}:agreeing_panel", "did you mean 'agreeing_panels'"),
        (DRAFT, "name the function too"),
        ("missing.py:claim", "no such file"),
    ],
)
def test_a_faulty_claim_is_bad_input(claim, message, workers):
    with pytest.raises(InputError, match=message):
        check(claim, max_candidates=2, jobs=workers)


def loops_after_a_count(rule, election: Election):
    while rule(election):
        pass


def test_a_claim_that_never_ends_is_stopped_even_after_it_has_called_a_python_rule(monkeypatch):
    monkeypatch.setenv("SKS_RULE_TIMEOUT", "0.3")
    with pytest.raises(InputError, match="claim loops_after_a_count on election"):
        check(loops_after_a_count, "minimax", engine="enumerate", jobs=1, timeout=30)


def test_one_election_is_dealt_to_the_parameters_in_every_way(workers):
    mixed = Election.of("abc", "bca", "bac", "abc", "cab", "abc", "bca")
    found = check_election(f"{DRAFT}:agreeing_panels", mixed, jobs=workers).frontier[0]
    assert sorted(found.elections[0].ballots + found.elections[1].ballots) == sorted(mixed.ballots)
    assert (
        check_election("positive-involvement", Election.of("abc", "bac", weights=[10**9, 1]), jobs=workers).vacuous
        is False
    )


@pytest.mark.slow
def test_claims_are_recorded_swept_and_asserted(tmp_path, workers):
    claim, small = f"{DRAFT}:winner_has_a_first_place", {"max_candidates": 3, "max_voters": 3, "jobs": workers}
    regress("plurality", tmp_path / "b.json", update=True, axioms=[f"{claim},majority"], **small)
    assert [(c.axiom, c.kind) for c in regress("sks", tmp_path / "b.json", jobs=workers).changes] == [(claim, "lost")]
    for _ in range(2):
        table = sweep(["plurality", "borda"], [claim, "majority-loser"], cache_folder=tmp_path, **small)
    assert (table.reused, [row[0].verdict for row in table.records]) == (2, ["holds", "violated"])
    assert_violated(claim, frontier=[(3, 2)], **small)
    with pytest.raises(AssertionError, match="It fails for c = a"):
        assert_holds(claim, **small)


def test_a_baseline_asks_for_the_function_that_it_cannot_name(tmp_path, workers):
    regress("sks", tmp_path / "b.json", update=True, axioms=[nobody_wins], max_candidates=2, jobs=workers)
    assert regress("borda", tmp_path / "b.json", axioms=[nobody_wins], jobs=workers).vacuous == ("nobody_wins",)
    with pytest.raises(InputError, match="nobody_wins was recorded from a function"):
        regress("sks", tmp_path / "b.json", jobs=workers)
    with pytest.raises(InputError, match="two claims are both called"):
        sweep(["sks"], [partial(forms.no_rule_at_all, stages=k) for k in (1, 2)])


@pytest.mark.slow
def test_a_certificate_needs_the_very_claim_and_runs_no_code_of_its_own(tmp_path, root, workers):
    file, folder = tmp_path / "mine.py", tmp_path / "proofs"
    file.write_text((root / DRAFT).read_text())
    claim = f"{file}:winner_has_a_first_place"
    results = [prove(one, "bucklin", candidates=3, jobs=workers) for one in (claim, "majority-loser")]
    assert len(certify(results, folder, jobs=workers).checked) == 2
    assert len(recheck(folder, jobs=workers).undecided) == 1
    manifest = (folder / "manifest.json").read_text()
    keys = json.loads(manifest)
    (mine,) = (entry for entry in keys["certificates"] if entry["frontier"])
    mine["frontier"][0]["arguments"]["c"] = "b"
    (folder / "manifest.json").write_text(json.dumps(keys))
    assert "rejects its witness" in recheck(folder, claims=[claim], jobs=workers).failed[mine["name"]]
    del mine["stated"]
    (folder / "manifest.json").write_text(json.dumps(keys))
    assert "unknown axiom" in recheck(folder, jobs=workers).failed[mine["name"]]
    (folder / "manifest.json").write_text(manifest)
    file.write_text(file.read_text().replace("> 0", ">= 1"))
    assert "another version" in recheck(folder, claims=[claim], jobs=workers).failed[mine["name"]]


def panels_agree(rule, first: Election, second: Election):
    return rule(first) == rule(second)


def test_with_unique_winners_only_the_counts_that_a_claim_asks_for_must_be_untied(workers):
    assert (
        check_election(panels_agree, Election.of("ab", "ba"), unique_winners=True, jobs=workers).verdict == "violated"
    )


def has_one_vote(election: Election):
    return len(election.votes) == 1


@pytest.mark.parametrize(("voters", "verdict"), [(1, "holds"), (1001, "violated"), (10**6, "unknown")])
def test_a_claim_gets_a_vote_for_each_voter_of_a_given_election(voters, verdict, workers):
    assert check_election(has_one_vote, Election.of("ab", weights=[voters]), jobs=workers).verdict == verdict
