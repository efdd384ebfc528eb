"""A weight of w is w voters, whether or not a user's function reads `vote.weight`."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from random import Random

from sks_spec import Election, InputError, Vote
from sks_spec.election import letters

MAX_ONE_BY_ONE = 1_000_000
_PROBES = 200
_DOUBLE_COUNTS, _CHEAP = 3, 2_000_000  # so many large elections are counted both ways, if n * m * m is below that

Count = Callable[[Election], frozenset[str]]


def one_by_one(election: Election) -> Election:
    """A vote of weight 1 for each voter."""
    return election.with_votes(one for vote in election.votes for one in [vote._replace(weight=1)] * vote.weight)


class Scales:
    """What is known of how one function takes weights."""

    def __init__(self) -> None:
        self._heeds: bool | None = None
        self._double_counts = 0

    def heeds(self, count: Count) -> bool:
        """Whether it has always given a weighted election the winners of the same with a vote for each voter."""
        if self._heeds is None:
            self._heeds = all(_agrees(count, election) for election in _probes())
        return self._heeds

    def to_hand_over(self, count: Count, election: Election) -> Election:
        """For an election that is too large to be spelled out as a matter of course."""
        cheap = election.voters * len(election.candidates) ** 2 <= _CHEAP
        if self.heeds(count) and cheap and self._double_counts < _DOUBLE_COUNTS:
            self._double_counts += 1
            self._heeds = _agrees(count, election)
        if self._heeds:
            return election
        if election.voters > MAX_ONE_BY_ONE:
            raise InputError(
                f"it does not heed vote.weight, and {election.voters:,} voters are too many to give each a vote "
                f"(at most {MAX_ONE_BY_ONE:,}); count each vote as vote.weight voters"
            )
        return one_by_one(election)


def _agrees(count: Count, election: Election) -> bool:
    with suppress(InputError):  # a function need not take every election
        winners = count(one_by_one(election))
        try:
            return count(election) == winners
        except InputError:
            return False
    return True


def _probes() -> Iterator[Election]:
    """Small weights tie often, so the tie-breaks are tried too."""
    chance = Random(0)
    for number in range(_PROBES):
        field = letters(2 + number % 3)
        weights = [chance.choice((0, 1, 1, 2, 2, 3, 4)) for _ in range(chance.randint(1, 5))]
        yield Election(field, tuple(Vote(tuple(chance.sample(field, len(field))), w) for w in (*weights, 2)))
