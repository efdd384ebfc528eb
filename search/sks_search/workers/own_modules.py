"""A user's own modules, as against installed libraries. They change, so each function has its own."""

import importlib
import os
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType

_NOT_OWN = ("sks_spec", "sks_search", "__main__")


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

    The `folder` comes last on the path, so it hides no library; but with `is_home`, it comes before all other own code.
    Within `with`, a worker's imports are the space's. Any other process has them only while `importing`.
    """

    folder: str | None = None
    is_home: bool = False
    asked_at: int = 0
    modules: dict[str, ModuleType] = field(default_factory=dict)
    path: list[str] = field(default_factory=list)

    def __enter__(self) -> None:
        if _IMPORTS.in_worker:
            _IMPORTS.calling.append(self)
            _IMPORTS.switch(self)

    def __exit__(self, *_: object) -> None:
        """Unless a claim has called a rule, it stays in place for the next call."""
        if _IMPORTS.in_worker and _IMPORTS.calling.pop() and _IMPORTS.calling:
            _IMPORTS.switch(_IMPORTS.calling[-1])

    @contextmanager
    def importing(self) -> Iterator[None]:
        importlib.invalidate_caches()
        if _IMPORTS.in_worker:
            with self:
                yield
            return
        _IMPORTS.install()
        callers = _IMPORTS.active
        try:
            _IMPORTS.switch(self)
            yield
        finally:
            _IMPORTS.switch(callers)
            sys.meta_path.remove(_IMPORTS)
            sys.path += (entry for entry in self.path if entry not in sys.path)  # for an import within a function


class _Imports:
    """Which space is in place. It also finds modules, as Python would."""

    def __init__(self) -> None:
        self.in_worker, self.calling = False, list[Space]()
        self.active, self._path, self._count = Space(), list[str](), -1

    def install(self) -> None:
        self.active, self._path, self._count = Space(), list(sys.path), -1
        sys.meta_path.insert(sys.meta_path.index(PathFinder), self)

    def switch(self, space: Space) -> None:
        if space is self.active:
            return
        if len(sys.modules) != self._count:
            self.active.modules = own_modules()
        for name in self.active.modules:
            sys.modules.pop(name, None)
        sys.modules.update(space.modules)
        self.active.path, sys.path[:] = list(sys.path), space.path or [*self._path, *filter(None, [space.folder])]
        self.active, self._count = space, len(sys.modules)

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        spec, space = PathFinder.find_spec(name, path, target), self.active
        if path is None and space.is_home and is_own(spec):
            added = [entry for entry in sys.path if entry not in self._path or entry == space.folder]
            near = PathFinder.find_spec(name, added, target)
            spec = near if near and near.origin else spec
        if spec and spec.origin and is_own(spec):
            spec.loader = _FromText(name, spec.origin)
        return spec


_IMPORTS = _Imports()


def install() -> None:
    """In a worker."""
    _IMPORTS.install()
    _IMPORTS.in_worker = True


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
