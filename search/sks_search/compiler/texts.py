"""Texts. One that depends on the votes can only be printed, but making it may still run code or raise."""

import sys
from collections.abc import Callable
from dataclasses import MISSING, fields, is_dataclass
from io import IOBase
from string import Formatter
from types import BuiltinFunctionType, FunctionType, MethodDescriptorType, ModuleType

from sks_search.compiler import numbers
from sks_search.compiler.comparisons import truth
from sks_search.compiler.containers import DICTS, List, Table, View, kind_of, snapshot
from sks_search.compiler.functions import Function, Partial
from sks_search.compiler.graph import Node
from sks_search.compiler.objects import is_foreign, is_generated, is_object, unobtrusively
from sks_search.compiler.operators import made
from sks_search.compiler.ownership import reachable
from sks_search.compiler.refusals import OURS, Untranslatable
from sks_search.compiler.state import State
from sks_search.compiler.values import (
    UNKNOWN_TEXT,
    Record,
    Row,
    Value,
    cases_of,
    exists,
    is_plain,
    require_text,
    row_of,
)
from sks_spec import Election

_SHOWING = {"__str__": (), "__repr__": (), "__format__": ("",)}
_HARMLESS = (float, type, FunctionType, BuiltinFunctionType, MethodDescriptorType, ModuleType, IOBase)


def _own_methods(kind: type) -> list[tuple[FunctionType, tuple[str, ...]]]:
    """Those of the user's with which Python could show such a value, and their arguments."""
    methods = ((getattr(kind, name), arguments) for name, arguments in _SHOWING.items())
    return [
        (method, arguments)
        for method, arguments in methods
        if type(method) is FunctionType
        and not (is_foreign(method) or is_generated(method) or (method.__module__ or "").startswith(OURS))
    ]


def _may_fail(kind: type) -> bool:
    """To show one runs such a method, or reads a field that may never have been assigned."""
    if (own := bool(_own_methods(kind))) or not is_dataclass(kind) or kind.__module__.startswith(OURS):
        return own
    unset = any(not field.init and field.default is field.default_factory is MISSING for field in fields(kind))
    return unset or not is_generated(vars(kind).get("__init__"))


def _hides_parts(value: Value) -> bool:
    """Whether it is from outside the function, and its `repr` may show values that the compiler does not know."""
    kind = type(value)
    if kind in (tuple, range) or is_plain(value) or isinstance(value, _HARMLESS) or kind.__module__.startswith(OURS):
        return False
    if is_generated(kind.__repr__) and not _may_fail(kind):
        return not all(is_plain(getattr(value, field.name, MISSING)) for field in fields(kind))
    return kind.__repr__ not in (object.__repr__, *(method for method, _ in _own_methods(kind)))


def _shown(s: State, value: Value) -> Value:
    """Where nothing can fail there is nothing to run, so a tally may be printed while the voters change it."""
    parts = [*reachable(value)]
    repr([part for part in parts if is_plain(part) or type(part) is range])  # even that can fail, as for 10**5000
    parts += s.outsiders.values()
    if any(map(_may_fail, {*s.made, *map(kind_of, parts)})) or any(map(_hides_parts, parts)):
        _show(s, value, ())
    return UNKNOWN_TEXT


def _show(s: State, value: Value, around: tuple[int, ...]) -> None:
    def of(one: Value) -> None:
        for method, arguments in _own_methods(kind_of(one)):
            require_text(unobtrusively(s, method, one, *arguments))
        for item in _parts(s, one).items:
            s.branch(exists([item]), _show, s, item.value, (*around, id(one)))

    for guard, one in cases_of(value):
        if one is not UNKNOWN_TEXT and id(one) not in around:
            s.branch(guard, s.each_case, one, of)


def _parts(s: State, value: Value) -> Row:
    """What its `repr` shows."""
    if is_object(value):
        listed = value.kind is not Election and is_generated(value.kind.__repr__)
        return row_of(s.attribute(value, one.name) for one in (fields(value.kind) if listed else ()) if one.repr)
    if type(value) in (List, Table, View, Row, Record, tuple):
        return snapshot(s, View(value, "items") if kind_of(value) in DICTS else value)
    if type(value) is Function:  # it may stand for an `itemgetter`, which shows its keys
        raise Untranslatable("a function is not shown; print something else")
    if _hides_parts(value):
        raise Untranslatable(f"a {type(value).__name__} from outside the function is not shown; print its parts")
    return row_of((value.function, *value.arguments, *value.keywords.values()) if type(value) is Partial else ())


def text(s: State, value: Value = "", /) -> Value:
    """An unknown number may be a bool or an int."""
    if value is UNKNOWN_TEXT:
        return value
    return s.each_case(value, lambda one: str(one) if is_plain(one) else _shown(s, one))


def filled_in(s: State, fill: Callable[..., str], *values: Value) -> Value:
    """The text that `fill` makes of the values. Whether its format suits them is tried on examples."""
    if is_plain(values):
        return fill(*values)
    examples = [[_example(one) for _, one in cases_of(value)] for value in values]
    for index, options in enumerate(examples):
        for option in options:
            fill(*(option if other == index else usual for other, (usual, *_) in enumerate(examples)))
    return _shown(s, values)


def _example(value: Value) -> object:
    """A constant that no more formats suit."""
    if is_plain(value) or value is UNKNOWN_TEXT:
        return value if is_plain(value) else ""
    if type(value) is Node:
        return -1  # which is the code of no character
    return 0.0 if type(value) is numbers.Quotient and value.kind in ("float", "rounded") else None


def formatted(s: State, template: str, *values: Value) -> Value:
    """The method `format`."""
    if any(set(f"{name}") & set(".[") or "{" in f"{form}" for _, name, form, _ in Formatter().parse(template)):
        raise Untranslatable("an attribute, an index or a field within a field is translated only in an f-string")
    return filled_in(s, template.format, *values)


def interpolated(s: State, template: str, value: Value) -> Value:
    """The operator `%`."""

    def of(one: Value) -> Value:
        if issubclass(kind_of(one), tuple) and type(one) is not tuple:
            raise Untranslatable("`%` is translated only with a plain tuple; use an f-string")
        return filled_in(s, lambda *parts: template % parts, *(one if type(one) is tuple else (one,)))

    return of(value) if value is UNKNOWN_TEXT else s.each_case(value, of)


def joined(separator: str, s: State, parts: Value, /) -> Value:
    listed = made(s, tuple, snapshot(s, parts))
    for item in snapshot(s, listed).items:
        require_text(item.value)
    return separator.join(listed) if is_plain(listed) else UNKNOWN_TEXT


def printed(
    s: State, /, *values: Value, sep: Value = None, end: Value = None, flush: Value = None, file: Value = None
) -> None:
    if not any(file is stream for stream in (None, sys.stdout, sys.stderr)):
        raise Untranslatable("only printing to the terminal is translated")
    for _, separator in (*cases_of(sep), *cases_of(end)):
        if separator is not None:
            require_text(separator)
    truth(s, flush)
    _shown(s, values)
