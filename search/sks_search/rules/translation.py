"""How a Python rule is compiled, and the programs that this process has compiled so far."""

import linecache
import pickle
from dataclasses import dataclass
from functools import lru_cache

import cloudpickle

from sks_search.compiler.program import Program
from sks_search.errors import Refused
from sks_search.mirror.compiled import Compiled
from sks_search.rules.python_rule import PythonProcedure, is_pref_voting

MAX_DEPTH = 2


@dataclass(frozen=True)
class Translation:
    """It starts hopeful. If the function is not `neutral`, or its loops need more `depth`, the run starts again."""

    neutral: bool = True
    depth: int = 0

    def of(self, procedure: PythonProcedure, *, deletable: bool = False) -> Compiled:
        pickled = cloudpickle.dumps(procedure)  # each call to a worker brings a new copy of the same function
        return Compiled(_Source(pickled, self.depth, deletable), self.neutral)


@dataclass(frozen=True)
class _Source:
    pickled: bytes
    depth: int
    deletable: bool

    def __call__(self, candidates: tuple[str, ...]) -> Program:
        return _program(self, candidates)


@lru_cache(maxsize=128)
def _program(source: _Source, candidates: tuple[str, ...]) -> Program:
    from sks_search.compiler.compiling import compile_function

    procedure, m = pickle.loads(source.pickled), len(candidates)
    linecache.cache.update({name: (len(text), None, text.splitlines(True), name) for name, text in procedure.cells})
    function = procedure.function
    if is_pref_voting(function):
        raise Refused("pref_voting computes with numpy; write the rule as a plain function, or see `sks rules`")
    return compile_function(function, candidates, (m, m + 2, m * m + 2)[source.depth], deletable=source.deletable)
