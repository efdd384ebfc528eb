"""A function packed for another process, with the code and data of the user's own modules as this process has them.

By itself cloudpickle sends only the name of what can be imported, and the receiver may find another version under it.
Installed libraries still go by name.
"""

import dataclasses
import dis
import functools
import importlib
import io
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext, redirect_stdout, suppress
from dataclasses import dataclass, field
from enum import Enum
from importlib.util import find_spec, resolve_name
from types import CodeType, FunctionType, ModuleType
from typing import Any, NoReturn
from weakref import WeakKeyDictionary

import cloudpickle

from sks_search.workers import own_modules, warm_up
from sks_search.workers.beacon import step, watched
from sks_search.workers.own_modules import Space
from sks_spec import InputError

_CACHED = type(functools.cache(len))
_LOCKS = {type(threading.Lock()): threading.Lock, type(threading.RLock()): threading.RLock}
_READS_ANY_GLOBAL = ("globals", "eval", "exec", "modules")
_IMPORTS_ANYTHING = ("import_module", "__import__")
_OF_ANY_MEMBER = ("_value_", "_name_", "__objclass__", "_sort_order_")
_OF_THE_IMPORT = ("__builtins__", "__loader__", "__spec__")


@dataclass(frozen=True)
class Parcel:
    """`data` is the key of whatever is remembered about the function. Only the sender has the `original`, and knows
    the `files` that its code comes from."""

    data: bytes = field(repr=False)
    original: Callable[..., Any] | None = field(default=None, compare=False)
    files: frozenset[str] = field(default=frozenset(), compare=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return Parcel, (self.data,)

    @property
    def loaded(self) -> tuple[Any, AbstractContextManager[None]]:
        return _opened(self.data) if self.original is None else (self.original, nullcontext())


def packed(function: Callable[..., Any], name: str) -> Parcel:
    imported: dict[str, ModuleType] = {}
    with own_modules.LOCK:  # cloudpickle, too, has one list of modules for all threads
        while True:
            try:
                data, packer = _pickled((function, imported))
            except Exception as error:
                raise InputError(
                    f"{name} cannot be sent to a worker with its data as they are here ({error}); "
                    "make that object inside the function. On this machine alone, you can also name it as "
                    "file.py:function, and each worker imports that file"
                ) from None
            more = {module: sys.modules[module] for module in _imported(packer.imports) if module not in imported}
            if not more:
                return Parcel(data, function, frozenset(packer.files))
            imported |= more


@functools.lru_cache(maxsize=32)
def _opened(data: bytes) -> tuple[Any, Space]:
    unpickler = pickle.Unpickler(io.BytesIO(data))
    try:
        with step("the import of the function's libraries"), watched("importing the libraries", warm_up.LIMIT):
            function, modules = unpickler.load()
            for owner, name, value in iter(unpickler.load, None):
                setattr(owner, name, value)
            for built in unpickler.memo.copy().values():
                _rehash(built)
    except Exception as error:
        raise InputError(
            f"a worker cannot rebuild the function ({type(error).__name__}: {error}); name it as file.py:function"
        ) from None
    return function, Space(modules=modules)


def _rehash(built: object) -> None:
    """A table may have been filled before the class of its keys had its `__hash__`."""
    if not issubclass(type(built), dict | set | frozenset):
        return
    table: Any = built
    if all(key in table for key in table):
        return
    if isinstance(table, frozenset):
        raise TypeError("a frozenset holds objects of a class that refers to it")
    entries = list(dict.items(table)) if isinstance(table, dict) else list(table)
    table.clear()
    table.update(dict(entries) if isinstance(table, dict) else entries)


def _pickled(value: object) -> "tuple[bytes, _Packer]":
    own, known = own_modules.own_modules(), cloudpickle.list_registry_pickle_by_value()
    added = [module for name, module in own.items() if module.__name__ == name and name not in known]
    try:
        for module in added:
            cloudpickle.register_pickle_by_value(module)
        (packer := _Packer(file := io.BytesIO(), own)).dump(value)
        while packer.afterwards:
            packer.dump(packer.afterwards.pop())
        packer.dump(None)
    finally:
        for module in added:
            cloudpickle.unregister_pickle_by_value(module)
    return file.getvalue(), packer


def _imported(names: set[str]) -> list[str]:
    """The user's own among these modules. One that is not imported yet is imported now."""
    for name in sorted(names - sys.modules.keys()):
        package = name.rpartition(".")[0]
        with suppress(Exception, SystemExit), redirect_stdout(sys.stderr):  # the function will meet that itself
            if (not package or package in own_modules.own_modules()) and own_modules.is_own(find_spec(name)):
                importlib.import_module(name)
    return sorted(names & own_modules.own_modules().keys())


def _imports(code: CodeType, package: str | None) -> Iterator[str]:
    """Each module that an import statement may name, with the packages above it."""
    constants: list[Any] = []
    for instruction in dis.get_instructions(code):
        constants.append(instruction.argval)
        if instruction.opname == "IMPORT_NAME":
            level, members, name = constants[-3:]
            with suppress(ImportError, TypeError):
                parts = resolve_name("." * level + name, package).split(".")
                yield from (".".join(parts[: end + 1]) for end in range(len(parts)))
                yield from (".".join([*parts, member]) for member in members or ())
        elif instruction.opname == "EXTENDED_ARG":
            constants.pop()
        elif isinstance(instruction.argval, CodeType):
            yield from _imports(instruction.argval, package)


def _words(code: CodeType) -> set[str]:
    return set(code.co_names).union(*(_words(inner) for inner in code.co_consts if isinstance(inner, CodeType)))


class _Later:
    """It arrives as what this call returns."""

    def __init__(self, function: Callable[..., object], *arguments: object) -> None:
        self.call = function, arguments

    def __reduce__(self) -> tuple[Any, ...]:
        return self.call


class _Packer(cloudpickle.Pickler):  # type: ignore[misc]
    """A module and its functions go on sharing their globals, and a class is always a new one: cloudpickle would
    overwrite the version that it has met before. `imports` are the modules that the functions import when called."""

    def __init__(self, file: io.BytesIO, own: dict[str, ModuleType]) -> None:
        super().__init__(file)
        self.imports: set[str] = set()
        self.files: set[str] = set()
        self.afterwards: list[tuple[object, str, object]] = []  # attributes to set when all else is there
        self._own = own
        self._homes: dict[int, _Later] = {}

    def reducer_override(self, value: Any) -> Any:
        kind = type(value)
        if kind is CodeType:
            self.files.add(value.co_filename)
            return _code, (self.dispatch_table[kind](value)[1], value.co_filename)
        if kind is _CACHED and _is_copied(value.__module__):
            return _cached, (value.__wrapped__, value.cache_parameters())
        if kind in _LOCKS:
            return _lock, (list(_LOCKS).index(kind),)
        if kind is threading.local:
            return kind, (), vars(value)
        if kind is WeakKeyDictionary:
            return kind, (dict(value),)
        if value is sys.stdout or value is sys.stderr:  # a notebook's are no files
            return getattr, (sys, "stderr")
        if value is dataclasses.MISSING:
            return getattr, (dataclasses, "MISSING")
        if issubclass(kind, ModuleType):
            return self._module(value)
        reduced = super().reducer_override(value)
        if reduced is NotImplemented or len(reduced) < 6:
            return reduced
        make, arguments, *rest = reduced
        if kind is FunctionType:
            return make, (arguments[0], self._globals(value, arguments[1]), *arguments[2:]), *rest
        if str(getattr(sys.modules.get(value.__module__), "__file__", "")).endswith(".so"):
            return NotImplemented
        if hook := rest[0][0].pop("__init_subclass__", None):  # it has run for the subclasses that there are
            self.afterwards.append((value, "__init_subclass__", hook))
        for member in value if issubclass(value, Enum) else ():
            self.afterwards += ((member, *item) for item in vars(member).items() if item[0] not in _OF_ANY_MEMBER)
        return make, (*arguments[:-2], None, arguments[-1]), *rest

    def _home(self, names: dict[str, Any]) -> _Later:
        return self._homes.setdefault(id(names), _Later(ModuleType, str(names.get("__name__"))))

    def _globals(self, function: FunctionType, first: dict[str, Any]) -> _Later:
        """cloudpickle adds those that the function names."""
        names = function.__globals__
        self.imports.update(_imports(function.__code__, names.get("__package__")))
        words = _words(function.__code__)
        if not words.isdisjoint(_READS_ANY_GLOBAL):
            self.imports.add(str(names.get("__name__")))
        if not words.isdisjoint(_IMPORTS_ANYTHING):
            folder = os.path.dirname(function.__code__.co_filename) + os.sep
            self.imports.update(
                name for name, one in self._own.items() if str(vars(one).get("__file__")).startswith(folder)
            )
        return _Later(_namespace, self._home(names), first)

    def _module(self, module: ModuleType) -> Any:
        if self._own.get(module.__name__) is not module:
            imported = sys.modules.get(module.__name__) is module
            return (importlib.import_module, (module.__name__,)) if imported else NotImplemented
        names = {name: value for name, value in vars(module).items() if name not in _OF_THE_IMPORT}
        left = {name for name, value in names.items() if not _can_be_sent(value)}
        names = {name: value for name, value in names.items() if name not in left}
        if left:
            names["__getattr__"] = functools.partial(_missing, module.__name__, sorted(left))
        return _same, (self._home(vars(module)),), names


def _is_copied(module: str) -> bool:
    return module == "__main__" or module not in sys.modules or module in cloudpickle.list_registry_pickle_by_value()


def _can_be_sent(value: object) -> bool:
    """A module may hold a connection or an open file that the function never uses."""
    try:
        _Packer(file := io.BytesIO(), {}).dump(value)
        pickle.loads(file.getvalue())
    except Exception:
        return False
    return True


def _missing(module: str, left: list[str], name: str) -> NoReturn:
    if name in left:
        raise InputError(f"{module}.{name} cannot be sent to a worker; name the function as file.py:function")
    raise AttributeError(f"module {module!r} has no attribute {name!r}")


def _same(module: ModuleType) -> ModuleType:
    return module


def _namespace(module: ModuleType, first: dict[str, Any]) -> dict[str, Any]:
    vars(module).update(first)
    return vars(module)


def _code(arguments: tuple[Any, ...], file: str) -> CodeType:
    return CodeType(*arguments).replace(co_filename=file)


def _cached(function: Callable[..., Any], options: dict[str, Any]) -> object:
    return functools.lru_cache(**options)(function)


def _lock(kind: int) -> object:
    return list(_LOCKS.values())[kind]()
