"""An axiom about whole finals, or a comparison of two ways to place them."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from sks_search.errors import InternalError
from sks_search.mirror.ballots import Model
from sks_search.mirror.finals import FINAL_VIOLATIONS, FinalScene
from sks_search.sizes import AnyBand, Band, Size
from sks_search.smt.script import Query
from sks_search.statements.statement import Statement
from sks_search.subjects.final import Finals
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, FinalCounterexample, Proof
from sks_search.verdicts.witness_json import Json, stored_election
from sks_spec import Final, FinalOutcome
from sks_spec.axioms import Moves
from sks_spec.skating import summed_up

Witness = tuple[Final, ...]

_TOTALS = (
    "In each dance the preferred couple is proved to be placed before the other. So it has the lower total, with any "
    "number of dances, and rule 9 places it before the other."
)
_NAMING = (
    "Naming the couples and the acting judge, and putting a change in the first dance, loses no violation: the rule "
    "for a dance is anonymous and neutral by construction, and rules 9 to 11 treat all dances alike."
)


class AboutFinals(Statement):
    """Its rules have mirrors, so nothing needs vetting."""

    eager, solves_conditions = True, False

    def __init__(self, question: Question, finals: Finals) -> None:
        super().__init__(question)
        self.axiom, self.readings = question.final_axiom, finals.readings
        self._placers = [lru_cache(maxsize=10_000)(rule.places) for rule in question.rules]

    def _outcomes(self, witness: Witness) -> tuple[FinalOutcome, ...]:
        return tuple(
            summed_up(list(map(places, final.dances)), final.pooled, reading)
            for places, reading in zip(self._placers, self.readings, strict=True)
            for final in witness
        )

    def instances(self, start: Final, moves: Moves) -> Iterator[Witness]:
        return (witness for _, witness in self.axiom.instances(start))

    def violates(self, witness: Witness) -> bool:
        return self._judged(witness) is not None

    def violations(self, final: Final) -> Iterator[tuple[str, Counterexample]]:
        """All that start from the final, each with who or what brings it about."""
        return ((actor, found) for actor, witness in self.axiom.instances(final) if (found := self._judged(witness)))

    def replay(self, witness: Witness) -> Counterexample:
        if found := self._judged(witness):
            return found
        raise InternalError(f"the spec rejects a witness to {self.question.title}: {witness[0]}")

    def _judged(self, witness: Witness) -> Counterexample | None:
        outcomes, size = self._outcomes(witness), Size(len(witness[0].candidates), witness[0].voters)
        why = self.axiom.violation(witness, outcomes)
        if self.question.condition_only and list(self.axiom.verdicts(witness, outcomes)):
            why = "This meets the axiom's condition."
        if why and self.question.reading.admits(size.voters):
            return FinalCounterexample(size, (), (), why, self.axiom.roles, finals=witness, placings=outcomes)
        return None

    def stored(self, keys: Json) -> Witness:
        return tuple(Final(tuple(map(stored_election, final["dances"]))) for final in keys["elections"])

    def scene(self, band: AnyBand) -> FinalScene:
        steps = [rule.mirror for rule in self.question.rules if rule.mirror]
        judgings = list(zip(steps, self.readings, strict=True))
        return FinalScene(judgings, Band(*band[:3]), band.dances, self.question.reading)

    def query(self, scene: FinalScene) -> Query:
        return scene.script.query(FINAL_VIOLATIONS[self.question.name](scene))

    def witness(self, scene: FinalScene, model: Model) -> Witness:
        return tuple(count.read(model) for count in scene.counts[: len(self.axiom.roles)])

    def qualified(self, proof: Proof) -> Proof:
        words = [_NAMING] if proof.method == "search" else []
        if proof.method == "enumeration":
            words += (*proof.assumptions, "Renaming the couples changes no verdict.")
        if proof.invariant or proof.rows_up_to:
            words.append(_TOTALS)
        argument = proof.argument.removesuffix(f" {methods.WEIGHTS}")  # judges have no weights
        return replace(proof, argument=argument, assumptions=tuple(words))
