"""The values that cannot change, and how those of several branches become one.

Beside these and the numbers, a value is a plain Python constant, a tuple of values, a container, or an object from
outside the function.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from sks_search.compiler import graph, numbers
from sks_search.compiler.features import Cast, tallied
from sks_search.compiler.graph import Truth, Whole, and_, any_of
from sks_search.compiler.refusals import NOT_LINEAR, Untranslatable

Value = Any
Case = tuple[Truth, Value]

NOTHING: Value = object()
"""The value of a branch that no election completes."""


class Item(NamedTuple):
    """It is there if its guard holds: once or, with `cast`, once for each voter who casts that ranking."""

    guard: Truth
    value: Value
    cast: Cast | None = None


@dataclass(frozen=True, eq=False)
class Row:
    """What a collection of this `kind` holds. Its `order` is that of `items`, any, or that of the values.

    `source` is a row with the same items in the same order, whatever that is. In a panel, an order that is not
    that of `items` may still be known: it is that of their `turns`, and among equal turns that of `items`. So a ballot
    has each name once, with its place as its turn.
    """

    items: tuple[Item, ...]
    kind: type = tuple
    order: Literal["fixed", "any", "rising", "falling"] = "fixed"
    source: "Row | None" = None
    turns: tuple[Whole, ...] = ()

    def __post_init__(self) -> None:
        assert len(self.turns) in (0, len(self.items))

    @property
    def per_voter(self) -> bool:
        return any(item.cast for item in self.items)

    def with_items(self, items: Iterable[Item]) -> "Row":
        """One in the place of each of its own."""
        return Row(tuple(items), self.kind, "fixed" if self.order == "fixed" else "any", turns=self.turns)


@dataclass(frozen=True, eq=False)
class Cases:
    """Values that have no common form. Exactly one guard holds."""

    cases: tuple[Case, ...]


@dataclass(frozen=True, eq=False)
class Record:
    """An instance of a named tuple or a dataclass. An election also says where its `votes` come from."""

    kind: type
    fields: dict[str, Value]
    votes: Any = None


@dataclass(frozen=True, eq=False)
class Opaque:
    """A value that is not known. It may be passed on, but to use it raises `error`."""

    error: Exception


UNKNOWN_TEXT = Opaque(Untranslatable("a text that depends on the votes can only be printed; use a tuple"))


def require_text(value: Value) -> None:
    if not all(type(one) is str or one is UNKNOWN_TEXT for _, one in cases_of(value)):
        raise TypeError("this is no string")


def is_plain(value: Value) -> bool:
    """Whether Python itself can compute with it."""
    if type(value) is tuple:
        return all(map(is_plain, value))
    if value is None or type(value) in (bool, int, float, str, Fraction):
        return bool(value == value)  # a collection finds NaN by its identity
    return isinstance(value, Enum) and not isinstance(value, int | float | str | tuple)


def identity(value: Value) -> Hashable:
    """Equal only for values that are interchangeable."""
    if type(value) is tuple:
        return tuple(map(identity, value))
    kind: object = type(value)
    return (kind, value) if is_plain(value) or kind is numbers.Quotient else id(value)


def row_of(values: Iterable[Value], kind: type = tuple) -> Row:
    return Row(tuple(Item(True, value) for value in values), kind, "any" if kind is frozenset else "fixed")


def cases_of(value: Value) -> Sequence[Case]:
    return value.cases if type(value) is Cases else ((True, value),)


def split_up(items: Iterable[Item]) -> Iterator[Item]:
    """An item for each case of each value."""
    for guard, value, cast in items:
        for case, one in cases_of(value):
            if (both := and_(guard, case)) is not False:
                yield Item(both, one, cast)


def merged(cases: Iterable[Case]) -> Value:
    """The value whose guard holds. The guards exclude each other, and one of them holds."""
    cases = [case for case in cases if case[0] is not False and case[1] is not NOTHING]
    if all(value is cases[0][1] for _, value in cases):
        return cases[0][1] if cases else NOTHING
    forms: dict[Hashable, dict[Hashable, list[Case]]] = {}
    for guard, value, _ in split_up(Item(*case) for case in cases):
        forms.setdefault(_form(value), {}).setdefault(identity(value), []).append((guard, value))
    result: list[Case] = []
    for alike in forms.values():
        distinct = [(any_of(guard for guard, _ in same), same[0][1]) for same in alike.values()]
        try:
            result += [(any_of(guard for guard, _ in distinct), _blended(distinct))] if distinct[1:] else distinct
        except Untranslatable:  # numbers that have no common denominator or kind
            result += distinct
    return Cases(tuple(result)) if result[1:] else result[0][1] if result else NOTHING


def _form(value: Value) -> Hashable:
    if numbers.is_number(value):
        return bool if numbers.is_truth(value) else int
    if type(value) is tuple and not is_plain(value):
        return "tuple", len(value)
    if type(value) is Record:
        return Record, value.kind, value.votes
    return (Row, value.kind) if type(value) is Row else ("one", identity(value))


def _blended(cases: Sequence[Case]) -> Value:
    guards, values = zip(*cases, strict=True)
    first = values[0]
    if numbers.is_truth(first):
        return any_of(and_(guard, truth) for guard, truth in cases)
    if type(first) is tuple:
        return tuple(merged(zip(guards, column, strict=True)) for column in zip(*values, strict=True))
    if type(first) is Record:
        return replace(first, fields={name: merged((g, v.fields[name]) for g, v in cases) for name in first.fields})
    if type(first) is Row:
        return joined(cases)
    tops, bottom, kind = numbers.under_guards(values)
    return numbers.number(graph.selected("case", zip(guards, tops, strict=True)), bottom, kind)


def joined(cases: Sequence[tuple[Truth, Row]]) -> Row:
    """The items of all these rows, each under its row's guard. Equal items share a place where the orders allow.

    The longest rows come first, since the others are often parts of those.
    """
    if all(row.turns and len(set(row.turns)) == len(row.items) for _, row in cases):
        return _joined_by_turns(cases)
    orders = {row.order for _, row in cases}
    order = orders.pop() if len(orders) == 1 else "any"
    keys: list[Hashable] = []
    found: dict[Hashable, tuple[Item, dict[int, Truth]]] = {}
    for number, (_, row) in sorted(enumerate(cases), key=lambda case: -len(case[1][1].items)):
        at, seen = 0, Counter[Hashable]()
        for item in row.items:
            key: Hashable = (same := (identity(item.value), item.cast)), seen[same]
            seen[same] += 1
            if key in found and order == "fixed":
                key = key if key in keys[at:] else (key, number)
                at = keys.index(key) if key in found else at
            if key not in found:
                keys.insert(at, key)
            found.setdefault(key, (item, {}))[1][number] = item.guard
            at += 1
    items = (
        item._replace(guard=merged((guard, there.get(number, False)) for number, (guard, _) in enumerate(cases)))
        for item, there in map(found.__getitem__, keys)
    )
    return replace(cases[0][1], items=tuple(items), order=order, source=None, turns=())


def _joined_by_turns(cases: Sequence[tuple[Truth, Row]]) -> Row:
    rows = [(guard, dict(zip(row.turns, row.items, strict=True))) for guard, row in cases]
    turns = tuple(dict.fromkeys(turn for _, row in rows for turn in row))

    def item(turn: Whole) -> Item:
        there = merged((guard, turn in row and row[turn].guard) for guard, row in rows)
        return Item(there, merged((guard, row[turn].value) for guard, row in rows if turn in row))

    return Row(tuple(map(item, turns)), cases[0][1].kind, "any", turns=turns)


def sum_of(items: Iterable[Item]) -> Whole:
    """Of whole numbers. What the voters add must be a finite number for each ranking."""
    parts: list[tuple[Whole, int]] = []
    tallies: dict[Truth, Counter[Cast]] = {}
    for guard, number, cast in items:
        if cast is None:
            parts.append((graph.when(guard, number), 1))
            continue
        if (constants := graph.spread(number)) is None:
            raise Untranslatable(NOT_LINEAR)
        for further, points in constants:
            tallies.setdefault(and_(guard, further), Counter())[cast] += points
    parts += ((graph.when(guard, _tally(points)), 1) for guard, points in tallies.items())
    return graph.linear(parts)


def _tally(points: Counter[Cast]) -> Whole:
    m = len(next(iter(points)).order)
    return graph.linear(
        (graph.feature(f, source), k)
        for source in {cast.source for cast in points}
        for f, k in tallied({cast.order: worth for cast, worth in points.items() if cast.source == source}, m)
    )


def length(items: Iterable[Item]) -> Whole:
    return sum_of(item._replace(value=1) for item in items)


def exists(items: Iterable[Item]) -> Truth:
    truths: list[Truth] = []
    tallies: dict[Truth, Counter[Cast]] = {}
    for guard, _, cast in items:
        if cast is None:
            truths.append(guard)
        elif guard is not False:
            tallies.setdefault(guard, Counter())[cast] = 1
    return any_of([*truths, *(and_(guard, graph.at_least(_tally(cast), 1)) for guard, cast in tallies.items())])


def distinct(items: Iterable[Item]) -> list[Item]:
    """Each value once, unless two unknown ones happen to be equal."""
    alike: dict[Hashable, list[Item]] = {}
    for item in items:
        alike.setdefault(identity(item.value), []).append(item)
    return [Item(exists(same), same[0].value) for same in alike.values()]
