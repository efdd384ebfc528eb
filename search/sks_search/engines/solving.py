"""Deciding sizes with Z3."""

from collections.abc import Iterator
from dataclasses import dataclass

from sks_search.compiler.features import MAX_RANKED
from sks_search.engines.engine import Finding, Safe, doubling_bands, replay
from sks_search.errors import InternalError
from sks_search.mirror.arguments import ClaimScene
from sks_search.mirror.axioms import condition_query, violation_query
from sks_search.mirror.scene import FEW_VOTERS, Scene
from sks_search.sizes import Band, Bound, at_most, capped
from sks_search.smt.script import Query
from sks_search.smt.terms import all_of
from sks_search.smt.z3_solver import Solver
from sks_search.statements.vetting import disagreement, vet
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample
from sks_spec import Election
from sks_spec.axioms import Witness
from sks_spec.election import MAX_SPELLED_OUT, letters

_ONE_BAND = 3  # with so few candidates a query is quick for any number of voters, and asking often is not


@dataclass(frozen=True)
class Solving:
    """Unless `canonical`, a witness is whichever Z3 finds with the fewest voters."""

    canonical: bool = True

    def bands(self, question: Question, candidates: int, low: int, high: Bound) -> Iterator[Band]:
        whole = [Band(candidates, low, high)] if at_most(low, high) else []
        bands = whole if candidates <= _ONE_BAND else doubling_bands(candidates, low, high)
        if question.compiled and _ONE_BAND < candidates <= MAX_RANKED:  # with counts, a bound on n only slows Z3 down
            bands = [Band(candidates, n, n) for n in range(low, capped(FEW_VOTERS, high) + 1)]
            bands += [Band(candidates, max(low, FEW_VOTERS + 1), high)] * at_most(max(low, FEW_VOTERS + 1), high)
        return (band for band in bands if has_instances(question, band))

    def decide(self, question: Question, band: Band) -> Finding:
        scene, solver = self.posed(question, band)
        if not solver.solve():
            return Safe()
        if band.low == band.high and self.canonical:
            solver.minimise(scene.unknowns)
            return self.replayed(question, scene, solver)
        (voters,) = solver.minimise([scene.n], at_least=band.low)
        if not self.canonical:
            return self.replayed(question, scene, solver)
        # Solve the least size anew, so that its witness doesn't depend on the band that it was found in.
        finding = self.decide(question, Band(band.candidates, voters, voters))
        if isinstance(finding, Safe):
            raise InternalError(f"two encodings of {question.name} disagree at ({band.candidates},{voters})")
        return finding

    def posed(self, question: Question, band: Band) -> tuple[Scene, Solver]:
        vet(question, letters(band.candidates), band.high)
        scene = scene_for(question, band)
        solver = Solver(scene_query(question, scene))
        solver.require(all_of(scene.shortcuts))
        return scene, solver

    def replayed(self, question: Question, scene: Scene, solver: Solver) -> Counterexample:
        return replay(question, _witness(question, scene, solver))


def has_instances(question: Question, band: Band) -> bool:
    return band.high == "all" or band.high - (band.high - question.smallest[1]) % question.voter_step >= band.low


def scene_for(question: Question, band: Band) -> Scene:
    if claim := question.claim:
        return ClaimScene(
            question.compiled_claim(claim), claim.axiom.claimed.parameters, band, odd_panels=question.reading.odd_panels
        )
    return Scene(question.rule.encoding, band, question.reading, question.other.encoding if question.other else None)


def band_query(question: Question, band: Band) -> Query:
    return scene_query(question, scene_for(question, band))


def scene_query(question: Question, scene: Scene) -> Query:
    if isinstance(scene, ClaimScene):
        violated, met = scene.truths
        return scene.script.query(met if question.condition_only else violated)
    query = condition_query if question.condition_only else violation_query
    return query(scene, question.name, unique_winners=question.reading.unique_winners)


def canonical_witness(question: Question, scene: Scene, solver: Solver) -> Witness:
    """The elections of the least model of a satisfiable query."""
    solver.minimise(scene.unknowns)
    return _witness(question, scene, solver)


def _witness(question: Question, scene: Scene, solver: Solver) -> Witness:
    """The elections of the last model, once the spec agrees on their winners."""
    if isinstance(scene, ClaimScene):
        return scene.instance(solver.value)
    elections = []
    for election, predicted in scene.read(solver.value):
        elections.append(election)
        if question.rule(election) != predicted:
            if question.rule.translation:
                raise disagreement(election)
            raise InternalError(f"the mirror of {question.rule.name} and its spec disagree on {election}")
    return tuple(map(Election.spelled_out, elections) if elections[0].voters <= MAX_SPELLED_OUT else elections)
