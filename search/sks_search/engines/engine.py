"""What an engine is, and what it can find."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from math import inf
from typing import Any, ClassVar

from sks_search.sizes import AnyBand, Scope, at_most, capped
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Example, Proof, WayName
from sks_spec import InputError


@dataclass(frozen=True)
class Safe:
    """No violation in the band. `order_matters` if the order of the voters was seen to change the winners. `counts`
    are for later tasks of the same engine. `by_matrix` if the solver needed no more than position matrices."""

    examples: tuple[Example, ...] = ()
    order_matters: bool = False
    counts: Any = None
    by_matrix: bool = False


@dataclass(frozen=True)
class Drawn:
    """What a random search came upon, which says nothing of any other size; and where that search goes on."""

    found: Counterexample | None
    place: Any


@dataclass(frozen=True)
class OutOfReach:
    """The band is too much for the engine, and so is any larger one."""

    reason: str


class Stopped(OutOfReach):
    """The same, for want of time or memory."""


class Declined(OutOfReach):
    """The same, because the compiler refuses a function."""


@dataclass(frozen=True)
class Fault:
    """A user's function fails, at this size or just above it."""

    size: AnyBand
    error: InputError


Finding = Safe | Counterexample | Drawn | OutOfReach | Fault
"""A `Counterexample` has the fewest voters of any in its band."""


@dataclass(frozen=True)
class Task:
    """`cost` orders it among others: for the spec, it is about the number of counts. `given` goes to `decide`."""

    engine: "Engine"
    band: AnyBand
    turn: int = 0
    cost: float = field(default=0, compare=False)
    given: tuple[Any, ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        return self.engine.step(self.band)


Findings = Mapping[Task, Finding]


class Engine(ABC):
    """A way to decide some sizes. It is a value, and keeps nothing from one task to the next.

    `way` names it in a proof, unless it is the usual one. One that `is_a_try` may fail without a word.
    """

    way: ClassVar[WayName | None] = None
    is_a_try: ClassVar[bool] = False

    def step(self, band: AnyBand) -> str:
        """What a message calls its work on the band."""
        return f"the search of {band}"

    @property
    def settles(self) -> bool:
        """If not, a band that it finds safe is so only if the order of the voters doesn't matter."""
        return True

    def precedence(self, band: AnyBand, past: Findings) -> int:
        """Of the engines that can decide a size, the lowest has the last word. Among equals that is the one that
        the survey lists first. It decides which witness is kept, so a race should not change it."""
        return 0

    def turn(self, band: AnyBand, past: Findings) -> int:
        """Likewise for the first go, which may depend on that."""
        return self.precedence(band, past)

    def head_start(self, band: AnyBand) -> float:
        """For how many seconds the other solvers leave such a size to it."""
        return 3.0

    def patience(self) -> float:
        """Seconds for one task, if the run would allow more."""
        return inf

    def bands(self, question: Question, wanted: AnyBand) -> Iterator[AnyBand]:
        """The sizes that are wanted, cut into pieces. Small ones are quick, and a violation there spares the rest."""
        low, high = wanted.low, wanted.high
        for top in (1, 2, 4, 8, 16, 64):
            if low <= top and at_most(low, high):
                yield wanted._replace(low=low, high=capped(top, high))
                low = top + 1
        if at_most(low, high):
            yield wanted._replace(low=low)

    def pieces(self, question: Question, wanted: Iterable[AnyBand]) -> Iterator[AnyBand]:
        """Those of its `bands` that can have a witness."""
        bands = (band for whole in filter(None, map(question.trimmed, wanted)) for band in self.bands(question, whole))
        return filter(None, map(question.trimmed, bands))

    def tasks(self, question: Question, left: list[AnyBand], past: Findings) -> Iterator[Task]:
        """What it can do next about the sizes that are left. The cost grows with the ballots, and their length."""
        for band in self.pieces(question, left):
            yield Task(self, band, cost=band.low * band.dances * (band.candidates - 1) ** 2)

    def can_settle(self, question: Question, band: AnyBand) -> bool:
        """Whether, given the time, it is sure to decide the band."""
        return False

    @abstractmethod
    def decide(self, question: Question, band: AnyBand, *given: Any) -> Finding:
        """Runs in a worker."""

    def proof(self, scope: Scope, rows_up_to: int = 0, lineups: tuple[Scope, ...] = ()) -> Proof:
        """How it has decided the scope, but for what two rows and the lineups cover."""
        return methods.by_enumeration(scope)
