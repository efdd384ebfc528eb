"""Random elections, on which a formula is compared with its function."""

from collections.abc import Iterator
from random import Random

from sks_search.sizes import Bound, at_most, capped
from sks_spec import Election, Ranking, Vote

SAMPLES, FEWER_SAMPLES = 100, 30  # for each field of up to four candidates, and for each larger one


def samples(field: Ranking, voters: Bound) -> Iterator[Election]:
    """Random elections. Most get many ties, from ballots that are reversals or rotations of each other."""
    chance = Random(f"{len(field)} {voters}")
    for number in range(SAMPLES if len(field) <= 4 else FEWER_SAMPLES):
        size = chance.randint(1, capped(chance.choice((4, 8, 24)), voters))
        ballots: list[list[str]] = []
        while len(ballots) < size:
            ballot = chance.sample(field, len(field))
            rotations = [ballot[c:] + ballot[:c] for c in range(len(field))]
            ballots += chance.choice(([ballot], [ballot] * 2, [ballot, ballot[::-1]], rotations))
        weight = chance.randint(2, 40) if number % 10 == 0 and at_most(40 * size, voters) else 1
        yield Election(field, tuple(Vote(tuple(ballot), weight) for ballot in chance.sample(ballots[:size], size)))
