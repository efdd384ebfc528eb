import subprocess
import sys

import pytest
from hypothesis import given

from sks_search.strategies import elections
from sks_spec import Election, InputError, borda, bucklin, plurality, score, sks, sum_pos, veto
from sks_spec.axioms import AXIOMS
from sks_spec.pairwise import schwartz_set, smith_set


def test_example_3_has_the_numbers_of_table_1():
    election = Election.of("XYZ", "YXZ", "YZX", "ZXY")
    assert [[score(election, c, i) for c in "XYZ"] for i in (1, 2)] == [[1, 2, 1], [3, 3, 2]]
    assert [sum_pos(election, c, 2) for c in "XYZ"] == [5, 4, 3]
    assert [stage.shortlists for stage in sks(election).stages] == [(), ({"X", "Y"}, {"Y"})]
    assert bucklin(election).winners == {"X", "Y"}


def test_the_scoring_rules_part_ways():
    election = Election.of("abcd", "cbda", "dbca", "acdb", weights=[3, 2, 2, 1])
    assert [rule(election).winners for rule in (plurality, borda, veto)] == [{"a"}, {"b"}, {"c"}]


@given(elections(max_weight=4))
def test_score_and_sum_are_the_papers_sums_over_votes(election):
    for c in election.candidates:
        for i in range(1, len(election.candidates) + 1):
            counted = [v.position(c) for v in election.votes for _ in range(v.weight) if v.position(c) <= i]
            assert (score(election, c, i), sum_pos(election, c, i)) == (len(counted), sum(counted))


def test_with_no_weight_all_tie():
    assert (
        sks(Election.of("abc", weights=[0])).winners == bucklin(Election.of("abc", weights=[0])).winners == set("abc")
    )


def test_ties_part_the_smith_set_from_the_schwartz_set():
    election = Election.of("abc", "cab")
    assert (smith_set(election), schwartz_set(election)) == (set("abc"), set("ac"))


@pytest.mark.parametrize(
    ("ballots", "weights"), [(["ab", "aa"], None), (["ab", "abc"], None), (["ab"], [-1]), ([], None)]
)
def test_a_malformed_election_is_refused(ballots, weights):
    with pytest.raises(InputError):
        Election.of(*ballots, weights=weights)


@pytest.mark.parametrize("name", [name for name, axiom in AXIOMS.items() if len(axiom.roles) > 1])
def test_unrelated_elections_are_no_witness(name):
    unrelated = [Election.of("abc", "acb", "abc"), Election.of("bca", "bac"), Election.of("bca")]
    assert AXIOMS[name].violation(lambda e: sks(e).winners, tuple(unrelated[: len(AXIOMS[name].roles)])) is None


def test_the_spec_needs_only_the_standard_library(root):
    code = f"import sys; sys.path.insert(0, {str(root / 'spec')!r}); import sks_spec.axioms"
    assert subprocess.run([sys.executable, "-S", "-I", "-c", code], check=False).returncode == 0
