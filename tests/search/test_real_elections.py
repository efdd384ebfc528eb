import json

import pytest
from hypothesis import given

from sks_search import load_rule, tally
from sks_search.render.results_text import as_plain_text
from sks_search.render.sheet import tally_text
from sks_search.strategies import elections
from sks_spec import Election, places


def from_marks(marks):
    judges = range(len(next(iter(marks.values()))))
    return Election.of(*(sorted(marks, key=lambda couple, j=j: marks[couple][j]) for j in judges))


def test_sixty_dances_get_their_sources_places(shared_data):
    dances = json.loads((shared_data / "dances.json").read_text())
    assert len(dances) == 60
    assert [d["id"] for d in dances if tally(from_marks(d["marks"])).places != d["places"]] == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("marks", "expected"),
    [
        ([[1, 4, 3], [3, 2, 4], [4, 3, 2], [2, 1, 1]], [2, 3.5, 3.5, 1]),
        ([[1, 4, 1, 3, 3], [2, 3, 3, 4, 1], [4, 1, 2, 2, 2], [3, 2, 4, 1, 4]], [2, 3, 1, 4]),
        ([[3, 2, 1], [1, 4, 2], [2, 1, 3], [4, 3, 4]], [1.5, 3, 1.5, 4]),
        ([[2, 4, 2], [4, 1, 1], [1, 2, 4], [3, 3, 3]], [3, 1, 2, 4]),
        pytest.param([[1, 1, 3, 3], [2, 2, 1, 2], [3, 3, 2, 1]], [2, 1, 3], id="half of an even panel is no majority"),
        pytest.param([[2], [1]], [2, 1], id="one judge"),
        pytest.param([[1, 1, 1]], [1], id="one couple"),
        pytest.param([[1, 2, 3], [2, 3, 1], [3, 1, 2]], [2, 2, 2], id="cycle"),
    ],
)
def test_placings_that_other_tallies_get_wrong(sks, marks, expected):
    rows = [["Couple", *"ABCDE"[: len(marks[0])]], *([f"c{i}", *row] for i, row in enumerate(marks))]
    done = sks("tally", "-", "--json", input="\n".join(",".join(map(str, row)) for row in rows))
    assert json.loads(done.stdout)["places"] == {f"c{i}": place for i, place in enumerate(expected)}


@pytest.mark.slow
@pytest.mark.parametrize("rule", ["sks", "bucklin", "borda", "keep-score-ties"])
@given(elections(max_candidates=8, max_voters=7, max_weight=2))
def test_the_tally_places_as_the_spec_does(rule, election):
    result = tally(election, rule)
    assert result.places == places(election, load_rule(rule).procedure)
    assert all(name in as_plain_text(list(tally_text(result))) for name in election.candidates)


def test_a_python_rule_places_only_its_winners():
    result = tally(Election.of("abc"), lambda election: ["b", "c"])
    assert (result.places, result.unplaced) == ({"b": 1.5, "c": 1.5}, ("a",))


def test_names_stay_text_in_the_terminal(sks):
    printed = sks("tally", "-", input='[bold]a[/] > ":smile:" > \x1b[2Jb\n').stdout
    assert ("Winner: [bold]a[/]" in printed, ":smile:" in printed, "\x1b" in printed) == (True, True, False)
