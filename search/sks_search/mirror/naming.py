"""Which real candidate each of a query's candidates is.

An encoding gives its candidates roles: 0 is the Condorcet winner, say. That loses nothing for a neutral rule. For any
other the names are unknowns too, so that the query covers every way to cast the roles.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from sks_search.compiler.features import Feature, Order, renamed
from sks_search.mirror.ballots import Model
from sks_search.mirror.readings import Reader
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, Term, either, equal, ite

T = TypeVar("T", bound=Int)


@dataclass(frozen=True)
class Naming:
    """In the election's order, `ranks[i]` of the candidates 0 to i - 1 come before candidate i.

    So the first k ranks name the first k candidates, once the others have withdrawn.
    """

    ranks: tuple[Int, ...]

    @classmethod
    def of(cls, order: Sequence[int]) -> "Naming":
        return cls(tuple(sum(other < own for other in order[:i]) for i, own in enumerate(order)))

    def order(self, model: Model) -> list[int]:
        """The real number of each candidate."""
        order: list[int] = []
        for rank in map(model, self.ranks):
            order = [*(c + (c >= rank) for c in order), rank]
        return order

    def reader(self, script: Script, tag: str, m: int, read: Reader) -> Reader:
        """Features of the real candidates, from those of the query's."""
        terms: dict[tuple[Feature, int], Int] = {}

        def after(feature: Feature, placed: int) -> Int:
            if placed < 2:
                return read(feature)
            if (feature, placed) not in terms:
                i = placed - 1
                term = self._select(i, lambda rank: after(renamed(feature, _undone(i, rank, m)), i), ite)
                terms[feature, placed] = script.define(f"{tag}_named{len(terms)}", "Int", term)
            return terms[feature, placed]

        return lambda feature: after(feature, m)

    def members(self, script: Script, tag: str, real: Sequence[Bool]) -> list[Bool]:
        """A set of real candidates, as a set of the query's."""
        members, m = list(real), len(real)
        for i in reversed(range(1, m)):
            moved = [[members[_undone(i, rank, m).index(c)] for rank in range(i + 1)] for c in range(m)]
            members = [
                script.define(f"{tag}_role{i}_c{c}", "Bool", self._select(i, moved[c].__getitem__, either))
                for c in range(m)
            ]
        return members

    def _select(self, i: int, option: Callable[[int], T], choose: Callable[[Bool, T, T], T]) -> T:
        rank = self.ranks[i]
        if not isinstance(rank, Term):
            return option(rank)
        chosen = option(i)
        for value in range(i):
            chosen = choose(equal(rank, value), option(value), chosen)
        return chosen


def _undone(i: int, rank: int, m: int) -> Order:
    """For each number after candidate i has taken its rank, the number before."""
    return (*range(rank), i, *range(rank, i), *range(i + 1, m))
