import inspect
import random
from functools import cache
from itertools import product

import pytest

from sks_search import load_rule
from sks_search.mirror import finals, placing
from sks_search.mirror.finals import FinalScene
from sks_search.sizes import Band
from sks_search.smt.terms import all_of, any_of, equal, not_, text
from sks_search.smt.z3_solver import Session
from sks_spec import Final, Skating, score, skating
from sks_spec.axioms import Reading
from sks_spec.election import letters
from sks_spec.final import every_final

READINGS = [Skating(*flags) for flags in product((False, True), repeat=3)]
TWO_AND_A_THIRD = Final.of(*[["cbade"], ["acebd"], ["ebdac"]])  # with the same total, who would win under rule 10


def encoded(rule, reading, m, d):
    """On unknown marks, so that Z3 does the counting and no constant is folded away."""
    scene = FinalScene([(load_rule(rule).mirror, reading)], Band(m, 1, "all"), d, Reading())
    count = scene.final("final", scene.matrices())
    count.places, session = count.places, Session(linear=True, eager=True)
    session.run(scene.script.query(True).premises)
    return session, count


def agrees(encoding, final, rule, reading):
    """Whether the encoding admits the spec's winners and places, and no others."""
    (session, count), outcome = encoding, skating(final, load_rule(rule).procedure, reading)
    couples = list(enumerate(sorted(final.candidates)))
    facts = [
        equal(matrix.score(c, stage + 1), score(dance, name, stage + 1))
        for matrix, dance in zip(count.dances, final.dances, strict=True)
        for (c, name), stage in product(couples, range(len(couples)))
    ]
    same = [equal(count.places[c], int(2 * outcome.places[name])) for c, name in couples]
    same += [equal(count.wins(c), name in outcome.winners) for c, name in couples]
    asked = f"(push)(assert {text(all_of(facts))})(check-sat)(assert {text(any_of(map(not_, same)))})(check-sat)(pop)"
    return session.run(asked).split() == ["sat", "unsat"]


@cache
def close_finals(m, d, wanted):
    """Random ones, in which three couples or more have the same total."""
    chance, found = random.Random(m), []
    while len(found) < wanted:
        judges = range(chance.choice([1, 1, 2, 3]))
        final = Final.of(*([chance.sample(letters(m), m) for _ in judges] for _ in range(d)))
        found += [final] * any(len(award.rivals) > 2 for award in skating(final).awards)
    return found


@pytest.mark.parametrize("reading", READINGS, ids=lambda reading: "".join(str(int(flag)) for flag in reading))
@pytest.mark.parametrize(("m", "d", "wanted"), [(4, 3, 25), pytest.param(5, 3, 40, marks=pytest.mark.verify)])
def test_on_close_finals(reading, m, d, wanted):
    encoding = encoded("sks", reading, m, d)
    assert [final for final in close_finals(m, d, wanted) if not agrees(encoding, final, "sks", reading)] == []


@pytest.mark.parametrize("rule", ["sks", "bucklin", "borda", "keep-score-ties"])
def test_on_every_final_of_3_2_2(rule):
    encoding = encoded(rule, Skating(), 3, 2)
    assert [final for final in every_final(3, 2, 2) if not agrees(encoding, final, rule, Skating())] == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("dance[c] <= 2 * column", "dance[c] <= 2 * column + 1"),
        ("lambda c: -sums[c]", "lambda c: 0"),
        ("1 if reading.from_first_column else p", "1"),
        ("_count(field, level) <= 2", "False"),
        ("_count(field, level) <= 2", "True"),
    ],
    ids=["a shared place", "the sum of rule 10", "the column of rule 11", "two in rule 11", "more in rule 11"],
)
def test_a_broken_mirror_is_caught(monkeypatch, right, wrong):
    source, names = inspect.getsource(placing), {"__name__": placing.__name__}
    assert right in source
    exec(source.replace(right, wrong), names)
    monkeypatch.setattr(finals, "final_rounds", names["final_rounds"])
    encoding = encoded("sks", Skating(), 5, 3)
    assert not all(agrees(encoding, final, "sks", Skating()) for final in [TWO_AND_A_THIRD, *close_finals(5, 3, 400)])


def test_the_loser_of_two_in_rule_11_is_placed_next():
    assert agrees(encoded("sks", Skating(), 5, 3), TWO_AND_A_THIRD, "sks", Skating())
