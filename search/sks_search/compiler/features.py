"""The numbers that a formula reads from an election. Candidates are numbered in the election's order."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from itertools import combinations, permutations
from math import gcd
from statistics import median_low
from typing import Literal, NamedTuple

Order = tuple[int, ...]
"""A ranking of numbered candidates."""

MAX_RANKED = 7
"""The most candidates whose rankings are gone through."""


class Feature(NamedTuple):
    """`voters` is n. `place` (c, p) counts those who put c in place p, and `support` (c, d) those who prefer c to d.
    A `tally` has the points that a voter adds to it, for each of the `rankings`.

    The other two are not about the ballots: `kept` (c) is 1 unless c is deleted, and `choice` (k) is any number
    from 0, which stands for a decision that Python leaves open.
    """

    kind: Literal["voters", "place", "support", "tally", "kept", "choice"]
    about: tuple[int, ...] = ()

    def worth(self, ranking: Order) -> int:
        """What a voter who casts the ranking adds to it. A choice is 0."""
        if self.kind in ("place", "support"):
            return int(_counts(self, ranking))
        return self.about[rankings(len(ranking))[ranking]] if self.kind == "tally" else int(self.kind == "voters")


class Of(NamedTuple):
    """A feature of one of a claim's arguments, by its number. A ranking or a candidate has just one voter's places."""

    source: int
    feature: Feature

    @property
    def kind(self) -> str:
        return self.feature.kind


class Cast(NamedTuple):
    """The voters who cast a ranking: in a rule's election, or in the argument of a claim that `source` numbers."""

    source: int | None
    order: Order


VOTERS = Feature("voters")
Combination = list[tuple[Feature, int]]


@cache
def rankings(m: int) -> dict[Order, int]:
    """Each ranking, with its number."""
    return {ranking: number for number, ranking in enumerate(permutations(range(m)))}


def renamed(feature: Feature, names: Order) -> Feature:
    """The feature that is about names[c] wherever this one is about c."""
    match feature:
        case ("place", (c, place)):
            return Feature("place", (names[c], place))
        case ("support" | "kept", candidates):
            return Feature(feature.kind, tuple(names[c] for c in candidates))
        case ("tally", points):
            return Feature("tally", tuple(map(points.__getitem__, origins(names))))
    return feature


@lru_cache(maxsize=256)
def origins(names: Order) -> list[int]:
    """For each ranking, the number of the one that it was before the renaming."""
    numbers = rankings(len(names))
    return [numbers[tuple(map(names.index, ranking))] for ranking in numbers]


def tallied(points: Mapping[Order, int], m: int) -> Combination:
    """The sum of the points of the voters' rankings, in the plainest features that give it."""
    return _plainest(tuple(points.get(ranking, 0) for ranking in rankings(m)), m)


@lru_cache(maxsize=4096)
def _plainest(points: tuple[int, ...], m: int) -> Combination:
    for guess in (_by_places, _by_pairs):
        parts = [(feature, factor) for feature, factor in guess(points, m) if factor]
        rests = (p - sum(k for f, k in parts if _counts(f, r)) for r, p in zip(rankings(m), points, strict=True))
        rest = next(rests)
        if all(other == rest for other in rests):
            return [*parts, (VOTERS, rest)]
    least = min(points)
    unit = gcd(*(p - least for p in points))
    return [(Feature("tally", tuple((p - least) // unit for p in points)), unit), (VOTERS, least)]


def _counts(feature: Feature, ranking: Order) -> bool:
    c, other = feature.about
    return ranking[other - 1] == c if feature.kind == "place" else ranking.index(c) < ranking.index(other)


def _exchange(points: Sequence[int], m: int, c: int, d: int, first: int, second: int) -> int:
    """What it adds to have c at the index `first` and d at the later index `second`, and not the other way round."""

    def worth(early: int, late: int) -> int:
        ranking = [x for x in range(m) if x not in (c, d)]
        ranking.insert(first, early)
        ranking.insert(second, late)
        return points[rankings(m)[tuple(ranking)]]

    return worth(c, d) - worth(d, c)


def _by_places(points: Sequence[int], m: int) -> Combination:
    """Each place's worth against the last. Since every voter fills it once, what most candidates get can go."""
    parts = []
    for index in range(m - 1):
        worths = [c and _exchange(points, m, c, 0, index, m - 1) for c in range(m)]
        parts += [(Feature("place", (c, index + 1)), worth - median_low(worths)) for c, worth in enumerate(worths)]
    return parts


def _by_pairs(points: Sequence[int], m: int) -> Combination:
    worths = {(c, d): _exchange(points, m, c, d, 0, 1) for c, d in combinations(range(m), 2)}
    return [(Feature("support", pair if worth > 0 else pair[::-1]), abs(worth)) for pair, worth in worths.items()]
