"""Truth values and whole numbers as a graph in which each term exists once.

The parts of a conjunction, a sum or a maximum are a set, so a term does not depend on the order it was built in.
Python's own truth values and integers stand for constants.

In the graph of a panel, whatever depends on one ballot alone is folded into one term, which lists the rankings.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from itertools import combinations
from math import gcd, inf
from typing import Any, NoReturn, ParamSpec, TypeAlias, TypeVar, cast

from sks_search.compiler.features import Feature, Of
from sks_search.compiler.masks import Casts, every

P = ParamSpec("P")
T = TypeVar("T")

MAX_EXACT_VOTERS = 10**9
_MAX_SPELLED = 7  # up to this many truth values, a bound on how many are true is written without arithmetic


class Node:
    """A truth value is an `and` of a set, the `not` of such, `ge`: that a sum is at least 0, or what a voter `casts`.

    A number is a `sum` of a constant and multiples of atoms. An atom is a `feature`; `when`, a number under a guard
    and else 0; `div`, a number divided by a constant and rounded down; the `max` of those numbers whose guards hold;
    `case`, the number whose guard is the only one that holds; or the `points` that one voter gives, with the rankings
    for each value. A number lies between `low` and `high`, and with at most `MAX_EXACT_VOTERS` voters it is no farther
    from 0 than `size`.
    """

    __slots__ = ("args", "high", "low", "op", "size")

    def __init__(self, op: str, args: tuple[Any, ...]) -> None:
        self.op, self.args = op, args
        self.low, self.high, self.size = _range(op, args)

    def __bool__(self) -> NoReturn:
        raise AssertionError("only a solver knows whether a term is true")


Truth: TypeAlias = Node | bool
Whole: TypeAlias = Node | int
Guarded = tuple[Truth, Whole]


Points = Iterable[tuple[int, int]]
"""Values, each with the mask of the rankings that give it. Each ranking is in one."""

_remembered: list[Any] = []
_for_panel = False


def remembered(function: Callable[P, T]) -> Callable[P, T]:
    """A cache of terms, which lasts as long as the graph."""
    _remembered.append(cache(function))
    return cast(Callable[P, T], _remembered[-1])


@remembered
def _node(op: str, *args: Any) -> Node:
    return Node(op, args)


@contextmanager
def new_graph(*, for_panel: bool) -> Iterator[None]:
    """No term may be used once it ends. The numbers of a panel's graph will be written in unary."""
    global _for_panel
    _for_panel = for_panel
    try:
        yield
    finally:
        _for_panel = False
        for made in _remembered:
            made.cache_clear()


def for_panel() -> bool:
    return _for_panel


def bounds(number: Whole) -> tuple[float, float, int]:
    return (number.low, number.high, number.size) if isinstance(number, Node) else (number, number, abs(number))


def _range(op: str, args: tuple[Any, ...]) -> tuple[float, float, int]:
    if op == "feature":
        kind, about = args[0].feature if isinstance(args[0], Of) else args[0]
        return int(kind == "voters"), inf, MAX_EXACT_VOTERS * (max(about) if kind == "tally" else 1)
    if op == "sum":
        parts, low, high, size = args[0], args[1], args[1], abs(args[1])
        for atom, k in parts:
            low, high = low + k * (atom.low if k > 0 else atom.high), high + k * (atom.high if k > 0 else atom.low)
            size += abs(k) * atom.size
        return low, high, size
    if op == "points":
        return 0, args[2][-1][0], args[2][-1][0]
    if op == "div":
        low, high, size = bounds(args[0])
        return low if low == -inf else low // args[1], high if high == inf else high // args[1], size
    if op in ("when", "max", "case"):
        lows, highs, sizes = zip(*map(bounds, (0, args[1]) if op == "when" else (x for _, x in args[0])), strict=True)
        return min(lows), max(highs), max(sizes)
    return 0, 1, 1


def conjuncts(truth: Truth) -> frozenset[Node]:
    """Of a truth value that is not False."""
    return frozenset() if isinstance(truth, bool) else truth.args[0] if truth.op == "and" else frozenset((truth,))


@remembered
def not_(truth: Truth) -> Truth:
    if isinstance(truth, bool):
        return not truth
    if truth.op == "ge":
        return _node("ge", linear(((truth.args[0], -1), (-1, 1))))
    if truth.op == "casts":
        seat, m, mask = truth.args
        return casts(seat, m, every(m) ^ mask)
    return truth.args[0] if truth.op == "not" else _node("not", truth)


def casts(seat: int, m: int, mask: int) -> Truth:
    return bool(mask) if mask in (0, every(m)) else _node("casts", seat, m, mask)


@remembered
def allowed(facts: frozenset[Node]) -> dict[int, Casts]:
    """The rankings that the facts leave for a seat, as far as they name any."""
    found: dict[int, Casts] = {}
    for seat, m, mask in (fact.args for fact in facts if fact.op == "casts"):
        found[seat] = Casts(seat, m, mask & found[seat].mask if seat in found else mask)
    return found


def _decided(part: Node, facts: frozenset[Node]) -> Truth:
    """What a voter casts may follow from the facts, or be ruled out."""
    if part.op != "casts" or not (known := allowed(facts).get(part.args[0])):
        return part
    both = known.mask & part.args[2]
    return bool(both) if both in (0, known.mask) else part


def all_of(truths: Iterable[Truth]) -> Truth:
    found: set[Node] = set()
    for truth in truths:
        if truth is False:
            return False
        found |= conjuncts(truth)
    return _conjunction(frozenset(found))


@remembered
def _conjunction(parts: frozenset[Node]) -> Truth:
    if len(parts) < 2:
        return next(iter(parts), True)
    if _for_panel and len(ballots := [part for part in parts if part.op == "casts"]) > len(allowed(parts)):
        return all_of([*parts.difference(ballots), *(casts(*one) for one in allowed(parts).values())])
    simpler = [knowing(part, parts) for part in parts]
    return _node("and", parts) if parts.issuperset(simpler) else all_of(simpler)


def knowing(part: Node, facts: frozenset[Node]) -> Truth:
    """One conjunct, simplified by facts that are smaller than it, or by its negation."""
    if _denial(part) <= facts:
        return False
    if part.op != "not":
        return part
    denied = part.args[0].args[0]
    if any(map(facts.issuperset, map(_denial, denied))):
        return True
    if _for_panel and allowed(facts) and not denied.issuperset(left := [_decided(one, facts) for one in denied]):
        return not_(all_of(one for one in left if one not in facts))
    return part if denied.isdisjoint(facts) else not_(all_of(denied - facts))


@remembered
def _denial(part: Node) -> frozenset[Node]:
    return conjuncts(not_(part))


@remembered
def given(truth: Node, facts: frozenset[Node]) -> Truth:
    """The same where the facts hold, and simpler."""
    parts = conjuncts(truth) - facts
    rest = all_of([_decided(part, facts) if part.op == "casts" else knowing(part, facts) for part in parts])
    if isinstance(rest, Node) and rest.op == "and":
        both = facts | rest.args[0]
        if any(part.op == "not" and part.args[0].args[0] <= both for part in facts):
            return False
    return rest


def any_of(truths: Iterable[Truth]) -> Truth:
    return not_(all_of(map(not_, truths)))


def and_(*truths: Truth) -> Truth:
    return all_of(truths)


def or_(*truths: Truth) -> Truth:
    return any_of(truths)


def _parts(number: Whole) -> tuple[frozenset[tuple[Node, int]], int]:
    return (number.args[0], number.args[1]) if isinstance(number, Node) else (frozenset(), number)


def _atom(op: str, *args: Any, factor: int = 1) -> Node:
    return _node("sum", frozenset(((_node(op, *args), factor),)), 0)


def feature(which: Feature, source: int | None = None) -> Node:
    return _atom("feature", which if source is None else Of(source, which))


def linear(multiples: Iterable[tuple[Whole, int]]) -> Whole:
    factors: dict[Node, int] = {}
    constant = 0
    for number, factor in multiples:
        parts, offset = _parts(number)
        constant += factor * offset
        for atom, k in parts:
            factors[atom] = factors.get(atom, 0) + factor * k
    if _for_panel:
        constant += _fold_points(factors)
    parts = frozenset(part for part in factors.items() if part[1])
    return _node("sum", parts, constant) if parts else constant


def _fold_points(factors: dict[Node, int]) -> int:
    """Leave one atom of points for each seat, with a positive factor; and return the constant that that sets free."""
    seats: dict[int, list[tuple[Node, int]]] = {}
    for part in factors.items():
        if part[0].op == "points" and part[1]:
            seats.setdefault(part[0].args[0], []).append(part)
    constant = 0
    for own in seats.values():
        if own[1:] or own[0][1] < 0:
            for atom, _ in own:
                del factors[atom]
            parts, offset = _parts(_added_points(frozenset(own)))
            factors.update(parts)
            constant += offset
    return constant


@remembered
def _added_points(parts: frozenset[tuple[Node, int]]) -> Whole:
    seat, m, _ = next(iter(parts))[0].args
    table = {0: every(m)}
    for atom, factor in parts:
        table = _joined((x + factor * y, some & others) for x, some in table.items() for y, others in atom.args[2])
    return _points(seat, m, table.items())


def _joined(points: Points) -> dict[int, int]:
    table: dict[int, int] = {}
    for value, mask in points:
        if mask:
            table[value] = table.get(value, 0) | mask
    return table


def _points(seat: int, m: int, points: Points) -> Whole:
    table = _joined(points)
    least = min(table)
    if not (unit := gcd(*(value - least for value in table))):
        return least
    atom = _node("points", seat, m, tuple([((value - least) // unit, table[value]) for value in sorted(table)]))
    return _node("sum", frozenset(((atom, unit),)), least)


def _points_of(number: Whole) -> tuple[int, int, Points] | None:
    """Its seat, the number of candidates and its values, if it is the points of one voter."""
    parts, constant = _parts(number)
    if len(parts) != 1 or (part := next(iter(parts)))[0].op != "points":
        return None
    seat, m, points = part[0].args
    return seat, m, [(part[1] * value + constant, mask) for value, mask in points]


def plus(*numbers: Whole) -> Whole:
    return linear((number, 1) for number in numbers)


def minus(left: Whole, right: Whole) -> Whole:
    return linear(((left, 1), (right, -1)))


def when(guard: Truth, number: Whole) -> Whole:
    if isinstance(guard, bool):
        return number if guard else 0
    if guard.op == "casts" and (folded := _when_cast(guard, number)) is not None:
        return folded
    if isinstance(number, int):
        return number and _atom("when", guard, 1, factor=number)
    return _atom("when", guard, number)


@remembered
def _when_cast(guard: Node, number: Whole) -> Whole | None:
    """None unless the number depends on the same ballot alone."""
    seat, m, mask = guard.args
    own = (seat, m, [(number, mask)]) if isinstance(number, int) else _points_of(number)
    if own is None or own[0] != seat:
        return None
    return _points(seat, m, [(0, every(m) ^ mask), *((value, mask & some) for value, some in own[2])])


def how_many(truths: Iterable[Truth]) -> Whole:
    return plus(*(when(truth, 1) for truth in truths))


def floor_divided(number: Whole, divisor: int) -> Whole:
    """By a positive divisor."""
    return number // divisor if isinstance(number, int) else number if divisor == 1 else _atom("div", number, divisor)


def selected(op: str, options: Iterable[Guarded]) -> Whole:
    """A `max` or a `case`. If no guard holds, it may be anything."""
    guards: dict[Whole, list[Truth]] = {}
    for guard, number in options:
        if guard is not False:
            guards.setdefault(number, []).append(guard)
    forms = list(map(_parts, guards))
    if len(forms) < 2:
        return next(iter(guards), 0)
    shared, least = frozenset.intersection(*(parts for parts, _ in forms)), min(offset for _, offset in forms)
    common = _node("sum", shared, least) if shared else least
    rests = [(any_of(either), minus(number, common)) for number, either in guards.items()]
    if op == "case" and (sum(x != 0 for _, x in rests) == 1 or _is_best_as_a_sum(rests)):
        return plus(common, *(when(*rest) for rest in rests))
    return plus(common, _atom(op, frozenset(rests)))


def _is_best_as_a_sum(cases: list[Guarded]) -> bool:
    """In unary a sum of several cases would have values that none of them has, unless it folds into points."""
    if not _for_panel:
        return all(isinstance(number, int) for _, number in cases)
    seats = {guard.args[0] if isinstance(guard, Node) and guard.op == "casts" else None for guard, _ in cases}
    seats |= {(_points_of(number) or (None,))[0] for _, number in cases if isinstance(number, Node)}
    return len(seats) == 1 and None not in seats


def is_finite(number: Whole) -> bool:
    low, high, _ = bounds(number)
    return high - low <= 1000


def is_always_positive(number: Whole) -> bool:
    """On every path, unlike the bounds of a maximum or a case."""
    return bounds(number)[0] > 0 and all(atom.op == "feature" for atom, _ in _parts(number)[0])


def values_of(number: Whole) -> Iterator[tuple[Truth, int]]:
    """Each value of a finite number, with the guard that it has it."""
    low, high, _ = bounds(number)
    return ((guard, k) for k in range(int(low), int(high) + 1) if (guard := equals(number, k)) is not False)


def spread(number: Whole) -> list[tuple[Truth, int]] | None:
    """The number as a sum of constants under guards; None if it is not finite."""
    parts, constant = _parts(number)
    spread_out: list[tuple[Truth, int]] = [(True, constant)] if constant else []
    for atom, factor in parts:
        alone = _node("sum", frozenset(((atom, 1),)), 0)
        inner = spread(atom.args[1]) if atom.op == "when" else list(values_of(alone)) if is_finite(alone) else None
        if inner is None:
            return None
        spread_out += ((and_(atom.args[0], g) if atom.op == "when" else g, factor * k) for g, k in inner)
    return spread_out


def times(left: Whole, right: Whole) -> Whole | None:
    """None if the product is not linear."""
    for factor, other in ((right, left), (left, right)) if isinstance(right, int) else ((left, right), (right, left)):
        if (constants := spread(factor)) is not None:
            return linear((when(guard, other), k) for guard, k in constants)
    return None


def equals(left: Whole, right: Whole) -> Truth:
    return and_(at_least(left, right), at_least(right, left))


@remembered
def at_least(left: Whole, right: Whole) -> Truth:
    """A comparison is pushed through a maximum, a case or a quotient, since solvers are quicker on plain sums. In
    unary it is best left as it is, with each side added up by itself."""
    gap = minus(_by_itself(left), _by_itself(right)) if _for_panel else minus(left, right)
    low, high, _ = bounds(gap)
    if low >= 0 or high < 0:
        return low >= 0
    if own := _points_of(gap):
        return casts(own[0], own[1], sum(mask for value, mask in own[2] if value >= 0))
    for side, sign in () if _for_panel else ((left, 1), (right, -1)):
        picks = [(atom, k) for atom, k in _parts(side)[0] if atom.op in ("max", "case", "div")]
        if len(picks) > 1:
            break
        if picks and (picks[0][0], sign * picks[0][1]) in _parts(gap)[0]:
            if (pushed := _pushed(left, right, *picks[0], sign)) is None:
                break
            return pushed
    parts, constant = _parts(gap)
    unit = gcd(*(k for _, k in parts))
    parts, constant = frozenset((atom, k // unit) for atom, k in parts), constant // unit
    spelled = _spelled(parts, constant)
    if spelled is not None:
        return spelled
    return or_(_node("ge", _node("sum", parts, constant)), _for_panel and _is_among(left, right))


def _is_among(left: Whole, right: Whole) -> Truth:
    """That one side is the maximum, or the minimum, of numbers among which is the other. Then left >= right."""
    for side, other, sign in ((left, right, 1), (right, left, -1)):
        for atom, factor in _parts(side)[0]:
            if atom.op == "max" and sign * factor > 0:
                rest = minus(side, _node("sum", frozenset(((atom, factor),)), 0))
                return any_of(guard for guard, x in atom.args[0] if linear(((rest, 1), (x, factor))) == other)
    return False


def _by_itself(number: Whole) -> Whole:
    """The same, as an atom that no sum takes apart."""
    parts, constant = _parts(number)
    if len(parts) < 2:
        return number
    return plus(_atom("case", frozenset(((True, _node("sum", parts, 0)),))), constant)


def _spelled(parts: frozenset[tuple[Node, int]], constant: int) -> Truth | None:
    """That the sum is at least 0, without arithmetic; None unless it counts a few truth values."""
    if len(parts) == 1 and (part := next(iter(parts)))[0].op == "case" and len(part[0].args[0]) == 1:
        ((_, inner),) = part[0].args[0]
        parts = frozenset((atom, k * part[1]) for atom, k in inner.args[0])
    if len(parts) > _MAX_SPELLED or not all(atom.op == "when" and atom.args[1] == 1 == abs(k) for atom, k in parts):
        return None
    truths = [atom.args[0] if k > 0 else not_(atom.args[0]) for atom, k in parts]
    needed = sum(k < 0 for _, k in parts) - constant
    if _for_panel and needed not in (1, len(truths)):
        return None
    if 2 * needed <= len(truths):
        return any_of(map(all_of, combinations(truths, needed)))
    return all_of(map(any_of, combinations(truths, len(truths) - needed + 1)))


def _pushed(left: Whole, right: Whole, atom: Node, factor: int, sign: int) -> Truth | None:
    """left >= right, where `factor` times `atom` is a part of the left side or, with a negative `sign`, the right."""
    rest = minus(left if sign > 0 else right, _node("sum", frozenset(((atom, factor),)), 0))
    if atom.op == "div":
        (number, divisor), others = atom.args, minus(rest, right) if sign > 0 else minus(left, rest)
        if sign * factor == 1:
            return at_least(number, linear(((others, -divisor),)))
        return at_least(linear(((others, divisor), (divisor - 1, 1))), number) if sign * factor == -1 else None
    sides = [(guard, linear(((rest, 1), (number, factor)))) for guard, number in atom.args[0]]
    options = [(guard, at_least(side, right) if sign > 0 else at_least(left, side)) for guard, side in sides]
    if sign * factor > 0:
        return any_of(and_(guard, holds) for guard, holds in options)
    return all_of(or_(not_(guard), holds) for guard, holds in options)
