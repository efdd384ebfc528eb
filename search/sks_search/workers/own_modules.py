"""A user's own modules, as against installed libraries. They change, so a worker imports them anew."""

import importlib
import os
import sys
import time
from collections.abc import Sequence
from functools import cache
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType

_NOT_OWN = ("sks_spec", "sks_search", "__main__")

_in_worker = False
_asked_at = 0
_folders: list[str] = []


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
    return {"site-packages", "dist-packages"}.isdisjoint(path.parts) and not _has_packages(path.parents[depth])


@cache
def _has_packages(folder: Path) -> bool:
    return any(folder.glob("*.dist-info"))


def own_modules() -> dict[str, ModuleType]:
    """Those that are imported."""
    return {name: module for name, module in list(sys.modules.items()) if is_own(_spec(module))}


def _spec(module: object) -> ModuleSpec | None:
    """Without a look at any attribute, which would make a lazy module load."""
    names = object.__getattribute__(module, "__dict__") if issubclass(type(module), ModuleType) else {}
    if isinstance(spec := names.get("__spec__"), ModuleSpec):
        return spec
    return ModuleSpec(names["__name__"], None, origin=names["__file__"]) if names.get("__file__") else None


def start_afresh(folder: str | None = None, asked_at: int = 0) -> None:
    """The next imports read the files as they are, and those in `folder` before those beside an earlier function."""
    global _asked_at
    if _in_worker:
        _asked_at = asked_at
        for name in own_modules():
            del sys.modules[name]
        importlib.invalidate_caches()
    if folder and (folder in _folders or folder not in sys.path):
        _folders[:] = dict.fromkeys([folder, *_folders])
        sys.path[:] = [*(entry for entry in sys.path if entry not in _folders), *_folders]


def offer(modules: dict[str, ModuleType]) -> None:
    """An import statement in a worker gets these copies. Any other process keeps its own."""
    if _in_worker:
        sys.modules.update(modules)


def compiled_file(path: str, asked_at: int) -> CodeType:
    """From the text itself: cached bytecode can miss an edit made within the same second.

    Workers start at different times, and must not get different versions.
    """
    text = Path(path).read_bytes()
    if 0 < asked_at < os.stat(path).st_mtime_ns <= time.time_ns():
        raise ImportError(f"{Path(path).name} was edited after the run began; run it again")
    return compile(text, path, "exec", dont_inherit=True)


class _FromText(SourceFileLoader):
    def get_code(self, fullname: str) -> CodeType:
        return compiled_file(self.path, _asked_at)


class _Finder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path, target)
        if spec and spec.origin and is_own(spec):
            spec.loader = _FromText(name, spec.origin)
        return spec


def install() -> None:
    global _in_worker
    _in_worker = True
    sys.meta_path.insert(sys.meta_path.index(PathFinder), _Finder())
