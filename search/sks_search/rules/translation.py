"""How a Python rule or claim is compiled, and the programs that this process has compiled so far."""

import linecache
import pickle
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import cloudpickle

from sks_search.compiler.program import Obstacle, Program
from sks_search.errors import Refused
from sks_search.mirror.compiled import Compiled
from sks_search.rules.python_rule import PythonFunction, is_pref_voting
from sks_search.sizes import counted
from sks_search.workers.beacon import step
from sks_spec.outcome import Procedure
from sks_spec.tie_breaking import Alphabetical

MAX_DEPTH = 2


@dataclass(frozen=True)
class Translation:
    """It starts hopeful, and changes if the function is not `neutral` or not `anonymous`, if its loops need more
    `depth`, if it can be vetted only on `odd_panels`, or if a panel's ballots must be taken `by_places`."""

    neutral: bool = True
    depth: int = 0
    odd_panels: bool = False
    anonymous: bool = True
    by_places: bool = False

    @property
    def stored(self) -> dict[str, object]:
        """Its keys in a manifest."""
        usual = {"odd_panels": False, "anonymous": True, "by_places": False}
        return {key: value for key, value in vars(self).items() if value is not usual.get(key)}

    def refusal(self, obstacle: Obstacle, *, in_panel: bool = False) -> Refused:
        if obstacle.unfinished and self.depth < MAX_DEPTH:
            return Refused(obstacle.reason, remedy=replace(self, depth=self.depth + 1))
        return Refused(obstacle.reason, replace(self, by_places=True) if in_panel and not self.by_places else None)

    def of(self, procedure: Procedure, *, deletable: bool = False) -> Compiled:
        pickled = cloudpickle.dumps(procedure)  # each call to a worker brings a new copy of the same function
        return Compiled(_Source(pickled, self.depth, self.by_places, deletable), self.neutral, self.anonymous)

    def of_claim(self, claim: PythonFunction, procedure: Procedure, *, unique_winners: bool) -> Compiled:
        pickled = cloudpickle.dumps(procedure), cloudpickle.dumps(claim)
        return Compiled(
            _Source(pickled[0], self.depth, self.by_places, False, pickled[1], unique_winners), neutral=True
        )


@dataclass(frozen=True)
class _Source:
    pickled: bytes
    depth: int
    by_places: bool
    deletable: bool
    claim: bytes | None = None
    unique_winners: bool = False

    def __call__(self, candidates: tuple[str, ...], voters: tuple[int, ...] = ()) -> Program:
        return _program(self, candidates, voters)


@lru_cache(maxsize=128)
def _program(source: _Source, candidates: tuple[str, ...], voters: tuple[int, ...]) -> Program:
    from sks_search.compiler.claims import compile_claim
    from sks_search.compiler.compiling import compile_function

    function, m = _function(pickle.loads(source.pickled)), len(candidates)
    rounds = (m, m + 2 + sum(voters), m * m + 2 + sum(voters))[source.depth]
    held = None if source.claim is None else pickle.loads(source.claim)
    claim: Any = held and _function(held)
    panel = f" and {counted(sum(voters), 'voter')}" if voters else ""
    with step(f"the compilation for {m} candidates{panel}", limited=True):
        if held is None:
            return compile_function(
                function,
                candidates,
                rounds,
                deletable=source.deletable,
                voters=next(iter(voters), None),
                by_places=source.by_places,
            )
        parameters = held.declared().parameters
        return compile_claim(
            claim,
            parameters,
            function,
            candidates,
            rounds,
            unique_winners=source.unique_winners,
            voters=voters,
            by_places=source.by_places,
        )


def _function(held: object) -> Any:
    """What the compiler calls for a user's function, with its source and its modules at hand; or for a spec's rule."""
    from sks_search.compiler.compiling import first_winner
    from sks_search.compiler.functions import Native

    if isinstance(held, Alphabetical):
        return first_winner(_function(held.rule))
    if not isinstance(held, PythonFunction):
        return held
    linecache.cache.update({name: (len(text), None, text.splitlines(True), name) for name, text in held.cells})
    function, space = held.loaded
    if is_pref_voting(function):
        raise Refused("pref_voting computes with numpy; write the rule as a plain function, or see `sks rules`")

    def call(s: Any, /, *arguments: object, **keywords: object) -> object:
        with space:
            return s.call(function, *arguments, **keywords)

    return Native(call)
