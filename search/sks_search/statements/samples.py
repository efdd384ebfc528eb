"""Random elections, on which a formula is compared with its function."""

from collections.abc import Iterator
from random import Random

from sks_search.sizes import Bound, at_most, capped
from sks_search.subjects.dance import tying_ballots
from sks_spec import Election, Ranking, Vote

SAMPLES, FEWER_SAMPLES = 100, 30  # for each field of up to four candidates, and for each larger one


def samples(field: Ranking, voters: Bound, *, odd_panels: bool = False) -> Iterator[Election]:
    """Random elections, most of them with ties."""
    chance = Random(f"{len(field)} {voters}")
    for number in range(SAMPLES if len(field) <= 4 else FEWER_SAMPLES):
        size = chance.randint(1, capped(chance.choice((4, 8, 24)), voters))
        weight = chance.randint(2, 40) if number % 10 == 0 and at_most(40 * size, voters) else 1
        if odd_panels:
            size, weight = (size - 1) | 1, (weight - 1) | 1
        yield Election(field, tuple(Vote(ballot, weight) for ballot in tying_ballots(field, size, chance)))
