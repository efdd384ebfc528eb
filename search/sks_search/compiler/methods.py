"""The methods of lists, tuples, sets and dicts."""

import operator
from collections import Counter, defaultdict
from collections.abc import Callable
from functools import partial

from sks_search.compiler import prelude
from sks_search.compiler.comparisons import contains, equal, holds
from sks_search.compiler.containers import (
    SETS,
    List,
    Table,
    View,
    celled,
    discard,
    each_constant,
    extend,
    has_key,
    insert,
    kind_of,
    new_table,
    slot,
    snapshot,
)
from sks_search.compiler.functions import Native, Partial
from sks_search.compiler.graph import Truth, and_, any_of, at_least, equals, how_many, not_, or_, plus, when
from sks_search.compiler.numbers import whole
from sks_search.compiler.objects import is_object
from sks_search.compiler.operators import concatenated, made, subscript
from sks_search.compiler.refusals import Untranslatable
from sks_search.compiler.sequences import backwards, comes_first, element, in_order, indexed, sliced
from sks_search.compiler.sorting import sorted_row
from sks_search.compiler.state import State, alive
from sks_search.compiler.values import Row, Value, cases_of, is_plain, length, row_of


def _first_match(s: State, row: Row, value: Value) -> list[Truth]:
    """For each item of a row whose order is known, that it is the first which equals the value."""
    matches = [holds(s, guard, equal, item, value) for guard, item, _ in row.items]
    s.require(any_of(matches), ValueError("the value is not there"))
    names = [item.value for item in row.items]
    by_name = all(type(name) is str for name in names) and not any(is_object(one) for _, one in cases_of(value))
    if by_name and len(set(names)) == len(names):
        return matches
    earlier = (
        [comes_first(s, row, j, i, match) for j, match in enumerate(matches) if j != i] for i in range(len(names))
    )
    return [and_(match, not_(any_of(others))) for match, others in zip(matches, earlier, strict=True)]


def _index(s: State, sequence: Value, value: Value, /) -> Value:
    if is_plain(sequence) and is_plain(value):
        return sequence.index(value)
    if (row := snapshot(s, sequence)).turns:
        firsts, places = _first_match(s, row, value), indexed(s, row)[1]
        return alive(list(zip(firsts, places, strict=True)))
    found: Truth = False
    passed = []
    for guard, item, _ in in_order(s, row):
        found = or_(found, holds(s, guard, equal, item, value))
        passed.append(and_(guard, not_(found)))
    s.require(found, ValueError("the value is not there"))
    return how_many(passed)


def _refill(s: State, target: List, row: Row) -> None:
    s.write(target.shape, Row(celled(s, row.items), list, row.order, turns=row.turns))


def _extend(s: State, target: List, values: Value, /) -> None:
    with s.watching() as watch:
        row = snapshot(s, values)
    if target.shape in watch.reads and row.kind is not list:
        raise Untranslatable("this generator reads the list while that grows; use a for statement")
    extend(s, target, row)


def _sort(s: State, target: List, /, **options: Value) -> None:
    """Python empties the list while it sorts."""
    row = snapshot(s, target)
    with s.watching() as watch:
        row = sorted_row(s, row, **options)
    if target.shape in {*watch.reads, *watch.changed}:
        raise Untranslatable("the key uses the list that is being sorted; use sorted()")
    _refill(s, target, row)


def _in_known_order(s: State, target: List) -> Row:
    """Its items, once an order that was open has been taken."""
    row = snapshot(s, target)
    if row.turns or (row.order == "fixed" and not row.per_voter):
        return row
    _refill(s, target, Row(in_order(s, row)))
    return snapshot(s, target)


def _strike(s: State, target: List, struck: list[Truth]) -> None:
    """The items keep their cells, so that the list stays as short when branches merge."""

    def without(shape: Row, guard: Truth = True) -> Row:
        pairs = zip(shape.items, struck, strict=True)
        return shape.with_items(item._replace(guard=and_(item.guard, not_(and_(guard, out)))) for item, out in pairs)

    shorter = without(snapshot(s, s.read(target.shape)))
    if not s.amend(target.shape, shorter, lambda shape: type(shape) is Row, without):
        s.write(target.shape, shorter)


def _pop(s: State, target: List, index: Value = -1, /) -> Value:
    row = _in_known_order(s, target)
    value, at = element(s, row, index), plus(whole(index), when(not_(at_least(whole(index), 0)), length(row.items)))
    places = indexed(s, row)[1] if row.turns else [length(row.items[:i]) for i in range(len(row.items))]
    _strike(s, target, [equals(place, at) for place in places])
    return value


def _remove(s: State, target: List, value: Value, /) -> None:
    """Names can be removed in any order, so a loop whose order is open may leave that until its end."""
    if type(value) is str and not s.voters and s.can_defer(target.shape):
        s.defer("remove", target.shape, partial(_remove_name, s, target, value))
    else:
        _strike(s, target, _first_match(s, _in_known_order(s, target), value))


def _remove_name(s: State, target: List, name: str) -> None:
    if any(is_object(one) for item in snapshot(s, target).items for _, one in cases_of(item.value)):
        raise Untranslatable("a name is removed from a list of objects; remove the object")
    _remove(s, target, name)


def replace_slice(s: State, target: Value, cut: slice, values: Value) -> None:
    def of(one: Value) -> None:
        if type(one) is not List or cut.step is not None:
            raise Untranslatable("only a slice of a list, without a step, can be changed; build a new one")
        row, nothing = snapshot(s, one), Row(())
        head = nothing if cut.start is None else sliced(s, row, slice(cut.start))
        tail = nothing if cut.stop is None else sliced(s, row, slice(cut.stop, None))
        s.require(at_least(length(row.items), length(head.items + tail.items)), "this slice ends before it starts")
        _refill(s, one, concatenated([head, new, tail]))

    new = snapshot(s, values)
    s.each_case(target, of)


def _insert(s: State, target: List, index: Value, value: Value, /) -> None:
    row = Row(in_order(s, snapshot(s, target)))
    head, tail = sliced(s, row, slice(whole(index))), sliced(s, row, slice(whole(index), None))
    _refill(s, target, concatenated([head, row_of([value]), tail]))


def _copy(s: State, original: Value) -> Value:
    if kind_of(original) in (list, *SETS):
        return made(s, kind_of(original), snapshot(s, original))
    copy = new_table(s, original.kind, original.factory)
    s.call(prelude.update_dict, copy, original)
    return copy


def _get(s: State, table: Table, key: Value, default: Value = None, /) -> Value:
    def of(constant: Value) -> Value:
        present = s.given(has_key(s, table, constant))
        return alive([(present, s.branch(present, s.read, slot(s, table, constant).value)), (not_(present), default)])

    return each_constant(s, key, of)


def _clear(s: State, table: Table) -> None:
    s.read(table.shape)
    for key in list(table.filled):
        discard(s, table, key)


def _by_key(change: Callable[[State, Table, Value], object]) -> Callable[..., None]:
    def method(s: State, table: Table, key: Value, /) -> None:
        def at(constant: Value) -> None:
            change(s, table, constant)

        each_constant(s, key, at)

    return method


def delete(s: State, collection: Value, index: Value) -> None:
    def of(one: Value) -> None:
        if type(index) is slice:
            replace_slice(s, one, index, ())
        elif type(one) is List:
            _pop(s, one, index)
        elif type(one) is Table and one.kind is not set:
            s.require(one.kind is Counter or contains(s, one, index), KeyError("the key is not there"))
            _by_key(discard)(s, one, index)
        else:
            raise Untranslatable("only items of a list or dict can be deleted; build a new one")

    s.each_case(collection, of)


def _natives(**methods: Callable[..., Value]) -> dict[str, Value]:
    return {name: Native(method) for name, method in methods.items()}


def _from_prelude(*names: str) -> dict[str, Value]:
    return {name: getattr(prelude, name) for name in names}


_SEQUENCE = _natives(index=_index, __getitem__=subscript, __contains__=contains) | _from_prelude("count")
_LIST = _natives(
    append=lambda s, target, value, /: extend(s, target, row_of([value])),
    extend=_extend,
    pop=_pop,
    insert=_insert,
    copy=_copy,
    clear=lambda s, target: _refill(s, target, Row(())),
    reverse=lambda s, target: _refill(s, target, backwards(snapshot(s, target))),
    sort=_sort,
    remove=_remove,
)
_FROZEN = _natives(copy=_copy, __contains__=contains) | _from_prelude(
    "intersection", "difference", "symmetric_difference", "issubset", "issuperset", "isdisjoint"
)
_FROZEN["union"] = Native(lambda s, first, others: s.call(prelude.union, first, others), gathers=True)
_SET = (
    _natives(add=_by_key(insert), discard=_by_key(discard), clear=_clear)
    | _from_prelude("difference_update", "intersection_update", "symmetric_difference_update")
    | {"update": prelude.update_set, "remove": prelude.remove_member, "pop": prelude.pop_member}
)
_DICT = (
    _natives(get=_get, copy=_copy, clear=_clear, __getitem__=subscript, __contains__=contains)
    | {part: Native(partial(lambda part, s, table: View(table, part), part)) for part in ("keys", "values", "items")}
    | {"update": prelude.update_dict, "pop": prelude.pop_key, "setdefault": prelude.setdefault}
)
_COUNTER = _DICT | _from_prelude("most_common", "total") | {"update": prelude.update_counter}
_OF_ROWS: dict[type, dict[str, Value]] = {tuple: _SEQUENCE, set: _FROZEN, frozenset: _FROZEN}
_OF_CONTAINERS: dict[type, dict[str, Value]] = {
    list: _SEQUENCE | _LIST,
    set: _FROZEN | _SET,
    dict: _DICT,
    defaultdict: _DICT,
    Counter: _COUNTER,
}

_IN_PLACE: dict[tuple[type, Value], str] = {
    (list, operator.add): "extend",
    (dict, operator.or_): "update",
    (set, operator.or_): "update",
    (set, operator.sub): "difference_update",
    (set, operator.and_): "intersection_update",
    (set, operator.xor): "symmetric_difference_update",
}


def method(collection: Value, name: str) -> Partial:
    known = (_OF_CONTAINERS if type(collection) in (List, Table) else _OF_ROWS).get(kind_of(collection), {})
    if name not in known:
        raise Untranslatable(f"`{name}` is not translated for this collection; it has {', '.join(sorted(known))}")
    return Partial(known[name], (collection,))


def change_in_place(s: State, how: Value, collection: Value, other: Value) -> Value:
    """`+=` and the like, on a list, set or dict."""
    name = _IN_PLACE.get((kind_of(collection), how))
    if name is None:
        raise Untranslatable("this change in place is not translated; write x = x ... instead")
    if kind_of(collection) is set:
        s.each_case(other, lambda one: s.require(kind_of(one) in SETS, TypeError("both sides must be sets")))
    s.call(method(collection, name), other)
    return collection
