"""Truth values and whole numbers as clauses. A number is in unary: a literal for each "at least k".

Each gate and each sum is built once, and is equivalent to its literal. So the clauses restrict no input.
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import gcd
from typing import NamedTuple

from sks_search.errors import GaveUp

TRUE, FALSE = 1, -1
"""Literals are numbered as in DIMACS."""

MAX_CLAUSES = 2_500_000


class Unary(NamedTuple):
    """One of the rising `values`. It is at least `values[i]` exactly if `reached[i]` holds; the first always does."""

    values: tuple[int, ...]
    reached: tuple[int, ...]

    def at_least(self, value: int) -> int:
        index = bisect_left(self.values, value)
        return self.reached[index] if index < len(self.values) else FALSE

    def scaled(self, factor: int, offset: int = 0) -> "Unary":
        values = tuple([factor * value + offset for value in self.values])
        if factor > 0:
            return Unary(values, self.reached)
        return Unary(values[::-1], (TRUE, *[-literal for literal in self.reached[:0:-1]]))


Parts = tuple[tuple[Unary, int], ...]


class Number(NamedTuple):
    """A constant and multiples of unary numbers, which are added up only when that is needed. Each of those is in a
    normal form, so that x and 2 * (n - x) are multiples of the same."""

    parts: Parts
    constant: int

    def times(self, factor: int) -> "Number":
        return Number(tuple((part, factor * k) for part, k in self.parts if factor), factor * self.constant)


def number_of(steps: Iterable[tuple[int, int]]) -> Number:
    """From its values, each with the literal that the number reaches it."""
    highest = {literal: value for value, literal in sorted(steps) if literal != FALSE}
    steps = sorted((value, literal) for literal, value in highest.items() if value >= highest[TRUE])
    values, reached = zip(*steps, strict=True)
    if len(values) == 1:
        return Number((), values[0])
    unit = gcd(*(value - values[0] for value in values))
    rising = Unary(tuple([(value - values[0]) // unit for value in values]), reached)
    falling = rising.scaled(-1, rising.values[-1])
    if rising.reached > falling.reached:
        return Number(((rising, unit),), values[0])
    return Number(((falling, -unit),), values[-1])


def _reduced(parts: Parts) -> tuple[int, Parts]:
    """Their common factor, and the parts without it. The first of those is positive."""
    unit = gcd(*(factor for _, factor in parts)) * (1 if parts[0][1] > 0 else -1)
    return unit, tuple([(part, factor // unit) for part, factor in parts])


class Circuit:
    """`clauses` gains what defines each new literal."""

    def __init__(self) -> None:
        self.clauses: list[Sequence[int]] = [[TRUE]]
        self.variables = TRUE
        self._gates: dict[object, int] = {}
        self._sums: dict[Parts, Number] = {}

    def fresh(self) -> int:
        self.variables += 1
        return self.variables

    def all_of(self, literals: Iterable[int]) -> int:
        parts = frozenset(literals) - {TRUE}
        if len(parts) < 2:
            return next(iter(parts), TRUE)
        if parts not in self._gates:
            denied = sorted([-part for part in parts])
            if FALSE in parts or not parts.isdisjoint(denied):
                return FALSE
            self._gates[parts] = gate = self.fresh()
            self.clauses += [[-gate, -part] for part in denied]
            self.clauses.append([gate, *denied])
        return self._gates[parts]

    def any_of(self, literals: Iterable[int]) -> int:
        return -self.all_of([-literal for literal in literals])

    def either(self, test: int, then: int, otherwise: int) -> int:
        if test < 0:
            test, then, otherwise = -test, otherwise, then
        if test == TRUE or then == otherwise:
            return then
        if abs(then) in (TRUE, test):
            return self.any_of((test, otherwise)) if then > 0 else self.all_of((-test, otherwise))
        if abs(otherwise) in (TRUE, test):
            return self.any_of((-test, then)) if otherwise in (TRUE, -test) else self.all_of((test, then))
        if (key := (test, then, otherwise)) not in self._gates:
            self._gates[key] = gate = self.fresh()
            self.clauses += ([-test, -then, gate], [-test, then, -gate], [test, -otherwise, gate])
            self.clauses.append([test, otherwise, -gate])
            if then != -otherwise:
                self.clauses += ([-then, -otherwise, gate], [then, otherwise, -gate])
        return self._gates[key]

    def choice(self, test: int, then: Number, otherwise: Number) -> Number:
        if abs(test) == TRUE:
            return then if test == TRUE else otherwise
        one, two = self._unary(then), self._unary(otherwise)
        values = sorted({*one.values, *two.values})
        return number_of((k, self.either(test, one.at_least(k), two.at_least(k))) for k in values)

    def larger(self, left: Number, right: Number) -> Number:
        one, two = self._unary(left), self._unary(right)
        return number_of((k, self.any_of((one.at_least(k), two.at_least(k)))) for k in {*one.values, *two.values})

    def floor_divided(self, number: Number, divisor: int) -> Number:
        """By a positive divisor."""
        unary = self._unary(number)
        return number_of((k, unary.at_least(k * divisor)) for k in {value // divisor for value in unary.values})

    def total(self, numbers: Iterable[Number]) -> Number:
        """Each of them is added up first, so a sum that recurs in others is built once."""
        factors: dict[Unary, int] = {}
        constant = 0
        for parts, offset in map(self._added, numbers):
            constant += offset
            for part, factor in parts:
                factors[part] = factors.get(part, 0) + factor
        return Number(tuple([part for part in factors.items() if part[1]]), constant)

    def at_least_zero(self, number: Number) -> int:
        if len(number.parts) != 2:
            return self._unary(number).at_least(0)
        (one, j), (two, k) = sorted(number.parts)
        if j < 0:
            return -self.at_least_zero(Number(((one, -j), (two, -k)), -number.constant - 1))
        unit = gcd(j, k)
        return self._compared(one.scaled(j // unit, number.constant // unit), two.scaled(-k // unit))

    def _compared(self, left: Unary, right: Unary) -> int:
        """left >= right"""
        if left.values[0] >= right.values[-1] or left.values[-1] < right.values[0]:
            return TRUE if left.values[0] >= right.values[-1] else FALSE
        if (left, right) not in self._gates:
            self._gates[left, right] = gate = self.fresh()
            self._add((-gate, -literal, left.at_least(k)) for k, literal in zip(*right, strict=True))
            self._add((gate, -literal, right.at_least(k + 1)) for k, literal in zip(*left, strict=True))
        return self._gates[left, right]

    def _unary(self, number: Number) -> Unary:
        parts, constant = self._added(number)
        return parts[0][0].scaled(parts[0][1], constant) if parts else Unary((constant,), (TRUE,))

    def _added(self, number: Number) -> Number:
        """With one part at most. A sum is a tree of halves, unless all but its last part has been added up before."""
        if len(number.parts) < 2:
            return number
        unit, parts = _reduced(number.parts)
        if parts not in self._sums:
            half = len(parts) - 1
            if _reduced(parts[:half])[1] not in self._sums:
                half = 1 << (half.bit_length() - 1)
            self._sums[parts] = self._merged(*(self._unary(Number(x, 0)) for x in (parts[:half], parts[half:])))
        found = self._sums[parts].times(unit)
        return found._replace(constant=found.constant + number.constant)

    def _merged(self, left: Unary, right: Unary) -> Number:
        """Their sum, as in the totalizer of Bailleux and Boufkhad (2003)."""
        if len(self.clauses) + 2 * len(left.values) * len(right.values) > MAX_CLAUSES:
            raise GaveUp("the numbers grew too large to write in unary")
        values = sorted({x + y for x in left.values for y in right.values})
        reached = [TRUE, *(self.fresh() for _ in values[1:])]
        at, above = (dict(zip(values, literals, strict=True)) for literals in (reached, [*reached[1:], FALSE]))
        ours, theirs = (list(zip(*one, [*one.reached[1:], FALSE], strict=True)) for one in (left, right))
        self._add((-p, -q, at[x + y]) for x, p, _ in ours for y, q, _ in theirs)
        self._add((p, q, -above[x + y]) for x, _, p in ours for y, _, q in theirs)
        self._add((low, -high) for low, high in pairwise(reached))
        return number_of(zip(values, reached, strict=True))

    def _add(self, clauses: Iterable[tuple[int, ...]]) -> None:
        self.clauses += [
            [x for x in clause if x != FALSE] if FALSE in clause else clause for clause in clauses if TRUE not in clause
        ]
