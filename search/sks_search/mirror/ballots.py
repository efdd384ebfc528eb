"""Ballots, known or unknown, over the candidates 0 to m - 1."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations

from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, and_, either, equal, ite, not_, or_, total

Model = Callable[[Int], int]


@dataclass(frozen=True)
class Ballot:
    """`within(c, j)` says that c is in the top j; `prefers(c, d)` that c is above d. A known one has a `ranking`."""

    size: int
    within: Callable[[int, int], Bool]
    prefers: Callable[[int, int], Bool]
    ranking: tuple[int, ...] = ()

    def above(self, c: int) -> Int:
        """How many candidates are above c."""
        return total(ite(self.prefers(d, c), 1, 0) for d in range(self.size) if d != c)

    def read(self, model: Model) -> tuple[int, ...]:
        return tuple(sorted(range(self.size), key=lambda c: model(self.above(c))))

    def without_last(self) -> "Ballot":
        """The ballot with candidate m - 1 struck out."""
        last = self.size - 1
        return Ballot(
            last,
            lambda c, j: either(self.prefers(last, c), self.within(c, j + 1), self.within(c, j)),
            self.prefers,
            tuple(c for c in self.ranking if c != last),
        )

    def turned_over(self) -> "Ballot":
        m = self.size
        return Ballot(m, lambda c, j: not_(self.within(c, m - j)), lambda c, d: self.prefers(d, c), self.ranking[::-1])


def known_ballot(ranking: Sequence[int]) -> Ballot:
    place = {c: index for index, c in enumerate(ranking)}
    return Ballot(len(ranking), lambda c, j: place[c] < j, lambda c, d: place[c] < place[d], tuple(ranking))


def unknown_ballot(script: Script, name: str, m: int) -> Ballot:
    """Any ranking: a Boolean for each pair, with no cycle among any three."""
    over = {(c, d): script.declare(f"{name}_c{c}_over_c{d}", "Bool") for c, d in combinations(range(m), 2)}

    def prefers(c: int, d: int) -> Bool:
        return False if c == d else over[c, d] if c < d else not_(over[d, c])

    for c, d, e in combinations(range(m), 3):
        script.assume(
            or_(prefers(d, c), prefers(e, d), prefers(c, e)), or_(prefers(c, d), prefers(d, e), prefers(e, c))
        )
    top: list[list[Bool]] = []
    for c in range(m):
        # A counter in unary: after each rival, fewer[j] says that fewer than j of those seen are above c.
        fewer: list[Bool] = [j > 0 for j in range(m + 1)]
        for d in range(m):
            if d != c:
                fewer[1:] = [
                    script.define(f"{name}_c{c}_top{j}_of{d}", "Bool", either(prefers(d, c), fewer[j - 1], fewer[j]))
                    for j in range(1, m + 1)
                ]
        top.append(fewer)
    return Ballot(m, lambda c, j: top[c][j], prefers)


def raised_ballot(m: int, raised: Int) -> Ballot:
    """The ballot 0 > 1 > ... > m - 1, with the candidate `raised` moved up one place."""

    def within(c: int, j: int) -> Bool:
        return equal(raised, j) if c == j else not_(equal(raised, j)) if c == j - 1 else c < j

    def prefers(c: int, d: int) -> Bool:
        return equal(raised, c) if c == d + 1 else and_(c < d, or_(d != c + 1, not_(equal(raised, d))))

    return Ballot(m, within, prefers)
