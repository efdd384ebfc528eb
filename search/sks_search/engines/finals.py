"""Deciding sizes of finals, with Z3 or with the spec alone; and the replay of their witnesses."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from math import factorial

from sks_search.engines.engine import Finding, OutOfReach, Safe, doubling_bands
from sks_search.engines.enumeration import Enumeration
from sks_search.engines.solving import Solving, has_instances
from sks_search.errors import InternalError
from sks_search.mirror.finals import FINAL_VIOLATIONS, FinalScene
from sks_search.mirror.scene import Scene
from sks_search.rules import Rule
from sks_search.sizes import Band, Bound, Size
from sks_search.smt.script import Query
from sks_search.smt.z3_solver import Solver
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample
from sks_spec import Final, Skating
from sks_spec.axioms.finals import Finals, Outcomes
from sks_spec.final import every_final
from sks_spec.skating import summed_up

_places = lru_cache(maxsize=10_000)(Rule.places)


def judgings(question: Question) -> list[tuple[Rule, Skating]]:
    return list(zip(question.rules, question.finals.readings if question.finals else (), strict=True))


def outcomes(question: Question, witness: Finals) -> Outcomes:
    return tuple(
        summed_up([_places(rule, dance) for dance in final.dances], final.pooled, reading)
        for rule, reading in judgings(question)
        for final in witness
    )


def judged(question: Question, witness: Finals) -> Counterexample | None:
    """The spec's word on a witness."""
    axiom, found = question.final_axiom, outcomes(question, witness)
    size = Size(len(witness[0].candidates), witness[0].voters)
    if question.reading.admits(size.voters) and (why := axiom.violation(witness, found)):
        return Counterexample(size, (), (), why, axiom.roles, finals=witness, placings=found)
    return None


def violations(question: Question, finals: Iterable[Final]) -> Iterator[tuple[str, Counterexample]]:
    """All that start from these finals, each with who or what brings it about."""
    instances = (instance for final in finals for instance in question.final_axiom.instances(final))
    return ((actor, found) for actor, witness in instances if (found := judged(question, witness)))


def final_query(question: Question, band: Band, dances: int) -> tuple[FinalScene, Query]:
    steps = [(rule.mirror, reading) for rule, reading in judgings(question) if rule.mirror]
    scene = FinalScene(steps, band, dances, question.reading)
    return scene, scene.script.query(FINAL_VIOLATIONS[question.name](scene))


@dataclass(frozen=True)
class FinalSolving(Solving):
    dances: int = 2

    def bands(self, question: Question, candidates: int, low: int, high: Bound) -> Iterator[Band]:
        return (band for band in doubling_bands(candidates, low, high) if has_instances(question, band))

    def posed(self, question: Question, band: Band) -> tuple[Scene, Solver]:
        scene, query = final_query(question, band, self.dances)
        return scene, Solver(query, eager=True)

    def replayed(self, question: Question, scene: Scene, solver: Solver) -> Counterexample:
        counts = scene.counts[: len(question.final_axiom.roles)] if isinstance(scene, FinalScene) else []
        witness = tuple(count.read(solver.value) for count in counts)
        if found := judged(question, witness):
            return found
        raise InternalError(f"the spec rejects a witness to {question.subject}: {witness[0]}")


@dataclass(frozen=True)
class FinalEnumeration(Enumeration):
    dances: int = 2

    def decide(self, question: Question, band: Band) -> Finding:
        if not self.reaches(question, band.candidates, band.low):
            return OutOfReach("the open sizes are too large to enumerate")
        found = violations(question, every_final(band.candidates, band.low, self.dances))
        return next((witness for _, witness in found), Safe())

    def reaches(self, question: Question, m: int, n: int) -> bool:
        ballots = n * self.dances
        return bool(ballots < 64 and factorial(m) ** (ballots - 1) * ballots * m <= self.reach)
