"""Objects of plain classes, whose attributes can change, and the special methods that such a class defines."""

import inspect
import sys
from abc import ABC, ABCMeta
from dataclasses import dataclass, field
from types import FunctionType
from typing import Generic

from sks_search.compiler.refusals import Untranslatable
from sks_search.compiler.state import Cell, State
from sks_search.compiler.values import Record, Value

_HOOKS = ("__new__", "__getattr__", "__getattribute__", "__setattr__", "__delattr__", "__del__")


@dataclass(frozen=True, eq=False, repr=False)
class Instance:
    """`birth` says when it was made, and for which voter. An attribute gets its cell when it is first used; so to
    assign one also changes `birth`, which a copy reads."""

    kind: type
    birth: Cell
    attributes: dict[str, Cell] = field(default_factory=dict)


def is_object(value: Value) -> bool:
    """Of a plain class or of a dataclass."""
    return type(value) is Instance or (type(value) is Record and hasattr(value.kind, "__dataclass_fields__"))


def is_generated(method: object) -> bool:
    """By `dataclass`."""
    if type(method) is FunctionType and method.__name__ == "__repr__":
        method = getattr(method, "__wrapped__", method)  # it has a guard against recursion
    return type(method) is FunctionType and method.__code__.co_qualname.startswith("__create_fn__")


def is_foreign(definition: type | FunctionType) -> bool:
    return (definition.__module__ or "").partition(".")[0] in sys.stdlib_module_names - {"__main__"}


def require_plain_class(kind: type) -> None:
    own = [base for base in kind.__mro__ if base not in (object, ABC, Generic)]
    if type(kind) not in (type, ABCMeta) or any(map(is_foreign, own)):
        raise Untranslatable(f"{kind.__name__} builds on a class that is not translated; keep that as an attribute")
    for base in own:
        for hook in (hook for hook in _HOOKS if hook in vars(base) and not is_generated(vars(base)[hook])):
            raise Untranslatable(f"{kind.__name__} defines {hook}, which is not translated; use plain attributes")
    if inspect.isabstract(kind):
        raise TypeError("an abstract class has no objects")


def defined(value: Value, name: str) -> FunctionType | None:
    """The special method of an object; None if it has none but that of `object`."""
    found = next((vars(base)[name] for base in value.kind.__mro__[:-1] if name in vars(base)), NotImplemented)
    if found is NotImplemented:
        return None
    if type(found) is not FunctionType:
        raise Untranslatable(f"{name} of {value.kind.__name__} is no plain method; write it with def")
    return found


def needed(value: Value, name: str) -> FunctionType:
    if (method := defined(value, name)) is None:
        raise TypeError(f"{value.kind.__name__} has no {name}")
    return method


def special(s: State, value: Value, name: str, *arguments: Value) -> Value:
    return unobtrusively(s, needed(value, name), value, *arguments)


def unobtrusively(s: State, method: FunctionType, *arguments: Value) -> Value:
    """Call a special method. Python may do so more or less often, so it must change nothing."""
    with s.watching() as watch:
        found = s.call(method, *arguments)
    if watch.changed:
        raise Untranslatable(f"{method.__qualname__} changes something; do that in a method of another name")
    return found


def require_one(value: Value) -> None:
    """For what goes by an object's identity."""
    if type(value) is not Instance or value.birth.origin.voter:
        raise Untranslatable("this asks which object it is, and one stands for several here; compare attributes")
