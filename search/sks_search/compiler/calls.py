"""Calls and attributes, of the compiler's own values and of objects from outside the function."""

import functools
import inspect
import sys
from collections.abc import Iterator
from dataclasses import MISSING, fields, is_dataclass
from types import (
    BuiltinMethodType,
    FunctionType,
    MemberDescriptorType,
    MethodDescriptorType,
    MethodType,
    ModuleType,
)

from sks_search.compiler import election
from sks_search.compiler.containers import List, Table, imported, is_plain_named_tuple, kind_of
from sks_search.compiler.functions import Function, Home, Native, Partial
from sks_search.compiler.library import LIBRARY, joined, on_constants
from sks_search.compiler.methods import method
from sks_search.compiler.numbers import Quotient, is_number
from sks_search.compiler.ownership import parts_of
from sks_search.compiler.refusals import Place, Untranslatable
from sks_search.compiler.source import definition
from sks_search.compiler.state import State
from sks_search.compiler.values import Record, Row, Value, cases_of, is_plain, row_of
from sks_spec import Election

_CACHED = type(functools.cache(len))


class Calls(State):
    def __init__(self, place: Place, shuffled: set[Place], *, choosing: bool) -> None:
        super().__init__(place, shuffled, choosing=choosing)
        self._imports: dict[int, tuple[object, Value]] = {}
        self._functions: dict[FunctionType, Function] = {}
        self._cached_kinds: dict[tuple[object, ...], object] = {}

    def run(self, function: Function, arguments: tuple[Value, ...], keywords: dict[str, Value]) -> Value:
        raise NotImplementedError

    def outside(self, value: object) -> Value:
        if id(value) not in self._imports:
            self._imports[id(value)] = value, imported(self, value)
        return self._imports[id(value)][1]

    def call(self, function: Value, /, *arguments: Value, **keywords: Value) -> Value:
        return self.each_case(function, lambda one: self._call(one, arguments, keywords))

    def _call(self, function: Value, arguments: tuple[Value, ...], keywords: dict[str, Value]) -> Value:
        kind = type(function)
        if kind is Function:
            return self.run(function, arguments, keywords)
        if kind is Native:
            given = (arguments[0], row_of(arguments[1:])) if function.gathers else arguments
            return function.run(self, *given, **keywords)
        if kind is Partial:
            return self.call(function.function, *function.arguments, *arguments, **function.keywords | keywords)
        if kind is _CACHED:
            return self._cached(function.__wrapped__, arguments, keywords)
        if kind in (FunctionType, BuiltinMethodType) or isinstance(function, type):
            if function in LIBRARY:
                return self._call(LIBRARY[function], arguments, keywords)
            if isinstance(function, type):
                return self._record(function, arguments, keywords)
        if kind is MethodDescriptorType and arguments:  # such as set.union
            for _, receiver in cases_of(arguments[0]):
                if kind_of(receiver) is not function.__objclass__:
                    raise Untranslatable("this is the method of another type; call the value's own")
            return self.call(self.attribute(arguments[0], function.__name__), *arguments[1:], **keywords)
        return self.call(self._unwrapped(function), *arguments, **keywords)

    def _unwrapped(self, function: Value) -> Value:
        kind = type(function)
        if kind is FunctionType and (function.__module__ or "").partition(".")[0] not in sys.stdlib_module_names:
            if function not in self._functions:
                code, values = function.__code__, function.__defaults__ or ()
                defaults = dict(zip(code.co_varnames[: code.co_argcount][::-1], values[::-1], strict=False))
                defaults |= function.__kwdefaults__ or {}
                defaults = {name: self.outside(value) for name, value in defaults.items()}
                file, node = definition(function)
                self._functions[function] = Function(node, defaults, Home(function, file))
            return self._functions[function]
        if kind is functools.partial:
            keywords = {name: self.outside(value) for name, value in function.keywords.items()}
            return Partial(function.func, tuple(map(self.outside, function.args)), keywords)
        if kind is MethodType:
            return Partial(function.__func__, (self.outside(function.__self__),))
        if kind not in (Record, FunctionType) and type(inspect.getattr_static(kind, "__call__", None)) is FunctionType:
            return Partial(kind.__call__, (function,))
        raise _foreign(function)

    def _cached(self, function: Value, arguments: tuple[Value, ...], keywords: dict[str, Value]) -> Value:
        """What a cached function returns is shared between calls, so it must not change. It is also what
        a later call with equal arguments gets, so those must be the same in every way."""
        for place, value in (*enumerate(arguments), *keywords.items()):
            if type(value) is Partial or any(parts_of(value)):
                raise Untranslatable("a cached function takes only values that cannot change")
            for where, kind in _equal_kinds(value, (function, place)):
                if self._cached_kinds.setdefault(where, kind) != kind:
                    raise Untranslatable("a cache takes 1, 1.0 and True for one key; call the function with one type")
        start, value = self.now(), self.call(function, *arguments, **keywords)
        self.sealed.append(range(start, self.now()))
        return value

    def _record(self, kind: Value, arguments: tuple[Value, ...], keywords: dict[str, Value]) -> Record:
        if kind is Election:
            return election.new_election(self, *arguments, **keywords)
        if issubclass(kind, tuple):
            plain = is_plain_named_tuple(kind)
        else:
            plain = is_dataclass(kind) and not hasattr(kind, "__post_init__") and kind.__new__ is object.__new__
            plain = plain and type(kind.__init__) is FunctionType and kind.__init__.__code__.co_filename[0] == "<"
            plain = plain and all(one.init and one.default_factory is MISSING for one in fields(kind))
            plain = plain and (kind.__dataclass_params__.frozen or kind.__setattr__ is object.__setattr__)
            plain = plain and not any(isinstance(getattr(kind, one.name, None), property) for one in fields(kind))
        if not plain:
            raise _foreign(kind)
        signature = inspect.signature(kind)
        given = signature.bind(*arguments, **keywords).arguments
        return Record(
            kind, {n: given[n] if n in given else self.outside(p.default) for n, p in signature.parameters.items()}
        )

    def attribute(self, value: Value, name: str) -> Value:
        return self.each_case(value, lambda one: self._attribute(one, name))

    def _attribute(self, value: Value, name: str) -> Value:
        kind = type(value)
        if kind in (List, Table, Row, tuple):
            return method(value, name)
        if kind is Record and value.kind is Election:
            return election.member(self, value, name)
        if kind is Record and name in value.fields:
            return value.fields[name]
        if kind is Record and name == "_replace" and is_plain_named_tuple(value.kind):
            return Native(lambda s, /, **changes: self._record(value.kind, (), value.fields | changes))
        if kind is str:
            return Native(
                functools.partial(joined, value)
                if name == "join"
                else functools.partial(on_constants, getattr(value, name))
            )
        if is_plain(value) or isinstance(value, ModuleType | type):
            return self.outside(getattr(value, name))
        owner = value.kind if kind is Record else kind
        if owner.__module__.startswith(__package__) or type(owner.__getattribute__) is FunctionType:
            raise Untranslatable(f"`{name}` is not translated for this value")
        found = inspect.getattr_static(owner if kind is Record else value, name)
        if found is not inspect.getattr_static(owner, name, None) or not hasattr(found, "__get__"):
            return self.outside(found)
        if type(found) in (FunctionType, staticmethod):
            return Partial(found, (value,)) if type(found) is FunctionType else found.__func__
        if type(found) is property:
            return self.call(found.fget, value)
        if type(found) is MemberDescriptorType and kind is not Record:
            return self.outside(getattr(value, name))
        raise Untranslatable(f"`{name}` is not translated for this value")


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
            own = getattr(getattr(kind.__eq__, "__code__", None), "co_filename", "<")[0] != "<"
            if own or not all(field.compare for field in fields(kind)):
                raise Untranslatable("a cache takes objects that are equal for one key, and these may still differ")
            parts = list(one.fields.items())
        for name, part in parts:
            yield from _equal_kinds(part, (*place, name))


def _foreign(function: Value) -> Untranslatable:
    name = getattr(function, "__name__", type(function).__name__)
    return Untranslatable(f"{name} is not translated; write it out with loops, sum(), min(), max() and sorted()")
