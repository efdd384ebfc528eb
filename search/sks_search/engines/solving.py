"""Deciding sizes with Z3."""

from collections.abc import Iterator, Sequence

from sks_search.engines.engine import MAX_SPELLED_OUT, Finding, Safe, doubling_bands, replay, spelled_out
from sks_search.errors import InternalError
from sks_search.mirror.axioms import violation_query
from sks_search.mirror.scene import Scene
from sks_search.question import Question
from sks_search.sizes import Band, Bound
from sks_search.smt.script import Query
from sks_search.smt.z3_solver import Solver
from sks_spec import Election, Vote
from sks_spec.axioms import Witness
from sks_spec.election import letters


class Solving:
    def bands(self, question: Question, candidates: int, low: int, high: Bound) -> Iterator[Band]:
        return (band for band in doubling_bands(candidates, low, high) if has_instances(question, band))

    def decide(self, question: Question, band: Band) -> Finding:
        scene = scene_for(question, band)
        solver = Solver(_query(question, scene))
        if not solver.solve():
            return Safe()
        if band.low == band.high:
            return replay(question, canonical_witness(question, scene, solver))
        # Solve the least size anew, so that its witness doesn't depend on the band that it was found in.
        (voters,) = solver.minimise([scene.n])
        finding = self.decide(question, Band(band.candidates, voters, voters))
        if isinstance(finding, Safe):
            raise InternalError(f"two encodings of {question.name} disagree at ({band.candidates},{voters})")
        return finding


def has_instances(question: Question, band: Band) -> bool:
    return band.high == "all" or band.high - band.high % question.axiom.voter_step >= band.low


def scene_for(question: Question, band: Band) -> Scene:
    if question.rule.mirror is None:
        raise InternalError(f"{question.rule.name} has no mirror")
    return Scene(question.rule.mirror, band, question.reading, question.other.mirror if question.other else None)


def band_query(question: Question, band: Band) -> Query:
    return _query(question, scene_for(question, band))


def _query(question: Question, scene: Scene) -> Query:
    return violation_query(scene, question.name, unique_winners=question.reading.unique_winners)


def canonical_witness(question: Question, scene: Scene, solver: Solver, names: Sequence[str] = ()) -> Witness:
    """The elections of the least model of a satisfiable query, once the spec agrees on their winners."""
    solver.minimise(scene.unknowns)
    names = names or letters(scene.m)
    elections = []
    for (electorate, _), predicted in zip(scene.elections, scene.predicted_winners(solver.value), strict=True):
        votes = (Vote(tuple(names[c] for c in ranking), weight) for weight, ranking in electorate.read(solver.value))
        elections.append(Election(tuple(names[: electorate.candidates]), tuple(votes)))
        if question.rule(elections[-1]) != {names[c] for c in predicted}:
            raise InternalError(f"the mirror of {question.rule.name} and its spec disagree on {elections[-1]}")
    return tuple(map(spelled_out, elections) if elections[0].voters <= MAX_SPELLED_OUT else elections)
