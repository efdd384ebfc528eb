"""Positions in a row whose items are there only under guards, or come in an order that Python leaves open."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from sks_search.compiler import graph
from sks_search.compiler.graph import (
    Truth,
    Whole,
    and_,
    at_least,
    equals,
    how_many,
    minus,
    not_,
    or_,
    plus,
    remembered,
    when,
)
from sks_search.compiler.numbers import is_number, whole
from sks_search.compiler.refusals import SORTED_VOTERS, VOTER_ORDER, Untranslatable
from sks_search.compiler.state import State, alive
from sks_search.compiler.values import NOTHING, Item, Row, Value, is_plain, length, merged, split_up

Before = Callable[[int, int], Truth]


def comes_first(s: State, row: Row, i: int, j: int, matters: Truth) -> Truth:
    """Whether `matters` holds, and item i comes before item j."""
    if row.order == "fixed" or matters is False:
        return and_(matters, i < j)
    if row.turns:
        return and_(matters, _is_earlier(row.turns, i, j))
    if s.voters:  # two voters with the same ranking could get different orders, and one pass stands for both
        both = and_(matters, row.items[i].guard, row.items[j].guard)
        s.require(not_(both), "a loop over the voters must not depend on the order of a set; sort it")
    if s.voters or not s.choosing:
        return and_(matters, i < j)
    ours, theirs = (s.choice((row.source or row, index)) for index in (i, j))
    return and_(matters, at_least(theirs, ours) if i < j else not_(at_least(ours, theirs)))


def _is_earlier(turns: Sequence[Whole], i: int, j: int) -> Truth:
    return at_least(turns[j], turns[i]) if i < j else not_(at_least(turns[i], turns[j]))


@remembered
def _ahead(guards: tuple[Truth, ...], turns: tuple[Whole, ...], from_the_end: bool) -> list[Whole]:
    def passed(i: int, j: int) -> Truth:
        return i != j and and_(guards[j], _is_earlier(turns, *((i, j) if from_the_end else (j, i))))

    return [how_many(passed(i, j) for j in range(len(turns))) for i in range(len(turns))]


def indexed(s: State, row: Row) -> tuple[Row, list[Whole]]:
    """The same row with its order known, and the index of each item that is there."""
    if row.turns:
        return row, _ahead(tuple(item.guard for item in row.items), row.turns, False)
    items = in_order(s, row)
    return Row(items, row.kind), _places(items)


def lined_up(row: Row) -> Row:
    """The same without turns: item k is the one at index k."""
    if not row.turns:
        return row
    return Row(_placed(row.items, _ahead(tuple(item.guard for item in row.items), row.turns, False)), row.kind)


def arranged(items: Sequence[Item], before: Before) -> tuple[Item, ...]:
    """The items in the order of `before`, which is strict and total among those that are there."""
    there = [i for i, item in enumerate(items) if item.guard is not False]
    ahead = {i: {j: before(j, i) for j in there if j != i} for i in there}
    if all(isinstance(truth, bool) for others in ahead.values() for truth in others.values()):
        return tuple(items[i] for i in sorted(there, key=lambda i: sum(map(bool, ahead[i].values()))))
    places = [how_many(and_(items[j].guard, truth) for j, truth in ahead[i].items()) for i in there]
    return _placed([items[i] for i in there], places)


def _placed(items: Sequence[Item], places: Sequence[Whole]) -> tuple[Item, ...]:
    size = how_many(item.guard for item in items)
    values = (_at(items, places, k) for k in range(len(items)))
    return tuple(Item(at_least(size, k + 1), value) for k, value in enumerate(values) if value is not NOTHING)


def _at(items: Sequence[Item], places: Sequence[Whole], index: Whole) -> Value:
    return merged((and_(g, equals(place, index)), value) for (g, value, _), place in zip(items, places, strict=True))


def _places(items: Sequence[Item]) -> list[Whole]:
    return [how_many(earlier.guard for earlier in items[:i]) for i in range(len(items))]


def in_order(s: State, row: Row) -> tuple[Item, ...]:
    if row.per_voter:
        raise Untranslatable(SORTED_VOTERS if row.order in ("rising", "falling") else VOTER_ORDER)
    if row.order == "fixed" or row.turns:
        return tuple(item for item in lined_up(row).items if item.guard is not False)
    return arranged(row.items, lambda i, j: comes_first(s, row, i, j, True))


def dense(s: State, row: Row) -> tuple[Item, ...]:
    """Item k is the one at index k, if the row is so long."""
    items = in_order(s, row)
    return items if row.turns or all(item.guard is True for item in items) else _placed(items, _places(items))


def element(s: State, row: Row, index: Value) -> Value:
    size, at = length(row.items), whole(index)
    s.require(and_(at_least(at, minus(0, size)), at_least(minus(size, 1), at)), IndexError("index out of range"))
    if row.order in ("rising", "falling"):
        return _order_statistic(row, plus(at, when(not_(at_least(at, 0)), size)))
    if row.turns:
        from_the_end = isinstance(at, int) and at < 0
        places = _ahead(tuple(item.guard for item in row.items), row.turns, from_the_end)
        at = minus(-1, at) if from_the_end else plus(at, when(not_(at_least(at, 0)), size))
        return alive([(True, _at(row.items, places, at))])
    items = in_order(s, row)
    if isinstance(at, int) and all(item.guard is True for item in items):
        return items[at].value
    if isinstance(at, int) and at < 0:
        items, at = items[::-1], -1 - at
    return alive([(True, _at(items, _places(items), plus(at, when(not_(at_least(at, 0)), size))))])


def _order_statistic(row: Row, index: Whole) -> Value:
    """The first value that, with those before it, more than `index` items have."""
    items = [
        Item(and_(guard, case), constant, cast)
        for guard, value, cast in split_up(row.items)
        for case, constant in ([(True, value)] if is_plain(value) else _listed(value))
    ]
    cases = []
    passed: Truth = False
    for value in sorted({item.value for item in items}, reverse=row.order == "falling"):
        so_far = (item for item in items if (item.value >= value if row.order == "falling" else item.value <= value))
        reached = at_least(length(so_far), plus(index, 1))
        cases.append((and_(reached, not_(passed)), value))
        passed = or_(passed, reached)
    return alive(cases)


def _listed(value: Value) -> list[tuple[Truth, int]]:
    if not is_number(value) or not graph.is_finite(whole(value)):
        raise Untranslatable("what is sorted for each voter must be a place, a small number or a name")
    return list(graph.values_of(whole(value)))


def backwards(row: Row) -> Row:
    if row.order in ("rising", "falling"):
        return replace(row, order="rising" if row.order == "falling" else "falling", source=None)
    return replace(row.with_items(row.items[::-1]), turns=tuple(minus(0, turn) for turn in row.turns[::-1]))


def sliced(s: State, row: Row, cut: slice) -> Row:
    if cut.start is None and cut.stop is None and (cut.step is None or whole(cut.step) == -1):
        return backwards(row) if cut.step else row
    row, places = indexed(s, row if cut.step is None else lined_up(row))
    size = length(row.items)
    if not row.turns and all(item.guard is True for item in row.items) and is_plain((cut.start, cut.stop, cut.step)):
        return Row(row.items[cut], row.kind)
    if cut.step is not None:
        raise Untranslatable("a slice of a list whose length varies takes no step but -1; slice in two steps")

    def reached(place: Whole, bound: Value) -> Truth:
        return at_least(place, plus(whole(bound), when(not_(at_least(whole(bound), 0)), size)))

    def within(place: Whole) -> Truth:
        return and_(cut.start is None or reached(place, cut.start), cut.stop is None or not_(reached(place, cut.stop)))

    pairs = zip(row.items, places, strict=True)
    return row.with_items(Item(and_(guard, within(place)), value) for (guard, value, _), place in pairs)
