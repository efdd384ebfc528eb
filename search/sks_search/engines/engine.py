"""What an engine is, and the replay that every witness goes through."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol

from sks_search.errors import InternalError
from sks_search.sizes import Band, Bound, Size, at_most, capped
from sks_search.statements.claim_vetting import claim_disagreement
from sks_search.statements.vetting import disagreement
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Example
from sks_spec import InputError
from sks_spec.axioms import Witness
from sks_spec.axioms.arguments import Instance, written
from sks_spec.axioms.stated import Stated, shown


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
    def bands(self, question: Question, candidates: int, low: int, high: Bound) -> Iterator[Band]:
        """A number of candidates and a range of voters, cut into tasks."""

    def decide(self, question: Question, band: Band) -> Finding:
        """Runs in a worker."""


def doubling_bands(candidates: int, low: int, high: Bound) -> Iterator[Band]:
    """Small sizes first, since they are quick and a violation there spares the rest."""
    for top in (1, 2, 4, 8, 16, 64):
        if low <= top and at_most(low, high):
            yield Band(candidates, low, capped(top, high))
            low = top + 1
    if at_most(low, high):
        yield Band(candidates, low, high)


def replay(question: Question, witness: Witness) -> Counterexample:
    """Let the spec judge a witness. If it sees no violation, whatever proposed the witness is wrong."""
    axiom = question.axiom
    explanation = axiom.violation(question.rule, witness, question.reading)
    if isinstance(witness, Instance) and isinstance(axiom, Stated):
        return _replayed_claim(question, axiom, witness, explanation)
    if explanation is None:
        ballots = "; ".join(" > ".join(vote.ranking) for vote in witness[0].votes[:40])
        if question.compiled:
            raise disagreement(witness[0])
        if not question.mirrored:
            raise InputError(f"rule {question.rule.name} gives different winners on different calls, near [{ballots}]")
        raise InternalError(f"the spec rejects a witness to {axiom.name} for {question.rule.name}: [{ballots}]")
    outcomes = tuple(rule.procedure(election) for rule in question.rules for election in witness)
    return Counterexample(
        Size(len(witness[0].candidates), witness[0].voters), witness, outcomes, explanation, axiom.roles
    )


def _replayed_claim(question: Question, axiom: Stated, instance: Instance, explanation: str | None) -> Counterexample:
    if explanation is None and question.compiled:
        raise claim_disagreement(instance)
    if explanation is None:
        raise InputError(
            f"claim {question.name} gives different answers on different calls, near {written(instance[0])}"
        )
    counted = axiom.claimed.tried(question.rule, instance, question.reading).counted
    roles, elections = zip(*shown(instance.arguments, counted), strict=True)
    size, outcomes = Size(len(instance[0].candidates), instance[0].voters), map(question.rule.procedure, elections)
    return Counterexample(
        size, elections, tuple(outcomes), explanation, roles, False, tuple(instance.arguments.items())
    )
