"""What a value holds that can change."""

from collections.abc import Callable, Iterator

from sks_search.compiler.containers import Lazy, List, Table, View
from sks_search.compiler.functions import Function, Partial
from sks_search.compiler.objects import Instance
from sks_search.compiler.state import Cell
from sks_search.compiler.values import Cases, Record, Row, Value


def reachable(value: Value, enters: Callable[[Value], bool] = lambda _: True) -> Iterator[Value]:
    """The value, and all that it has led to on any path."""
    waiting, seen = [value], set[int]()
    while waiting:
        if id(one := waiting.pop()) not in seen:
            seen.add(id(one))
            waiting += _inside(one) if enters(one) else ()
            yield one


def parts_of(value: Value) -> Iterator[Cell | Function | Lazy]:
    """Its cells; and the functions and iterators, which can lead further."""
    return (one for one in reachable(value) if type(one) in (Cell, Function, Lazy))


def _inside(value: Value) -> list[Value]:
    match value:
        case Cell():
            return [held for _, _, held in value.log]
        case List():
            return [value.shape]
        case Table():
            return [value.shape, *value.filled, *(cell for slot in value.slots.values() for cell in slot)]
        case Instance():
            return [value.birth, *value.attributes.values()]
        case View():
            return [value.table]
        case Lazy():
            return [value.used]
        case Row():
            return [item.value for item in value.items]
        case Cases():
            return [case for _, case in value.cases]
        case Record():
            return list(value.fields.values())
        case Partial():
            return [value.function, *value.arguments, *value.keywords.values()]
    return list(value) if type(value) is tuple else []


def belongs_to_a_voter(value: Value) -> bool:
    """Whether it may hold something that stands for one copy for each voter who casts a ranking."""
    return any(type(part) is not Cell or part.origin.voter for part in parts_of(value))
