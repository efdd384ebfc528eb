"""A user's own modules, as against installed libraries. They change, so each function has its own."""

import os
import sys
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType

_NOT_OWN = ("sks_spec", "sks_search", "__main__")

LOCK = threading.RLock()
"""Held by a thread that exchanges the modules, or needs them to stay as they are."""


def is_own(spec: ModuleSpec | None) -> bool:
    """Whether the module is Python source that no installer has put there."""
    if spec is None:
        return False
    places = (
        [spec.origin] if spec.origin else [f"{folder}/__init__.py" for folder in spec.submodule_search_locations or ()]
    )
    return any(_is_own_file(spec.name, place) for place in places)


@cache
def _is_own_file(name: str, file: str) -> bool:
    path = Path(file)
    if path.suffix != ".py" or name.partition(".")[0] in _NOT_OWN or path.is_relative_to(Path(os.__file__).parent):
        return False
    depth = min(name.count(".") + (path.name == "__init__.py"), len(path.parents) - 1)
    return {"site-packages", "dist-packages"}.isdisjoint(path.parts) and not _is_recorded(
        path.parents[depth], name.partition(".")[0]
    )


@cache
def _is_recorded(folder: Path, package: str) -> bool:
    """As after `pip install --target`."""
    lines = (line for file in folder.glob("*.dist-info/RECORD") for line in file.read_text(errors="replace").split())
    return any(line.startswith((f"{package}/", f"{package}.py,")) for line in lines)


def own_modules() -> dict[str, ModuleType]:
    """Those that are imported."""
    return {name: module for name, module in list(sys.modules.items()) if is_own(_spec(module))}


def _spec(module: object) -> ModuleSpec | None:
    """Without a look at any attribute, which would make a lazy module load."""
    names = object.__getattribute__(module, "__dict__") if issubclass(type(module), ModuleType) else {}
    if isinstance(spec := names.get("__spec__"), ModuleSpec):
        return spec
    return ModuleSpec(names["__name__"], None, origin=names["__file__"]) if names.get("__file__") else None


@dataclass(eq=False)
class Space:
    """The own modules of one function, and its import path. Two versions of a rule may each have a `helper.py`.

    Within `with`, an import is the space's. The `home` of a file comes first on the path, but hides no library.
    """

    path: list[str] = field(default_factory=lambda: _IMPORTS.own_path())
    modules: dict[str, ModuleType] = field(default_factory=dict)
    home: str | None = None
    asked_at: int = 0
    seen: int = -1  # how many modules of any kind were imported when `modules` was last right

    def __enter__(self) -> None:
        _IMPORTS.enter(self)

    def __exit__(self, *_: object) -> None:
        _IMPORTS.leave()


class _Imports:
    """Which space is in place. Between calls that is the process's own; but in a worker the last one stays."""

    def __init__(self) -> None:
        self.active = self._outside = Space([])
        self._in_worker, self._calling = False, list[Space]()

    def own_path(self) -> list[str]:
        return list(sys.path if self.active is self._outside else self._outside.path)

    def stay(self) -> None:
        self._in_worker = True
        sys.meta_path.insert(sys.meta_path.index(PathFinder), self)

    def enter(self, space: Space) -> None:
        LOCK.acquire()
        if not (self._in_worker or self._calling):
            sys.meta_path.insert(sys.meta_path.index(PathFinder), self)
        self._calling.append(space)
        self._switch(space)

    def leave(self) -> None:
        self._calling.pop()
        if self._calling:  # a claim has called a rule
            self._switch(self._calling[-1])
        elif not self._in_worker:
            self._switch(self._outside)
            sys.meta_path.remove(self)
        LOCK.release()

    def _switch(self, space: Space) -> None:
        if space is (old := self.active):
            return
        if old.seen != len(sys.modules) or any(sys.modules.get(name) is not one for name, one in old.modules.items()):
            old.modules, old.seen = own_modules(), len(sys.modules)
        for name in old.modules:
            del sys.modules[name]
        sys.modules.update(space.modules)
        old.path, sys.path[:] = list(sys.path), space.path
        self.active = space

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        spec, home = PathFinder.find_spec(name, path, target), self.active.home
        if not is_own(spec):
            return spec
        if path is None and home and home in sys.path:
            (others := list(sys.path)).remove(home)
            if (library := PathFinder.find_spec(name, others, target)) and not is_own(library):
                return library
        if spec and spec.origin:
            spec.loader = _FromText(name, spec.origin)
        return spec


_IMPORTS: _Imports = _Imports()
install = _IMPORTS.stay


def compiled_file(path: str) -> CodeType:
    """From the text itself: cached bytecode can miss an edit made within the same second.

    Workers start at different times, and must not get different versions.
    """
    text = Path(path).read_bytes()
    if 0 < _IMPORTS.active.asked_at < os.stat(path).st_mtime_ns <= time.time_ns():
        raise ImportError(f"{Path(path).name} was edited after the run began; run it again")
    return compile(text, path, "exec", dont_inherit=True)


class _FromText(SourceFileLoader):
    def get_code(self, fullname: str) -> CodeType:
        return compiled_file(self.path)
