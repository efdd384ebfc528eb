"""`functools.cache` and `lru_cache`. The function is run on each call, so it must make no difference how often."""

from collections.abc import Iterator
from dataclasses import fields

from sks_search.compiler.containers import kind_of, require_unchanged
from sks_search.compiler.functions import Function, Native, Partial
from sks_search.compiler.numbers import Quotient, is_number
from sks_search.compiler.objects import Instance
from sks_search.compiler.ownership import parts_of, reachable
from sks_search.compiler.refusals import Untranslatable
from sks_search.compiler.state import Cell, State
from sks_search.compiler.values import Record, Row, Value, cases_of
from sks_spec import Election


def cache(s: State, function: Value, /) -> Partial:
    """As the decorator of an inner function, which can read and change the variables around it."""
    first_call: list[int] = []
    s.made.append(Partial)

    def run(s: State, function: Value, /, *arguments: Value, **keywords: Value) -> Value:
        first_call.extend(() if first_call else [s.now()])
        with s.watching() as watch:
            value = cached_call(s, function, arguments, keywords)
        given = (x for x in parts_of(value) if type(x) is not Cell or (x.origin.voter and x.origin.time < watch.since))
        if s.voters and any(given):  # one pass stands for many voters, who would all get the first's
            raise Untranslatable("a cached function gives every voter the same object; drop the cache")
        if watch.changed:
            raise Untranslatable("a cached function changes something; drop the cache")
        require_unchanged(s, watch.reads, first_call[0], "what a cached function reads has changed; drop the cache")
        return value

    return Partial(Native(run), (function,))


def lru_cache(s: State, maxsize: Value = None, typed: Value = False) -> Value:
    return Native(cache) if maxsize is None or type(maxsize) is int else cache(s, maxsize)


def cached_call(s: State, function: Value, arguments: tuple[Value, ...], keywords: dict[str, Value]) -> Value:
    """What a cached function returns is shared between calls, so it must not change. It is also what
    a later call with equal arguments gets, so those must be the same in every way."""
    for place, value in (*enumerate(arguments), *keywords.items()):
        if type(value) is Partial or any(parts_of(value)):
            raise Untranslatable("a cached function takes only values that cannot change")
        for where, kind in _equal_kinds(value, (function, place)):
            if s.cached_kinds.setdefault(where, kind) != kind:
                raise Untranslatable("a cache takes 1, 1.0 and True for one key; call the function with one type")
    start, earlier, value = s.now(), len(s.made), s.call(function, *arguments, **keywords)
    s.sealed.append(range(start, s.now()))
    if s.backdated and any(parts_of(value)):
        raise Untranslatable("a defaultdict shares what a cached function returns among its keys; drop the cache")
    if s.made[earlier:] and any(type(part) in (Instance, Function, Partial) for part in reachable(value)):
        raise Untranslatable("a cached function returns one object again and again; keep the objects in a dict")
    return value


def _equal_kinds(value: Value, place: tuple[object, ...]) -> Iterator[tuple[tuple[object, ...], object]]:
    """The type of each part of a value that can equal one of another type, with where that part is."""
    for _, one in cases_of(value):
        kind, parts = kind_of(one), list[tuple[object, Value]]()
        if is_number(one):
            yield (*place, "number"), one.kind if type(one) is Quotient else kind
            if kind is float and one == 0:
                yield (*place, "zero"), str(one)
        elif type(one) is Row:  # any of its items may be at any index
            yield (*place, kind.__name__), kind
            parts = [(index, item.value) for index in range(len(one.items)) for item in one.items]
        elif issubclass(kind, tuple) and type(one) in (tuple, Record):
            yield (*place, "tuple"), kind
            parts = list(enumerate(one if type(one) is tuple else one.fields.values()))
        elif type(one) is Record and kind is not Election:
            if kind.__hash__ is None:
                raise TypeError(f"a {kind.__name__} is not hashable")
            own = getattr(getattr(kind.__eq__, "__code__", None), "co_filename", "<")[0] != "<"
            if own or not all(field.compare for field in fields(kind)):
                raise Untranslatable("a cache takes objects that are equal for one key, and these may still differ")
            parts = list(one.fields.items())
        for name, part in parts:
            yield from _equal_kinds(part, (*place, name))
