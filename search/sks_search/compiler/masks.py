"""Sets of rankings as bit masks: bit i stands for the i-th of the `rankings`."""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import combinations
from math import factorial
from operator import itemgetter
from typing import Literal, NamedTuple

from sks_search.compiler.features import Order, origins, rankings

MAX_MASKED = 8
"""The most candidates for which that is done."""


class Casts(NamedTuple):
    """That the ballot in a `seat` of a panel, over m candidates, is one of the rankings in the `mask`."""

    seat: int
    m: int
    mask: int

    def __repr__(self) -> str:
        return f"Casts({self.seat}, {self.m}, {self.mask:#x})"  # Python refuses to write so many decimals

    def renamed(self, names: Order) -> "Casts":
        """It is about names[c] wherever this is about c."""
        return self._replace(mask=_renamed(self.mask, names))


class Test(NamedTuple):
    """That c is above the candidate `other`, or within the first `other` places."""

    kind: Literal["prefers", "within"]
    c: int
    other: int


Decision = bool | tuple[Test, "Decision", "Decision"]
"""A test, what follows if a ballot passes it, and what follows if not."""


@cache
def every(m: int) -> int:
    return (1 << factorial(m)) - 1


@cache
def placed(m: int) -> list[list[int]]:
    """For each candidate and each index, the rankings that have it there."""
    bits = [[bytearray(b"0" * factorial(m)) for _ in range(m)] for _ in range(m)]
    for ranking, number in rankings(m).items():
        for index, c in enumerate(ranking):
            bits[c][index][~number] = ord("1")
    return [[int(one, 2) for one in row] for row in bits]


@lru_cache(maxsize=4096)
def _renamed(mask: int, names: Order) -> int:
    bits = f"{mask:0{factorial(len(names))}b}"[::-1]
    return int("".join(itemgetter(*origins(names))(bits))[::-1], 2)


@cache
def _tests(m: int) -> dict[Test, int]:
    def tests() -> Iterator[tuple[Test, int]]:
        at = placed(m)
        for c, d in combinations(range(m), 2):
            yield Test("prefers", c, d), sum(at[c][i] & at[d][j] for i, j in combinations(range(m), 2))
        for c in range(m):
            yield from ((Test("within", c, j), sum(at[c][:j])) for j in range(1, m))

    return dict(tests())


@lru_cache(maxsize=8192)
def decision(mask: int, m: int) -> Decision:
    """A short way to tell whether a ranking is in the mask."""

    def grown(wanted: int, among: int) -> Decision:
        if wanted in (0, among):
            return bool(wanted)

        def impurity(test: Test) -> float:
            """Gini's, over both sides."""
            halves = (among & _tests(m)[test], among & ~_tests(m)[test])
            counts = (((wanted & half).bit_count(), half.bit_count()) for half in halves)
            return sum(inside * (size - inside) / size for inside, size in counts)

        test = min((test for test, passed in _tests(m).items() if among & passed not in (0, among)), key=impurity)
        passed = _tests(m)[test]
        return test, grown(wanted & passed, among & passed), grown(wanted & ~passed, among & ~passed)

    return grown(mask, every(m))
