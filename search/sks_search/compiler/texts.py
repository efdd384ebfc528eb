"""Texts. One that depends on the votes can only be printed, but making it may still run code or raise."""

import sys
from types import FunctionType

from sks_search.compiler import numbers
from sks_search.compiler.containers import kind_of, snapshot
from sks_search.compiler.graph import Node
from sks_search.compiler.objects import Instance, is_foreign, is_generated, unobtrusively
from sks_search.compiler.operators import made
from sks_search.compiler.ownership import reachable
from sks_search.compiler.refusals import OURS, Untranslatable
from sks_search.compiler.state import State
from sks_search.compiler.values import UNKNOWN_TEXT, Value, cases_of, is_plain, split_up

_SHOWING = {"__str__": (), "__repr__": (), "__format__": ("",)}


def _shown(s: State, value: Value) -> Value:
    """Run each method of the user's with which Python could show the value, or a part of it."""
    for part in reachable(value, lambda one: type(one) is not Instance or is_generated(one.kind.__repr__)):
        for name, arguments in _SHOWING.items():
            method = getattr(kind_of(part), name)
            if type(method) is FunctionType and not _is_harmless(method):
                for _, one in cases_of(unobtrusively(s, method, part, *arguments)):
                    _require_text(one)
    return UNKNOWN_TEXT


def _is_harmless(method: FunctionType) -> bool:
    """That of a named tuple or a dataclass, of Python's own classes, or of ours."""
    home = method.__module__ or ""
    return is_foreign(method) or is_generated(method) or home.startswith(OURS)


def _require_text(value: Value) -> None:
    if type(value) is not str and value is not UNKNOWN_TEXT:
        raise TypeError("this is no string")


def text(s: State, value: Value = "", /) -> Value:
    """An unknown number may be a bool or an int."""
    return s.each_case(value, lambda one: str(one) if is_plain(one) else _shown(s, one))


def formatted(s: State, value: Value, form: Value, *, converted: bool) -> Value:
    if is_plain((value, form)) and not converted:
        return format(value, form)
    for _, one in cases_of(value) if form else ():
        format(_example(one), form)
    return _shown(s, value)


def _example(value: Value) -> object:
    """A constant that the same formats suit."""
    if is_plain(value):
        return value
    return 0 if type(value) is Node else 0.0 if numbers.quotient(value).kind in ("float", "rounded") else None


def joined(separator: str, s: State, parts: Value, /) -> Value:
    listed = made(s, tuple, snapshot(s, parts))
    for item in split_up(snapshot(s, listed).items):
        _require_text(item.value)
    return separator.join(listed) if is_plain(listed) else UNKNOWN_TEXT


def printed(
    s: State, /, *values: Value, sep: Value = None, end: Value = None, flush: Value = None, file: Value = None
) -> None:
    if not any(file is stream for stream in (None, sys.stdout, sys.stderr)):
        raise Untranslatable("only printing to the terminal is translated")
    _shown(s, values)
