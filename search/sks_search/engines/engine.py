"""What an engine is, and what it can find."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol

from sks_search.sizes import AnyBand, Scope, at_most, capped
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Example, Proof


@dataclass(frozen=True)
class Safe:
    """No violation in the band."""

    examples: tuple[Example, ...] = ()


@dataclass(frozen=True)
class OutOfReach:
    """The band is too large to go through. `sampled` is a violation that a random search came upon."""

    reason: str
    sampled: Counterexample | None = None


Finding = Safe | Counterexample | OutOfReach
"""A `Counterexample` has the fewest voters of any in its band."""


class Engine(Protocol):
    def bands(self, question: Question, wanted: AnyBand) -> Iterator[AnyBand]:
        """The sizes that are wanted, cut into tasks."""

    def decide(self, question: Question, band: AnyBand) -> Finding:
        """Runs in a worker."""

    def proof(self, scope: Scope, rows_up_to: int = 0, lineups: tuple[Scope, ...] = ()) -> Proof:
        """How it has decided the scope, but for what two rows and the lineups cover."""


def doubling_bands(wanted: AnyBand) -> Iterator[AnyBand]:
    """Small sizes first, since they are quick and a violation there spares the rest."""
    low, high = wanted.low, wanted.high
    for top in (1, 2, 4, 8, 16, 64):
        if low <= top and at_most(low, high):
            yield wanted._replace(low=low, high=capped(top, high))
            low = top + 1
    if at_most(low, high):
        yield wanted._replace(low=low)
