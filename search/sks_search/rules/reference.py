"""A function that is named as `file.py:function` or `module:function`."""

import importlib
import os
import sys
import time
from contextlib import redirect_stdout
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from sks_search.workers import warm_up
from sks_search.workers.beacon import step, watched
from sks_search.workers.own_modules import Space, compiled_file
from sks_spec import InputError
from sks_spec.errors import nearest


@dataclass(frozen=True)
class Reference:
    """It is imported where it is first needed: in a worker. It means the files as they were when it was `asked_at`, so
    a worker that stays imports it anew for each question. `path` is the caller's import path."""

    place: str
    name: str
    folder: str
    path: tuple[str, ...] = field(
        default_factory=lambda: tuple(map(os.path.abspath, sys.path)), compare=False, repr=False
    )
    asked_at: int = field(default_factory=time.time_ns, compare=False)

    @property
    def loaded(self) -> tuple[Any, Space]:
        return _load(self, self.asked_at)

    def renewed(self) -> "Reference":
        return replace(self, asked_at=time.time_ns())


def reference(text: str) -> Reference:
    place, _, function = text.rpartition(":")
    if not place or not function.isidentifier():
        raise InputError(f"cannot read {text!r}; write file.py:function or module:function")
    if not place.endswith(".py"):
        return Reference(place, function, os.getcwd())
    path = Path(place).absolute()
    if not path.is_file():
        raise InputError(f"{place}: there is no such file")
    return Reference(str(path), function, str(path.parent))


@lru_cache(maxsize=32)
def _load(source: Reference, asked_at: int) -> tuple[Any, Space]:
    path, home = list(source.path or Space().path), source.folder if source.place.endswith(".py") else None
    space = Space([home, *path] if home else [*path, source.folder], home=home, asked_at=asked_at)
    importlib.invalidate_caches()
    try:
        with (
            step(f"the import of {Path(source.place).name}"),
            watched(f"importing {source.place}", warm_up.LIMIT),
            redirect_stdout(sys.stderr),
            space,
        ):
            module = _import(source.place)
    except (Exception, SystemExit) as error:
        missing = isinstance(error, ModuleNotFoundError) and error.name == "pref_voting"
        cure = '; install the extra with: pip install ".[pref-voting]"' if missing else ""
        if "relative import" in str(error):
            cure = "; name it as package.module:function"
        raise InputError(f"{source.place}: importing it raised {type(error).__name__}: {error}{cure}") from None
    function = getattr(module, source.name, None)
    if not callable(function):
        names = [name for name, value in vars(module).items() if callable(value) and not name.startswith("_")]
        hint = nearest(source.name, names) if names else "it defines none"
        raise InputError(f"{source.place}: there is no function {source.name!r}; {hint}")
    return function, space


def _import(place: str) -> object:
    if not place.endswith(".py"):
        return importlib.import_module(place)
    module = type(sys)(f"sks_rule_{Path(place).stem}")
    module.__file__ = place
    sys.modules[module.__name__] = module
    exec(compiled_file(place), vars(module))
    return module
