"""One dance: an election."""

from collections.abc import Iterator
from itertools import cycle, islice, permutations
from math import comb, factorial, inf

from sks_search.sizes import MAX_CANDIDATES, MAX_VOTERS, AnyBand, Band, Bound, Size
from sks_search.subjects.subject import Subject
from sks_spec import Election, Vote
from sks_spec.axioms import Moves
from sks_spec.election import every_election, letters


class Dance(Subject):
    noun, axes = "election", ("candidate", "voter")
    usual, limits, patience = Size(6, 15), Size(MAX_CANDIDATES, MAX_VOTERS), inf

    def bands(self, candidates: int, low: int, high: Bound) -> list[AnyBand]:
        return [Band(candidates, low, high)]

    def every(self, size: AnyBand, moves: Moves, *, neutral: bool) -> Iterator[Election]:
        return every_election(size.candidates, size.low, anonymous=moves.anonymous, neutral=neutral)

    def count(self, size: AnyBand, moves: Moves, *, neutral: bool) -> int:
        rankings, free = factorial(size.candidates), size.low - neutral
        return comb(rankings + free - 1, free) if moves.anonymous else int(rankings**free)

    def varied(self, size: AnyBand) -> Election:
        names = letters(size.candidates)
        return Election(names, tuple(map(Vote, islice(cycle(permutations(names)), size.low))))


DANCE = Dance()
