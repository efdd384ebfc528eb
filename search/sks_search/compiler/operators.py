"""Arithmetic, the operations of sets, and subscripts."""

import operator
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from sks_search.compiler import graph, numbers, prelude
from sks_search.compiler.comparisons import among, holds
from sks_search.compiler.containers import (
    MAX_LENGTH,
    SETS,
    List,
    Table,
    Unlisted,
    View,
    each_constant,
    fill,
    has_key,
    imported,
    insert,
    kind_of,
    new_list,
    new_table,
    new_tuple,
    possible,
    slot,
    snapshot,
)
from sks_search.compiler.graph import and_, not_, or_
from sks_search.compiler.numbers import is_number, is_truth, whole
from sks_search.compiler.objects import is_object, special
from sks_search.compiler.refusals import Untranslatable
from sks_search.compiler.sequences import element, lined_up, sliced
from sks_search.compiler.state import Cell, State
from sks_search.compiler.values import (
    UNKNOWN_TEXT,
    Cases,
    Item,
    Opaque,
    Record,
    Row,
    Value,
    cases_of,
    distinct,
    is_plain,
    require_text,
)

Operator = Callable[[Any, Any], Any]
SET_OPERATORS = (operator.or_, operator.and_, operator.sub, operator.xor)


def made(s: State, kind: type, row: Row) -> Value:
    """A new list, tuple, set or frozenset."""
    if kind not in SETS:
        return new_list(s, row) if kind is list else new_tuple(row)
    try:
        members = distinct(Item(and_(g, h), key, cast) for g, x, cast in row.items for h, key in _members(g, x))
    except Unlisted:  # a set of counts; it cannot be changed
        members = []
        for guard, value, _ in distinct(row.items):
            _require_told_apart(value)
            members.append(Item(and_(guard, not_(holds(s, guard, among, Row(tuple(members)), value))), value))
        return Row(tuple(members), kind, "any")
    keys: dict[Any, graph.Truth] = {}
    table = new_table(s, set)
    for guard, key, _ in members:
        keys[key] = or_(keys.get(key, False), guard)
        fill(table, key)
    if kind is frozenset:
        return Row(tuple(Item(guard, imported(s, key)) for key, guard in keys.items()), kind, "any")
    for key, guard in keys.items():
        slot(s, table, key).present.log = ((table.shape.origin.time, frozenset(), guard),)
    return table


def _require_told_apart(value: Value) -> None:
    """One item may stand for several values, which must then be one member of a set."""
    for _, one in cases_of(value):
        if type(one) is Opaque:
            raise one.error
        if type(one) is tuple:
            parts = list(one)
        elif type(one) is Record and issubclass(one.kind, tuple):
            parts = list(one.fields.values())
        elif type(one) is Row and one.kind in (tuple, frozenset):
            parts = [item.value for item in one.items]
        elif is_plain(one) or is_number(one):
            continue
        else:
            raise Untranslatable("a set can hold only numbers, names, and tuples or frozensets of those")
        for part in parts:
            _require_told_apart(part)


def _members(guard: graph.Truth, value: Value) -> list[tuple[graph.Truth, Any]]:
    return [] if guard is False else possible(value)


def _as_one(s: State, value: Value) -> Value:
    """Several collections of one kind, as one that is only read."""
    kinds = {kind_of(one) for _, one in cases_of(value)}
    return snapshot(s, value) if type(value) is Cases and kinds in ({set}, {list}) else value


def binary(s: State, how: Operator, left: Value, right: Value) -> Value:
    if how is operator.add and any(one is UNKNOWN_TEXT for side in (left, right) for _, one in cases_of(side)):
        require_text(left)
        require_text(right)
        return UNKNOWN_TEXT
    left, right = _as_one(s, left), _as_one(s, right)
    return s.each_case(left, lambda one: s.each_case(right, lambda two: _binary(s, how, one, two)))


def _binary(s: State, how: Operator, left: Value, right: Value) -> Value:
    if is_plain(left) and is_plain(right):
        return imported(s, how(left, right))
    if is_number(left) and is_number(right):
        return _arithmetic(s, how, left, right)
    kinds = [set if type(one) is View and one.part != "values" else kind_of(one) for one in (left, right)]
    if how in SET_OPERATORS and set(kinds) <= set(SETS):
        ours, theirs = snapshot(s, left), snapshot(s, right)
        return made(s, set if View in (type(left), type(right)) else kinds[0], combined(s, how, ours, theirs))
    if how is operator.add and kinds[0] is kinds[1] in (list, tuple):
        return made(s, kinds[0], concatenated([snapshot(s, left), snapshot(s, right)]))
    if how is operator.mul and {list, tuple} & set(kinds):
        sequence, times = (left, right) if kinds[0] in (list, tuple) else (right, left)
        row = snapshot(s, sequence)
        if graph.bounds(whole(times))[1] > MAX_LENGTH:
            raise Untranslatable("a list can be repeated only a few times; keep a count instead")
        return each_constant(s, times, lambda k: made(s, kind_of(sequence), concatenated([row] * k)))
    if how is operator.or_ and kinds == [dict, dict]:
        return s.call(prelude.united, left, right)
    raise Untranslatable("this operator is translated for finite numbers, sets, lists and tuples only")


def concatenated(rows: list[Row]) -> Row:
    if len(filled := [row for row in rows if row.items]) == 1 and filled[0].turns:
        return replace(filled[0], kind=tuple)
    rows = list(map(lined_up, rows))
    ordered = all(row.order == "fixed" for row in rows)
    return Row(tuple(item for row in rows for item in row.items), tuple, "fixed" if ordered else "any")


def combined(s: State, how: Operator, ours: Row, theirs: Row) -> Row:
    def filtered(row: Row, other: Row, *, inside: bool) -> list[Item]:
        found = ((item, holds(s, item.guard, among, other, item.value)) for item in row.items)
        return [item._replace(guard=there if inside else and_(item.guard, not_(there))) for item, there in found]

    if how is operator.or_:
        return concatenated([ours, theirs])
    items = filtered(ours, theirs, inside=how is operator.and_)
    return Row(tuple(items + (filtered(theirs, ours, inside=False) if how is operator.xor else [])))


def _arithmetic(s: State, how: Operator, left: Value, right: Value) -> Value:
    if how in (operator.add, operator.sub):
        return numbers.added(left, right if how is operator.add else numbers.negated(right))
    if how is operator.mul:
        return numbers.multiplied(left, right)
    if how is operator.truediv:
        return quotient(s, left, right)
    if how in (operator.floordiv, operator.mod):
        floor = numbers.floored(quotient(s, whole(left), whole(right), exactly=True))
        return (
            floor
            if how is operator.floordiv
            else numbers.added(left, numbers.multiplied(floor, numbers.negated(right)))
        )
    if is_truth(left) and is_truth(right) and how in SET_OPERATORS:
        both, either = and_(left, right), or_(left, right)
        return both if how is operator.and_ else either if how is operator.or_ else and_(either, not_(both))
    return each_constant(s, (left, right), lambda pair: imported(s, how(*pair)))


def quotient(s: State, left: Value, right: Value, *, exactly: bool = False) -> Value:
    if is_plain(right) and right < 0:
        left, right = numbers.negated(left), -right
    s.require(not_(numbers.at_least(0, right)), "the divisor must be positive")
    if type(right) is graph.Node and graph.is_finite(whole(right)) and graph.is_finite(numbers.quotient(left).top):
        divisors = (
            (guard, k) for guard, k in graph.values_of(whole(right)) if k > 0
        )  # so that voters can add these up
        return s.each(divisors, lambda k: numbers.divided(left, k, exactly=exactly))
    return numbers.divided(left, right, exactly=exactly)


def subscript(s: State, collection: Value, index: Value) -> Value:
    def is_dict(one: Value) -> bool:
        return type(one) is Table and one.kind is not set

    def under(key: Value) -> Value:
        return s.each_case(collection, lambda one: s.read(entry(s, one, key)))

    def of(one: Value) -> Value:
        if is_dict(one):
            return each_constant(s, index, lambda key: s.read(entry(s, one, key)))
        if is_object(one) and type(index) is not slice:
            return special(s, one, "__getitem__", index)
        if type(one) in (str, range) or (type(one) is tuple and type(index) is int):
            parts = (index.start, index.stop, index.step) if type(index) is slice else index
            return each_constant(s, parts, lambda at: one[slice(*at) if type(index) is slice else at])
        kind = tuple if type(one) is Record and issubclass(one.kind, tuple) else kind_of(one)
        if kind not in (list, tuple):
            raise Untranslatable("only a list, tuple, dict, range or string takes a subscript")
        if type(index) is slice:
            return made(s, kind, sliced(s, snapshot(s, one), index))
        if type(one) is List and (shape := snapshot(s, s.read(one.shape))).order == "fixed":  # read only that cell
            return s.each_case(s.each_case(index, lambda at: element(s, shape, at)), s.read)
        return s.each_case(index, lambda at: element(s, snapshot(s, one), at))

    if all(is_dict(one) for _, one in cases_of(collection)):  # many subscripts then share what each key holds
        return each_constant(s, index, under)
    return s.each_case(collection, of)


def entry(s: State, table: Table, key: Value) -> Cell:
    """The cell that `table[key]` reads."""
    if table.factory:
        insert(s, table, key)
    elif table.kind is not Counter:
        s.require(has_key(s, table, key), KeyError(key))
    return slot(s, table, key).value


def with_cell(s: State, collection: Value, index: Value, action: Callable[[Cell], None], *, read: bool) -> None:
    """Act on the cell that an assignment to `collection[index]` changes; it may `read` it first."""

    def of(one: Value) -> None:
        if type(one) is Table and one.kind is not set:

            def at(key: Value) -> None:
                if read:
                    entry(s, one, key)
                action(insert(s, one, key).value)

            each_constant(s, index, at)
        elif type(one) is List and type(index) is not slice:
            shape = snapshot(s, s.read(one.shape))
            if shape.per_voter:
                raise Untranslatable("a list with an item for each voter cannot be changed by index")
            s.each_case(s.each_case(index, lambda at: element(s, shape, at)), action)
        else:
            raise Untranslatable("only one item of a list or dict can be assigned to; build a new one")

    s.each_case(collection, of)
