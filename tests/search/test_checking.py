import json
import subprocess
import sys
from dataclasses import replace
from importlib.metadata import version

import pytest

from sks_search import Holds, Violated, check, load_rule
from sks_search.errors import InternalError
from sks_search.testing import assert_holds, assert_same_winners, assert_violated
from sks_spec import StageRule


@pytest.mark.slow
@pytest.mark.parametrize(
    ("axiom", "rule", "frontier"),
    [
        ("participation", "sks", [(3, 6), (4, 4), (5, 3)]),
        ("consistency", "sks", [(3, 6), (4, 4), (5, 3)]),
        ("strong-monotonicity", "sks", [(3, 3), (4, 2)]),
        ("positive-responsiveness", "bucklin", [(3, 4), (4, 2)]),
    ],
)
def test_frontiers_known_from_brute_force(workers, axiom, rule, frontier):
    assert all(c.minimal for c in assert_violated(axiom, rule, frontier=frontier, jobs=workers).frontier)


@pytest.mark.parametrize("axiom", ["condorcet", "condorcet-loser"])
def test_plurality_needs_seven_voters_without_ties(workers, axiom):
    assert_violated(axiom, "plurality", frontier=[(3, 7)], max_candidates=3, unique_winners=True, jobs=workers)


def test_the_bytes_do_not_depend_on_the_workers(sks):
    one, three = (sks("check", "strategy-proofness", "--json", "--jobs", jobs) for jobs in (1, 3))
    assert (one.returncode, one.stdout) == (1, three.stdout)
    assert json.loads(one.stdout)["scope"] == {"candidates": 6, "voters": 15}


def test_existence_axioms_have_examples_of_every_size(workers):
    result = assert_holds("nondictatorship", jobs=workers)
    assert len({(len(e.election.candidates), e.election.voters) for e in result.examples}) == 5 * 14
    assert_violated("citizens-sovereignty", "veto", frontier=[(3, 1)], jobs=workers)


def test_anonymity_is_not_passed_off_as_a_solvers_result(sks):
    assert "by construction, not a solver's result" in sks("check", "anonymity").stdout


@pytest.mark.slow
def test_a_deadline_keeps_what_was_decided(workers):
    """This rule has no lineups, so each number of candidates is searched, and no machine gets far."""
    result = check("condorcet-loser", "keep-score-ties", max_candidates=30, timeout=8, jobs=workers)
    assert isinstance(result, Violated)
    assert result.open_sizes[-1].candidates == 30
    for found in result.frontier:
        assert found.minimal == all(
            b.candidates > found.size.candidates or b.low > found.size.voters for b in result.open_sizes
        )


def test_a_model_that_the_spec_rejects_is_never_a_result(workers):
    mismatched = replace(load_rule("sks"), mirror=load_rule("bucklin").mirror)
    with pytest.raises(InternalError):
        check("positive-responsiveness", mismatched, engine="search", jobs=workers)


@pytest.mark.slow
def test_proofs_do_not_hide_a_failure_with_many_candidates(workers):
    late = StageRule("2 * score > n and (m < 8 or stage > 1)", ("score",), "stop")
    assert isinstance(check("majority", late, max_candidates=7, jobs=workers), Holds)
    assert_violated("majority", late, frontier=[(8, 1)], max_candidates=9, jobs=workers)


def test_a_failed_assertion_explains_the_counterexample(workers):
    with pytest.raises(AssertionError, match=r"(?s)Voter 6 prefers .* Stage 2|Voter 6 prefers"):
        assert_holds("participation", jobs=workers)
    with pytest.raises(AssertionError, match=r"\(3,4\), \(4,2\)"):
        assert_same_winners("sks", "bucklin", jobs=workers)
    with pytest.raises(AssertionError, match="expected a violation"):
        assert_violated("majority", jobs=workers)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("check partcipation", "did you mean 'participation'"),
        ("check majority --rule buklin", "did you mean 'bucklin'"),
        ("check majority --max-candidates 1000", "limit of 32"),
        ("check majority --max-voters 0", "1 or more voters"),
        ("check resoluteness --unique-winners", "could not fail"),
        ("check iia --set-preference optimist", "not with iia"),
        ("check iia --timeout 0", "positive"),
        ("prove majority --candidates many", "a number or 'all'"),
    ],
)
def test_bad_usage_gets_a_clear_error(sks, arguments, message):
    done = sks(*arguments.split())
    assert (done.returncode, message in done.stderr, "Traceback" in done.stderr) == (2, True, False)


def test_the_command_line_imports_no_solver():
    code = "import sys, sks_search.cli; sys.exit(bool({'z3', 'cvc5', 'hypothesis'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_the_version_names_the_solvers(sks):
    expected = [
        f"{name} {version(package)}"
        for name, package in (("sks", "sks-verifier"), ("Z3", "z3-solver"), ("cvc5", "cvc5"))
    ]
    assert sks("--version").stdout.splitlines() == expected
