import pickle

import cloudpickle
import pytest
from hypothesis import given
from pref_voting import voting_methods as theirs
from pref_voting.probabilistic_methods import random_dictator
from pref_voting.profiles import Profile
from pref_voting.profiles_with_ties import ProfileWithTies

from sks_search import check, load_rule, tally
from sks_search.pref_voting_bridge import as_function, as_voting_method, from_profile
from sks_search.statements.samples import samples
from sks_search.strategies import elections
from sks_spec import Election, InputError, sks, sum_pos
from sks_spec.election import every_election, letters
from sks_spec.pairwise import beats

THEIRS = {
    "instant-runoff": theirs.instant_runoff,
    "coombs": theirs.coombs,
    "nanson": theirs.strict_nanson,
    "baldwin": theirs.baldwin,
    "copeland": theirs.copeland,
    "minimax": theirs.minimax,
    "black": theirs.blacks,
    "plurality-runoff": theirs.plurality_with_runoff_put,
    "schulze": theirs.beat_path,
}


@pytest.mark.verify
@pytest.mark.parametrize("name", THEIRS)
def test_a_classic_is_pref_votings(name):
    small = (election for n in range(1, 6) for election in every_election(3, n, anonymous=True))
    for election in (*small, *(one for m in (2, 4, 5, 6) for one in samples(letters(m), 1000))):
        assert load_rule(name)(election) == set(as_function(THEIRS[name])(election)), election


@given(elections(min_voters=1))
def test_the_neighbours_of_sks_keep_to_their_words(election):
    tied, field = sks(election).winners, election.candidates
    assert load_rule("relative-placement")(election) <= tied
    condorcet = {c for c in field if sum(beats(election, c, d) for d in field) == len(field) - 1}
    assert load_rule("condorcet-sks")(election) == (condorcet or tied)
    level = load_rule("stop-at-tie")(election)
    totals = {c: sum_pos(election, c, len(field)) for c in level}
    assert load_rule("best-of-majority")(election) == {c for c in level if totals[c] == min(totals.values())}


def test_a_head_to_head_breaks_a_tie_of_sks(workers):
    (found,) = check("same-winners", "relative-placement", against="sks", max_candidates=4, jobs=workers).frontier[-1:]
    (election,), ((winner,), tied) = found.elections, (outcome.winners for outcome in found.outcomes)
    assert any(beats(election, winner, d) for d in tied)


@pytest.mark.slow
def test_probabilities_are_no_winners():
    with pytest.raises(InputError, match="probabilities or scores, not winners"):
        as_function(random_dictator)(Election.of("ab"))


def test_counts_that_could_overflow_are_refused():
    election = Election.of("abcd", "dcba", weights=[9 * 10**17 * 4, 10**17])
    with pytest.raises(InputError, match="64-bit"):
        load_rule(theirs.borda)(election)
    assert as_voting_method("borda")(Profile([[0, 1, 2], [2, 1, 0]], [9 * 10**17 + 1, 9 * 10**17])) == [0]


@pytest.mark.parametrize("counts", [[1.5, 1], [float(2**60), 1], [float("nan"), 1], [-1, 1]])
def test_a_count_that_is_no_exact_whole_number_is_refused(counts):
    with pytest.raises(InputError, match=r"(ranking|vote) 1 has"):
        from_profile(ProfileWithTies([{0: 1, 1: 2}, {0: 2, 1: 1}], counts))


def test_a_strict_and_complete_profile_with_ties_is_taken():
    method = as_voting_method()
    assert method(ProfileWithTies([{"x": 5, "y": 1}, {"x": 1, "y": 2}], [2.0, 1])) == ["y"]
    for ranking in ({"x": 1, "y": 1}, {"x": 1}):
        with pytest.raises(InputError, match="ranking 2 has a tie or leaves a candidate out"):
            method(ProfileWithTies([{"x": 1, "y": 2}, ranking]))


@pytest.mark.parametrize("rule", ["sks", "keep-score-ties", "minimax"])
def test_a_method_can_be_pickled(rule):
    profile = Profile([[0, 1, 2], [1, 0, 2], [1, 2, 0], [2, 0, 1]])
    for dumps in (pickle.dumps, cloudpickle.dumps):
        assert pickle.loads(dumps(as_voting_method(rule)))(profile) == as_voting_method(rule)(profile)


@pytest.mark.verify
def test_neither_an_import_nor_numbas_warm_up_counts_as_a_call(tmp_path, monkeypatch):
    monkeypatch.setenv("SKS_RULE_TIMEOUT", "0.5")
    (tmp_path / "wrapped.py").write_text(
        "def rule(e):\n"
        "    from pref_voting.iterative_methods import baldwin\n"
        "    from sks_search.pref_voting_bridge import as_function\n"
        "    return as_function(baldwin)(e)\n"
    )
    assert tally(Election.of("abc", "bca", "bac"), f"{tmp_path}/wrapped.py:rule").winners == ("b",)
    assert check("majority", theirs.coombs, max_candidates=3, max_voters=2, jobs=1).verdict == "holds"
