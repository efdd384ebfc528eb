"""`copy.copy` and `copy.deepcopy`."""

from dataclasses import replace
from types import FunctionType

from sks_search.compiler.classes import class_default
from sks_search.compiler.containers import DICTS, SETS, List, Slot, Table, kind_of
from sks_search.compiler.functions import Function
from sks_search.compiler.methods import method
from sks_search.compiler.numbers import is_number
from sks_search.compiler.objects import Instance, defined, is_object
from sks_search.compiler.refusals import VOTER_ORDER, Untranslatable
from sks_search.compiler.state import Cell, State
from sks_search.compiler.values import Cases, Opaque, Record, Row, Value, is_plain
from sks_spec import Election

_HOOKS = ("__copy__", "__deepcopy__", "__reduce__", "__reduce_ex__", "__getstate__", "__setstate__", "__getnewargs__")


def shallow_copy(s: State, value: Value, /) -> Value:
    def of(one: Value) -> Value:
        if kind_of(one) in (list, *SETS, *DICTS):
            return s.call(method(one, "copy"))
        return _Copier(s, deep=False).copy(one)

    return s.each_case(value, of)


def deep_copy(s: State, value: Value, /) -> Value:
    return s.each_case(value, _Copier(s, deep=True).copy)


class _Copier:
    """A cell is copied with its whole log, so the copy is right on every path. What was shared is shared again."""

    def __init__(self, s: State, *, deep: bool) -> None:
        self.s, self.deep = s, deep
        self.copies: dict[int, Value] = {}
        self.cached_calls: set[range] = set()

    def copy(self, value: Value) -> Value:
        if id(value) in self.copies:
            return self.copies[id(value)]
        if is_plain(value) or is_number(value) or type(value) in (Opaque, Function, FunctionType, type, range):
            return value
        if is_object(value) and any(defined(value, hook) for hook in _HOOKS):
            raise Untranslatable(f"{value.kind.__name__} has its own way to be copied; make the copy yourself")
        if type(value) is Instance:
            return self._instance(value)
        if type(value) in (List, Table):
            return self._list(value) if type(value) is List else self._table(value)
        return self._unchanging(value)

    def _part(self, value: Value) -> Value:
        return self.copy(value) if self.deep else value

    def _unchanging(self, value: Value) -> Value:
        match value:
            case Cell():
                return self._filled(self._blank(value), value)
            case Cases():
                return Cases(tuple((guard, self.copy(one)) for guard, one in value.cases))
            case Row() if value.per_voter and self.s.voters:
                raise Untranslatable(VOTER_ORDER)
            case Row():
                items = tuple(item._replace(value=self._part(item.value)) for item in value.items)
                return replace(value, items=items, source=None)
            case Record() if value.kind is Election:
                return value
            case Record():
                return replace(value, fields={name: self._part(part) for name, part in value.fields.items()})
            case tuple() if type(value) is tuple:
                return tuple(map(self._part, value))
        raise Untranslatable("only numbers, names, collections and objects that the function has made can be copied")

    def _blank(self, cell: Cell) -> Cell:
        """Outside a loop over the voters, the copy of what each of them has is again each one's own."""
        origin = self.s.origin()
        self.s.read(cell)
        self._require_unshared(cell)
        self.copies[id(cell)] = blank = Cell(
            origin if self.s.voters else origin._replace(voter=cell.origin.voter), None, cell.role
        )
        return blank

    def _require_unshared(self, cell: Cell) -> None:
        """What two calls of a cached function have returned may be one object in Python, and so one in the copy."""
        if call := next((times for times in self.s.sealed[1:] if cell.origin.time in times), None):
            self.cached_calls.add(call)
            if len(self.cached_calls) > 1 or (cell.origin.voter and not self.s.voters):
                raise Untranslatable("this copies what a cached function may have returned twice; drop the cache")

    def _filled(self, blank: Cell, cell: Cell, kept: Value = None) -> Cell:
        entries = ((path, value if value is kept else self._part(value)) for _, path, value in cell.log)
        blank.log = tuple((blank.origin.time, path, value) for path, value in entries)
        return blank

    def _list(self, original: List) -> List:
        self.copies[id(original)] = copy = List(self._blank(original.shape))
        self._filled(copy.shape, original.shape)
        return copy

    def _table(self, original: Table) -> Table:
        copy = replace(original, shape=self.copy(original.shape), slots={}, filled={}, stamps=None)
        self.copies[id(original)] = copy
        copy.slots = {self.copy(key): Slot(*map(self.copy, slot)) for key, slot in original.slots.items()}
        copy.filled = {self.copy(key): spelling for key, spelling in original.filled.items()}
        if original.stamps is not None:
            copy.stamps = {self.copy(key): self.copy(cell) for key, cell in original.stamps.items()}
        return copy

    def _instance(self, original: Instance) -> Instance:
        """What it only has from its class stays the class's."""
        self.s.made.append(original.kind)
        self.copies[id(original)] = copy = Instance(original.kind, self._blank(original.birth))
        for name, cell in original.attributes.items():
            copy.attributes[name] = self._filled(self._blank(cell), cell, class_default(self.s, original, name))
        return copy
