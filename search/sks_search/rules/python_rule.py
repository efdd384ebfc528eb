"""Users' Python functions and pref_voting methods as rules."""

import hashlib
import importlib
import inspect
import os
import sys
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import cloudpickle

from sks_search.workers import warm_up
from sks_search.workers.beacon import step, watched
from sks_spec import Candidate, Election, InputError, Outcome
from sks_spec.axioms.arguments import written
from sks_spec.errors import nearest


def call_limit() -> float:
    """Seconds that one call of a Python rule may take."""
    setting = os.environ.get("SKS_RULE_TIMEOUT", "10")
    try:
        if float(setting) > 0:
            return float(setting)
    except ValueError:
        pass
    raise InputError(f"SKS_RULE_TIMEOUT must be a positive number of seconds, not {setting!r}")


@dataclass(frozen=True)
class Reference:
    """`file.py:function` or `module:function`. It is imported where it is first needed: a rule in a worker."""

    place: str
    function: str
    folder: str
    changed_at: int = 0  # so that a worker that stays loads an edited file anew


@dataclass(frozen=True)
class PythonFunction:
    name: str
    source: Reference | Callable[..., Any]
    limit: float
    cells: tuple[tuple[str, str], ...] = ()  # a notebook's source, which no file holds for a worker to read

    @property
    def function(self) -> Any:
        return _load(self.source) if isinstance(self.source, Reference) else self.source

    @property
    def fingerprint(self) -> dict[str, str]:
        """The function's name, and the hash of the file that defines it."""
        if isinstance(self.source, Reference) and self.source.place.endswith(".py"):
            name, text = self.source.function, Path(self.source.place).read_bytes()
        else:
            function = inspect.unwrap(getattr(self.function, "func", self.function))
            function = function if inspect.isfunction(function) else type(function)
            try:
                name, text = function.__name__, Path(inspect.getfile(function)).read_bytes()
            except (OSError, TypeError):
                raise InputError(f"{self.name}: a certificate needs a function that is defined in a file") from None
        return {"function": name, "sha256": hashlib.sha256(text).hexdigest()}


@dataclass(frozen=True)
class PythonProcedure(PythonFunction):
    def __call__(self, election: Election, among: frozenset[Candidate] | None = None) -> Outcome:
        if among is not None and len(among) < len(election.candidates):
            raise InputError(f"{self.name}: a Python rule gives winners only, and no further places")
        function = self.function
        place = f"rule {self.name} on the election {written(election)}"
        seen = election.spelled_out()  # so that a weight of w is w voters, whatever the rule reads
        if is_pref_voting(function):
            from sks_search.rules.pref_voting_method import as_function

            function, seen = as_function(function), election
        try:
            with watched(place, self.limit), redirect_stdout(sys.stderr):
                answer = function(seen)
                answer = answer.winners if isinstance(answer, Outcome) else answer
                winners = [answer] if isinstance(answer, str) or not isinstance(answer, Iterable) else list(answer)
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
        except (Exception, SystemExit) as error:
            raise InputError(f"{place}: it raised {type(error).__name__}: {error}") from None
        if answer is None or not winners:
            raise InputError(f"{place}: it returned nobody ({answer!r}); a rule must return at least one winner")
        if isinstance(answer, dict):
            raise InputError(f"{place}: it returned a dict; return the winners as a set or a list")
        for winner in winners:
            if not isinstance(winner, str) or winner not in election.candidates:
                raise InputError(f"{place}: it returned {winner!r}, who is not a candidate")
        return Outcome(frozenset(filter(winners.__contains__, election.candidates)))


def sendable(function: Callable[..., Any]) -> Callable[..., Any]:
    """A worker cannot import a module that is off the path, as pytest's may be; it then gets a copy."""
    name = str(getattr(getattr(function, "func", function), "__module__", ""))
    top = name.partition(".")[0]
    if name in sys.modules and not any(finder.find_spec(top, None) for finder in sys.meta_path):
        cloudpickle.register_pickle_by_value(sys.modules[name])
    return function


def is_pref_voting(function: object) -> bool:
    return type(function).__module__.startswith("pref_voting")


def reference(text: str) -> Reference:
    place, _, function = text.rpartition(":")
    if not place or not function.isidentifier():
        raise InputError(f"cannot read {text!r}; write file.py:function or module:function")
    if not place.endswith(".py"):
        return Reference(place, function, os.getcwd())
    path = Path(place).absolute()
    if not path.is_file():
        raise InputError(f"{place}: there is no such file")
    return Reference(str(path), function, str(path.parent), path.stat().st_mtime_ns)


@lru_cache(maxsize=32)
def _load(source: Reference) -> Any:
    if source.folder not in sys.path:
        sys.path.append(source.folder)
    try:
        with (
            step(f"the import of {Path(source.place).name}"),
            watched(f"importing {source.place}", warm_up.LIMIT),
            redirect_stdout(sys.stderr),
        ):
            module = _import(source.place)
    except (Exception, SystemExit) as error:
        missing = isinstance(error, ModuleNotFoundError) and error.name == "pref_voting"
        cure = '; install the extra with: pip install ".[pref-voting]"' if missing else ""
        raise InputError(f"{source.place}: importing it raised {type(error).__name__}: {error}{cure}") from None
    function = getattr(module, source.function, None)
    if not callable(function):
        names = [name for name, value in vars(module).items() if callable(value) and not name.startswith("_")]
        hint = nearest(source.function, names) if names else "it defines none"
        raise InputError(f"{source.place}: there is no function {source.function!r}; {hint}")
    return function


def _import(place: str) -> object:
    if not place.endswith(".py"):
        return importlib.import_module(place)
    # Compiled from the text itself: cached bytecode can miss an edit made within the same second.
    module = type(sys)(f"sks_rule_{Path(place).stem}")
    module.__file__ = place
    sys.modules[module.__name__] = module
    exec(compile(Path(place).read_bytes(), place, "exec"), vars(module))
    return module
