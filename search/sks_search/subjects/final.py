"""Whole finals, and the readings of the rules that place them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import compress
from math import factorial
from typing import NamedTuple

from sks_search.sizes import MAX_COUPLES, MAX_JUDGES, AnyBand, Bound, FinalBand, Scope, Size
from sks_search.subjects.dance import DANCE
from sks_search.subjects.subject import Subject
from sks_spec import Final, InputError, Skating
from sks_spec.axioms import Moves
from sks_spec.errors import nearest
from sks_spec.final import every_final

COUPLES, JUDGES, DANCES = 4, 5, 3
READINGS = tuple(flag.replace("_", "-") for flag in Skating._fields)


class Finals(NamedTuple):
    """Finals of 2 to `dances` dances, with a reading of rules 10 and 11 for each rule."""

    dances: int
    readings: tuple[Skating, ...]


@dataclass(frozen=True)
class WholeFinals(Subject):
    """Only rules with a mirror place a dance, and those are neutral. A judge's marks belong together, so no order of
    the ballots is left out."""

    finals: Finals

    noun, axes = "final", ("couple", "judge", "dance")
    usual, limits, patience = Size(COUPLES, JUDGES), Size(MAX_COUPLES, MAX_JUDGES), 60.0

    @property
    def extent(self) -> Mapping[str, int]:
        return {"dances": self.finals.dances}

    @property
    def readings(self) -> tuple[list[str], ...]:
        return tuple(map(reading_names, self.finals.readings))

    @property
    def stored(self) -> dict[str, object]:
        return {"finals": {**self.extent, "readings": list(self.readings)}}

    def label(self, name: str) -> str:
        return f"{name} in finals"

    def within(self, scope: Scope) -> str:
        panel = str(scope).replace("candidate", "couple").replace("voter", "judge")
        return f"{panel}, in 2 dances" if self.finals.dances == 2 else f"{panel}, in 2 to {self.finals.dances} dances"

    def bands(self, candidates: int, low: int, high: Bound) -> list[AnyBand]:
        return [FinalBand(candidates, low, high, dances) for dances in range(2, self.finals.dances + 1)]

    def every(self, size: AnyBand, moves: Moves, *, neutral: bool) -> Iterator[Final]:
        return every_final(size.candidates, size.low, size.dances)

    def count(self, size: AnyBand, moves: Moves, *, neutral: bool) -> int:
        return int(factorial(size.candidates) ** (size.low * size.dances - 1))

    def varied(self, size: AnyBand) -> Final:
        return Final((DANCE.varied(size),) * size.dances)


def reading_named(names: Iterable[str]) -> Skating:
    chosen = set(names) - {"standard"}
    for name in chosen.difference(READINGS):
        raise InputError(f"unknown reading {name!r}; {nearest(name, ('standard', *READINGS))}")
    return Skating(*(name in chosen for name in READINGS))


def reading_names(reading: Skating) -> list[str]:
    return list(compress(READINGS, reading))
