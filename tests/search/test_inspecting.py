import json
import random
from dataclasses import replace
from functools import partial
from itertools import combinations, permutations, product

import pytest
from hypothesis import given, settings

from sks_search import Holds, Unknown, Violated, check_election, load_rule, tally
from sks_search.rules import Rule
from sks_search.strategies import elections
from sks_spec import Election, StageRule, Vote
from sks_spec.axioms import AXIOMS, Moves, Reading
from sks_spec.axioms.ballot_changes import is_raised, keeps_below

TOGETHER = Election.of("abcd", "bcad", "dcab", weights=[2, 1, 2])
FAVOURS = {"monotonicity": is_raised, "positive-responsiveness": is_raised, "strong-monotonicity": keeps_below}


COMPILED_SKS = partial(Rule.__call__, load_rule("sks"))
SKS_IN_PYTHON = replace(load_rule(COMPILED_SKS), translation=None)


def every_change(name, election):
    """All that the axiom's predicate could accept, from an election with one vote for each voter."""
    votes = election.votes
    if name in FAVOURS:
        for c in election.candidates:
            allowed = ([Vote(r) for r in permutations(v.ranking) if FAVOURS[name](v.ranking, r, c)] for v in votes)
            yield from ((election, election.with_votes(changed)) for changed in product(*allowed))
    elif name == "participation":
        for size in range(1, len(votes)):
            yield from ((election, election.with_votes(rest)) for rest in combinations(votes, size))
    else:
        yield from AXIOMS[name].instances(election, Moves(True, far=True))


def compare(workers, name, rule, unique, count, python=False):
    """The verdicts that were compared."""
    chance, loaded, verdicts = random.Random(f"{name}{rule}{unique}"), load_rule(rule), set()
    for _ in range(count):
        m, lines = chance.choice(
            [(3, 2), (3, 3), (4, 2)] if name == "strong-monotonicity" else [(3, 4), (4, 3), (4, 4)]
        )
        weights = [chance.choice((1, 1, 2)) if line or m == 3 else 1 for line in range(lines)]
        election = Election.of(*(chance.sample("abcd"[:m], m) for _ in weights), weights=weights)
        instances = list(every_change(name, election.spelled_out()))
        shown, met = (
            any(axiom.violation(loaded, w, Reading(unique)) for w in instances)
            for axiom in (AXIOMS[name], AXIOMS[name].vacuity)
        )
        subject = (lambda e: loaded(e)) if python else rule
        result = check_election(name, election, subject, unique_winners=unique, jobs=workers)
        assert type(result) is (Violated if shown else Holds), election
        assert shown or result.vacuous is not met, election
        verdicts.add(result.verdict)
    return verdicts


CHANGES = [*FAVOURS, "strategy-proofness", "participation", "consistency", "reinforcement"]


@pytest.mark.slow
@pytest.mark.parametrize("name", CHANGES)
@pytest.mark.parametrize(("unique", "python"), [(False, False), (True, False), (False, True)])
def test_one_election_agrees_with_trying_every_change(workers, name, unique, python):
    assert compare(workers, name, "sum-first", unique, 6, python)


@pytest.mark.verify
@pytest.mark.parametrize("name", CHANGES)
@pytest.mark.parametrize("unique", [False, True])
def test_many_elections_agree_with_trying_every_change(workers, name, unique):
    rules = ("sks", "higher-sum", "keep-score-ties")
    assert "holds" in set().union(*(compare(workers, name, rule, unique, 25) for rule in rules))


@pytest.mark.verify
@pytest.mark.parametrize("unique", [False, True])
@pytest.mark.parametrize("name", ["strategy-proofness", "strong-monotonicity", "consistency", "reinforcement"])
@settings(max_examples=40)
@given(elections(min_candidates=3, max_candidates=4, min_voters=3, max_voters=6))
def test_z3_on_one_election_agrees_with_trying_every_single_change(workers, name, unique, election):
    axiom, rule = AXIOMS[name], load_rule("sks")
    shown = any(axiom.violation(rule, w, Reading(unique)) for w in axiom.instances(election, Moves(True, far=True)))
    result = check_election(name, election, unique_winners=unique, jobs=workers)
    assert (isinstance(result, Violated) and "together" not in str(result.shown_by)) == shown


@pytest.mark.parametrize("rule", ["sks", SKS_IN_PYTHON])
def test_two_voters_gain_by_abstaining_together(workers, rule):
    result = check_election("participation", TOGETHER, rule, unique_winners=True, jobs=workers)
    assert [election.voters for election in result.frontier[0].elections] == [5, 3]
    assert len(result.shown_by) == 1
    assert result.shown_by[0].endswith("5 together")
    assert isinstance(check_election("participation", TOGETHER, rule, jobs=workers), Holds)


def test_half_a_trillion_voters_gain_by_abstaining_together(workers):
    election = TOGETHER.with_votes(vote._replace(weight=vote.weight * 10**12) for vote in TOGETHER.votes)
    full, rest = check_election("participation", election, unique_winners=True, jobs=workers).frontier[0].elections
    assert full.voters - rest.voters > 10**11


@pytest.mark.parametrize("python", [False, True])
def test_a_raise_that_only_harms_if_two_voters_make_it(workers, python):
    rule = load_rule(StageRule("stage == 1 and score != 5", ("score",), "stop"))
    election = Election.of("ab", "ba", weights=[3, 2])
    result = check_election("monotonicity", election, (lambda e: rule(e)) if python else rule, jobs=workers)
    assert result.frontier[0].elections[1].ballots == (("a", "b"),) * 5


@pytest.mark.parametrize("second", [lambda e: {e.ballots[1][0]}, lambda e: {e.votes[1].ranking[0]}])
def test_a_weight_is_that_many_voters_for_a_python_rule(workers, second):
    election = Election.of("ab", "ba", weights=[2, 1])
    assert isinstance(check_election("anonymity", election, second, jobs=workers), Violated)
    assert tally(election, second, jobs=workers).winners == ("a",)


def test_an_order_or_a_renaming_that_no_single_exchange_reaches(workers):
    election = Election.of("abc", "bca", "cab")

    def unless_rotated(e):
        return {"a"} if e.ballots == election.ballots[1:] + election.ballots[:1] else e.candidates

    for axiom in ("anonymity", "neutrality"):
        assert isinstance(check_election(axiom, election, unless_rotated, jobs=workers), Violated)


def test_what_cannot_be_tried_in_full_is_unknown(workers):
    many = Election.of("ab", "ba", weights=[2000, 1])
    assert "one by one" in check_election("participation", many, SKS_IN_PYTHON, jobs=workers).reason
    result = check_election("consistency", Election.of(*["ab"] * 30), SKS_IN_PYTHON, jobs=workers)
    assert (type(result), "raise --reach" in result.reason) == (Unknown, True)


def test_weights_do_not_hide_the_halves_of_an_election(workers):
    def by_parity(e):
        return {e.ballots[0][-1] if e.voters % 2 else e.ballots[0][0]}

    few, many = (Election.of("ab", weights=[n]) for n in (6, 1002))
    assert [check_election("homogeneity", e, by_parity, jobs=workers).verdict for e in (few, many)] == [
        "violated",
        "unknown",
    ]


def test_a_sole_voter_cannot_stay_away(workers):
    assert check_election("participation", Election.of("ab"), unique_winners=True, jobs=workers).vacuous


def test_every_voter_and_every_withdrawal_is_listed_and_saved(sks, root, tmp_path):
    final = root / "examples" / "final.csv"
    done = sks("check", "strategy-proofness", "--election", final, "--json", "--save", tmp_path / "w.json")
    assert json.loads(done.stdout)["shown_by"] == ["voter B", "voter C", "voter D", "voter E"]
    assert len(list(tmp_path.iterdir())) == len(json.loads(done.stdout)["frontier"]) == 4
    withdrawals = ", ".join(f"withdrawal of {couple}" for couple in (31, 32, 34, 36))
    assert f"Shown by: {withdrawals}." in sks("check", "iia", "--election", final).stdout


def test_voters_with_one_ballot_share_a_witness_and_are_all_named(workers):
    election = Election.of("abc", "bac", "abc", "bac", weights=[1, 2, 3, 1])
    result = check_election("strategy-proofness", election, "borda", set_preference="optimist", jobs=workers)
    assert (result.shown_by, len(result.frontier)) == (("each of voters 2 to 3", "voter 7"), 1)


def test_one_of_a_trillion_voters_could_have_stayed_away(workers):
    election = Election.of("acb", "bca", "abc", weights=[10**12 - 1, 10**12, 1])
    assert check_election("participation", election, jobs=workers).verdict == "violated"
    assert check_election("majority", election, jobs=workers).verdict == "holds"
