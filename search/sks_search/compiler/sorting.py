"""`sorted`, `min` and `max`. Among equal keys the earlier item comes first, whichever that is."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from itertools import permutations

from sks_search.compiler import graph, numbers
from sks_search.compiler.comparisons import equal, holds, less, truth
from sks_search.compiler.containers import SETS, kind_of, snapshot
from sks_search.compiler.graph import Truth, all_of, and_, any_of, not_, or_
from sks_search.compiler.loops import collected, loop
from sks_search.compiler.objects import is_object
from sks_search.compiler.ownership import parts_of
from sks_search.compiler.refusals import VOTER_ORDER, Untranslatable
from sks_search.compiler.sequences import Before, arranged, comes_first, element
from sks_search.compiler.state import State, alive
from sks_search.compiler.values import (
    NOTHING,
    UNKNOWN_TEXT,
    Item,
    Record,
    Row,
    Value,
    cases_of,
    distinct,
    exists,
    is_plain,
    length,
    split_up,
)

_MOST_MARKS = 40


def _keyed(s: State, iterable: Value, key: Value) -> tuple[Row, list[Value]]:
    """The items, and their keys."""
    if key is None:
        row = snapshot(s, iterable)
        return row, _ranks(s, row, [item.value for item in row.items])
    pairs = collected(s, lambda emit: loop(s, iterable, lambda value: emit((value, s.call(key, value)))))
    row = pairs.with_items(item._replace(value=item.value[0]) for item in pairs.items)
    return row, _ranks(s, row, [item.value[1] for item in pairs.items])


def _has_objects(values: Iterable[Value]) -> bool:
    return any(is_object(one) for value in values for _, one in cases_of(value))


def _ranks(s: State, row: Row, keys: list[Value]) -> list[Value]:
    """In place of objects, how many others are less. Sorting sees no more of them, if they have an order."""
    if not _has_objects(keys):
        return keys
    if row.per_voter:
        raise Untranslatable(VOTER_ORDER)
    both = {(i, j): and_(row.items[i].guard, row.items[j].guard) for i, j in permutations(range(len(keys)), 2)}
    below = {(i, j): holds(s, guard, less, keys[i], keys[j]) for (i, j), guard in both.items()}
    ranks = [graph.how_many(below[i, j] for i in range(len(keys)) if i != j) for j in range(len(keys))]
    for (i, j), guard in both.items():
        lower = and_(guard, not_(graph.at_least(ranks[i], ranks[j])))
        agree = or_(and_(lower, below[i, j]), and_(not_(lower), not_(below[i, j])))
        s.require(agree, "`<` does not put these objects in an order; give a key")
    return list(ranks)


def _goes_by_value(row: Row) -> bool:
    """Whether equal items are interchangeable."""
    return not any(parts_of(row)) and not _has_objects(item.value for item in row.items)


def _precedence(s: State, row: Row, keys: list[Value], *, falling: bool, by_value: bool) -> Before:
    """If they go `by_value`, equal items are interchangeable and their order does not matter. Equal lists are not."""
    for key in keys:
        _require_total(s, key)

    def before(i: int, j: int) -> Truth:
        low, high = (keys[j], keys[i]) if falling else (keys[i], keys[j])
        if is_plain(low) and is_plain(high) and type(low) is type(high) in (int, str):
            better, tied = low < high, low == high
        else:
            both = and_(row.items[i].guard, row.items[j].guard)
            better, tied = holds(s, both, less, low, high), holds(s, both, equal, low, high)
        return or_(better, and_(tied, i < j) if by_value else comes_first(s, row, i, j, tied))

    return before


def _require_total(s: State, key: Value) -> None:
    for guard, one in cases_of(key):
        if kind_of(one) in SETS or (type(one) is float and one != one):
            raise Untranslatable("sets and NaN have no total order; use a key such as len or sorted")
        if is_object(one):
            raise Untranslatable("an object within a key is not translated; use its attributes")
        if issubclass(kind_of(one), list | tuple) and (row := s.branch(guard, snapshot, s, one)) is not NOTHING:
            for item in row.items:
                _require_total(s, item.value)


def sorted_row(s: State, iterable: Value, key: Value = None, reverse: Value = False) -> Row:
    if not isinstance(falling := truth(s, reverse), bool):
        raise Untranslatable("`reverse` must be a constant")
    row, keys = _keyed(s, iterable, key)
    if row.per_voter:
        ways = [
            item.value
            for item in distinct(split_up(item._replace(value=by) for item, by in zip(row.items, keys, strict=True)))
        ]
        if not all(map(numbers.is_number, ways)) and not all(type(way) is str for way in ways):
            raise Untranslatable("what is sorted for each voter must be a number or a name")
        return replace(row, order="any" if key is not None else "falling" if falling else "rising", source=None)
    by_value = key is None and _goes_by_value(row)
    if by_value and graph.for_panel() and (marks := _sorted_marks(row, falling=falling)):
        return marks
    return Row(arranged(row.items, _precedence(s, row, keys, falling=falling, by_value=by_value)))


def _sorted_marks(row: Row, *, falling: bool) -> Row | None:
    """By counting how many lie below each value, which does not depend on their order. None unless they are ints."""
    if not any(type(item.value) is graph.Node for item in row.items) or any(
        kind_of(x) is not int for _, x, _ in row.items
    ):
        return None
    sign = -1 if falling else 1
    marks = [(guard, graph.linear(((value, sign),))) for guard, value, _ in row.items]
    low, high = min(graph.bounds(x)[0] for _, x in marks), max(graph.bounds(x)[1] for _, x in marks)
    if high - low > _MOST_MARKS:
        return None
    below = {
        k: graph.how_many(and_(g, not_(graph.at_least(x, k))) for g, x in marks) for k in range(int(low), int(high) + 1)
    }

    def mark(index: int) -> Item:
        reached = graph.selected("max", ((graph.at_least(index, count), k) for k, count in below.items()))
        return Item(graph.at_least(length(row.items), index + 1), graph.linear(((reached, sign),)))

    return Row(tuple(map(mark, range(len(marks)))))


def extreme(s: State, *values: Value, highest: bool, key: Value = None, default: Value = NOTHING) -> Value:
    if not values or (values[1:] and default is not NOTHING):
        raise TypeError("these are not the arguments of min or max")
    row, keys = _keyed(s, values if values[1:] else values[0], key)
    some = s.given(exists(row.items))
    if default is NOTHING:
        s.require(some, ValueError("the sequence is empty"))
    best = s.branch(some, _best, s, row, keys, key is None and _goes_by_value(row), highest)
    return best if default is NOTHING else alive([(some, best), (not_(some), default)])


def _best(s: State, row: Row, keys: list[Value], by_value: bool, highest: bool) -> Value:
    if by_value:
        unordered = [item for item in split_up(row.items) if not _has_order(item.value)]
        if unordered:  # one stands for all that are the same, but Python compares them
            s.require(graph.at_least(1, length(unordered)), TypeError("these cannot be ordered"))
        row = Row(tuple(distinct(split_up(row.items))))
        if (found := _best_numbers(list(row.items), highest)) is not NOTHING:
            s.note(lambda: any_of(holds(s, item.guard, equal, item.value, found) for item in row.items))
            return found
    elif row.per_voter:
        return element(s, row, 0)  # which refuses: among equal keys, the first voter's wins
    by = [item.value for item in row.items] if by_value else keys
    before = _precedence(s, row, by, falling=highest, by_value=by_value)

    def leads(i: int) -> Truth:
        rivals = (or_(not_(other.guard), before(i, j)) for j, other in enumerate(row.items) if j != i)
        return and_(row.items[i].guard, all_of(rivals))

    cases = [(leads(i), item.value) for i, item in enumerate(row.items) if item.guard is not False]
    s.note(lambda: any_of(guard for guard, _ in cases))
    return alive(cases)


def _has_order(value: Value) -> bool:
    """Whether Python can compare two copies of it."""
    kind = kind_of(value)
    if not issubclass(kind, tuple | frozenset):
        return numbers.is_number(value) or value is UNKNOWN_TEXT or kind in (float, str)
    if type(value) is Row:
        parts = [item.value for item in value.items]
    else:
        parts = list(value.fields.values() if type(value) is Record else value)
    return all(is_plain(one) or _has_order(one) for part in parts for _, one in cases_of(part))


def _best_numbers(items: list[Item], highest: bool) -> Value:
    """The best of numbers, or of tuples of them, without a look at their order; NOTHING for other values."""
    values = [item.value for item in items]
    if all(type(value) is tuple and len(value) == len(values[0]) for value in values):
        best: list[Value] = []
        guards = [item.guard for item in items]
        for column in zip(*values, strict=True):
            best.append(_best_numbers(list(map(Item, guards, column)), highest))
            if best[-1] is NOTHING:
                return NOTHING
            pairs = ((value, best[-1]) if highest else (best[-1], value) for value in column)
            guards = [and_(guard, numbers.at_least(*pair)) for guard, pair in zip(guards, pairs, strict=True)]
        return tuple(best)
    if not all(map(numbers.is_number, values)):
        return NOTHING
    if all(map(numbers.is_truth, values)):
        wanted = any_of(and_(guard, value if highest else not_(value)) for guard, value, _ in items)
        return wanted if highest else not_(wanted)
    if all(item.guard is True and type(item.value) in (int, float, Fraction, bool) for item in items):
        return (max if highest else min)(values)
    try:
        tops, bottom, kind = numbers.under_guards(values)
    except Untranslatable:
        return NOTHING
    sign = 1 if highest else -1
    options = ((item.guard, graph.linear(((top, sign),))) for item, top in zip(items, tops, strict=True))
    return numbers.number(graph.linear(((graph.selected("max", options), sign),)), bottom, kind)
