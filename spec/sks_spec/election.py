"""Elections (section 2 of the paper), with the weights of section 5."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement, permutations, product
from string import ascii_lowercase
from typing import NamedTuple, TypeVar

from sks_spec.errors import InputError

T = TypeVar("T")

Candidate = str
Ranking = tuple[Candidate, ...]

MAX_SPELLED_OUT = 1000


class Vote(NamedTuple):
    """A strict ranking, best first. A weight of w counts exactly as w voters who all cast it."""

    ranking: Ranking
    weight: int = 1
    voter: str | None = None

    def position(self, candidate: Candidate) -> int:
        """The paper's pos_v(c); the top is 1."""
        return self.ranking.index(candidate) + 1

    def prefers(self, better: Candidate, worse: Candidate) -> bool:
        return self.ranking.index(better) < self.ranking.index(worse)


@dataclass(frozen=True)
class Election:
    """The pair (C, V). Every vote ranks every candidate exactly once."""

    candidates: tuple[Candidate, ...]
    votes: tuple[Vote, ...]

    def __post_init__(self) -> None:
        object.__setattr__(self, "candidates", tuple(self.candidates))
        object.__setattr__(self, "votes", tuple(self.votes))
        field = set(self.candidates)
        if not field:
            raise InputError("an election needs at least one candidate")
        if len(field) != len(self.candidates):
            raise InputError(f"the candidates {', '.join(self.candidates)} include one twice")
        for number, (ranking, weight, _) in enumerate(self.votes, 1):
            if len(ranking) != len(field) or set(ranking) != field:
                raise InputError(
                    f"vote {number} ({' > '.join(map(str, ranking))}) must rank each of "
                    f"{', '.join(self.candidates)} exactly once"
                )
            if type(weight) is not int or weight < 0:
                raise InputError(f"vote {number} has weight {weight!r}; use a whole number, 0 or more")

    @classmethod
    def of(cls, *ballots: Sequence[Candidate], weights: Sequence[int] | None = None) -> "Election":
        """An election from its ballots; a string stands for one-letter names.

        >>> Election.of("bac", "cab", weights=[2, 1]).voters
        3
        """
        if not ballots:
            raise InputError("give at least one ballot")
        if weights is None:
            weights = [1] * len(ballots)
        if len(weights) != len(ballots):
            raise InputError(f"there are {len(ballots)} ballots but {len(weights)} weights")
        votes = (Vote(tuple(ballot), weight) for ballot, weight in zip(ballots, weights, strict=True))
        return cls(tuple(sorted(set(ballots[0]))), tuple(votes))

    @cached_property
    def voters(self) -> int:
        """n: the total weight."""
        return sum(vote.weight for vote in self.votes)

    @property
    def ballots(self) -> tuple[Ranking, ...]:
        """One ranking per voter, so a weight of w appears w times."""
        return tuple(vote.ranking for vote in self.votes for _ in range(vote.weight))

    @cached_property
    def _weights(self) -> dict[Candidate, list[int]]:
        rows = {candidate: [0] * len(self.candidates) for candidate in self.candidates}
        for vote in self.votes:
            for index, candidate in enumerate(vote.ranking):
                rows[candidate][index] += vote.weight
        return rows

    def weight_at(self, candidate: Candidate, position: int) -> int:
        """The weight of the votes v with pos_v(candidate) = position."""
        return self._weights[candidate][position - 1]

    def voter_name(self, index: int) -> str:
        """The name on the vote at `index`, or else the number of its first voter."""
        return self.votes[index].voter or str(1 + sum(vote.weight for vote in self.votes[:index]))

    def in_order(self, candidates: Iterable[Candidate]) -> tuple[Candidate, ...]:
        """Some of the candidates, in the order in which the election lists them."""
        chosen = set(candidates)
        return tuple(candidate for candidate in self.candidates if candidate in chosen)

    def with_votes(self, votes: Iterable[Vote]) -> "Election":
        return Election(self.candidates, tuple(votes))

    def one_by_one(self) -> "Election":
        """The election with a vote of weight 1 for each voter."""
        return self.with_votes(one for vote in self.votes for one in [vote._replace(weight=1)] * vote.weight)

    def spelled_out(self) -> "Election":
        """The same; but beyond `MAX_SPELLED_OUT` voters, the election as it is."""
        if {vote.weight for vote in self.votes} <= {1} or self.voters > MAX_SPELLED_OUT:
            return self
        return self.one_by_one()

    def without(self, *deleted: Candidate) -> "Election":
        """The election with some candidates struck from every ballot."""

        def strike(names: Ranking) -> Ranking:
            return tuple(name for name in names if name not in deleted)

        votes = (Vote(strike(vote.ranking), vote.weight, vote.voter) for vote in self.votes)
        return Election(strike(self.candidates), tuple(votes))


def letters(count: int) -> tuple[Candidate, ...]:
    """Names for generated candidates: a to z, then c27 and on."""
    return tuple(ascii_lowercase[i] if i < 26 else f"c{i + 1}" for i in range(count))


def every_election(
    candidates: int, voters: int, *, anonymous: bool = False, neutral: bool = False
) -> Iterator[Election]:
    """All elections of one size; if `anonymous`, one for each multiset of ballots; if `neutral`, only those that
    begin with a > b > c > ..., of which every other is a renaming."""
    names = letters(candidates)
    votes = [Vote(ranking) for ranking in permutations(names)]
    return (Election(names, chosen) for chosen in every_list(votes, voters, anonymous=anonymous, neutral=neutral))


def every_list(ballots: Sequence[T], voters: int, *, anonymous: bool, neutral: bool) -> Iterator[tuple[T, ...]]:
    """The same for ballots of any kind."""
    first = (ballots[0],) if neutral and voters else ()
    free = voters - len(first)
    lists = combinations_with_replacement(ballots, free) if anonymous else product(ballots, repeat=free)
    return (first + chosen for chosen in lists)
