"""A program's values on many elections at once, with numpy."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, reduce
from itertools import permutations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sks_search.compiler.features import Feature, Order, rankings
from sks_search.compiler.masks import Casts
from sks_search.compiler.program import Program
from sks_spec import Election

Column = NDArray[Any]
"""A value for each election."""

_EXACT = 2**62
_CELLS = 4_000_000


def batch_size(program: Program) -> int:
    """For so many elections, the values of all steps take little memory."""
    return max(16, min(1024, _CELLS // len(program.steps)))


def profile_reader(elections: Sequence[Election]) -> Callable[[Feature], Column]:
    """They have the same candidates."""
    field = elections[0].candidates
    numbers = {ranking: number for number, ranking in enumerate(permutations(field))}
    counts = np.zeros((len(elections), len(numbers)), np.int64)
    for row, election in zip(counts, elections, strict=True):
        for ranking, weight, _ in election.votes:
            row[numbers[ranking]] += weight
    return lambda feature: counts @ _worths(feature, len(field))


def panel_reader(panels: Sequence[Sequence[Order]]) -> Callable[[Casts | Feature], Column]:
    """Each has a ranking for every seat."""
    m = len(panels[0][0])
    numbers = np.array([[rankings(m)[ranking] for ranking in panel] for panel in panels])

    def read(one: Casts | Feature) -> Column:
        if isinstance(one, Feature):
            return np.array(_worths(one, m)[numbers].sum(axis=1))
        packed = np.frombuffer(one.mask.to_bytes(len(rankings(m)) // 8 + 1, "little"), np.uint8)
        return np.array(np.unpackbits(packed, bitorder="little")[numbers[:, one.seat]], bool)

    return read


@lru_cache(maxsize=4096)
def _worths(feature: Feature, m: int) -> Column:
    worths = list(map(feature.worth, rankings(m)))
    return np.array(worths, np.int64 if max(worths) < 2**31 else object)


def column(values: Iterable[object]) -> Column:
    return np.array(list(values), object)


def evaluated_together(program: Program, read: Callable[[Any], Column], size: int) -> tuple[Column, Column]:
    """For each election, the row of what `won` says; and whether it meets an obstacle."""
    try:
        values = _values(program, read, size, np.int64)
    except OverflowError:
        values = _values(program, read, size, object)
    won = np.stack([values[step] for step in program.won], axis=1).astype(bool)
    return won, reduce(np.logical_or, (values[one.step] for one in program.obstacles), np.zeros(size, bool))


def _values(program: Program, read: Callable[[Any], Column], size: int, kind: Any) -> list[Column]:
    """numpy's whole numbers wrap around in silence, so a bound on each goes along."""
    values: list[Column] = []
    bounds: list[int] = []
    value: Any
    for op, links, data, _ in program.steps:
        rows, bound = [[values[i] for i in link] for link in links], 1
        if op == "feature":
            value = read(data).astype(kind)
            bound = int(value.max())
        elif op == "casts":
            value = read(data)
        elif op in ("truth", "number"):
            value, bound = np.full(size, data, bool if op == "truth" else kind), abs(data)
        elif op in ("and", "not", "ge"):
            parts = [row[0] for row in rows]
            value = reduce(np.logical_and, parts) if op == "and" else ~parts[0] if op == "not" else parts[0] >= 0
        elif op == "sum":
            value = sum((atom * factor for atom, factor in rows), np.full(size, data, kind))
            bound = abs(data) + sum(bounds[atom] * bounds[factor] for atom, factor in links)
        elif op == "div":
            value, bound = rows[0][0] // rows[0][1], bounds[links[0][0]]
        else:
            value = _largest(rows) if op == "max" else sum(np.where(guard, number, 0) for guard, number in rows)
            bound = sum(bounds[number] for _, number in links)
        if bound >= _EXACT and kind is not object:
            raise OverflowError
        values.append(value)
        bounds.append(bound)
    return values


def _largest(rows: list[list[Column]]) -> Any:
    """0 where no guard holds."""
    best, some = rows[0][1] * 0, np.zeros(len(rows[0][0]), bool)
    for guard, number in rows:
        best, some = np.where(guard & (~some | (number > best)), number, best), some | guard
    return best
