"""Deciding sizes with Z3."""

from collections.abc import Iterator
from dataclasses import dataclass

from sks_search.compiler.features import MAX_RANKED
from sks_search.engines.engine import Engine, Finding, Findings, Safe
from sks_search.errors import InternalError
from sks_search.mirror.scene import FEW_VOTERS
from sks_search.sizes import AnyBand, Bound, Scope, at_most, capped, covers, single
from sks_search.smt.terms import all_of
from sks_search.smt.z3_solver import Solver
from sks_search.statements import statement_of
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Proof
from sks_search.workers.beacon import step
from sks_spec.election import letters

VETTED_FIRST = 4

_ONE_BAND = 3  # with so few rankings, a query on one election is quick for any number of voters; asking often is not


def matrix_suffices(past: Findings) -> bool:
    """Whether the solver has needed no more than position matrices. With few candidates, those give the pairs too."""
    found = (
        one
        for task, one in past.items()
        if isinstance(task.engine, Solving) and isinstance(one, Safe) and task.band.candidates >= VETTED_FIRST
    )
    return {one.by_matrix for one in found} == {True}


@dataclass(frozen=True)
class Solving(Engine):
    """Unless `canonical`, a witness is whichever Z3 finds with the fewest voters.

    With up to `VETTED_FIRST` candidates, a function is vetted once, for all the `voters` of the scope.
    """

    canonical: bool = True
    voters: Bound = 1

    def bands(self, question: Question, wanted: AnyBand) -> Iterator[AnyBand]:
        if wanted.candidates <= _ONE_BAND and wanted.dances == 1:
            yield wanted
        elif question.compiled and wanted.candidates <= MAX_RANKED:  # with counts, a bound on n only slows Z3 down
            yield from (single(wanted, n) for n in range(wanted.low, capped(FEW_VOTERS, wanted.high) + 1))
            if at_most(FEW_VOTERS + 1, wanted.high):
                yield wanted._replace(low=max(wanted.low, FEW_VOTERS + 1))
        else:
            yield from super().bands(question, wanted)

    def decide(self, question: Question, band: AnyBand, *given: object) -> Finding:
        statement = statement_of(question)
        whole = band.candidates <= VETTED_FIRST and covers(self.voters, band.high)
        with step(f"the vetting of the formula for {band.candidates} candidates", limited=True):
            statement.vet(letters(band.candidates), self.voters if whole else band.high)
        scene = statement.scene(band)
        solver = Solver(statement.query(scene), eager=statement.eager)
        solver.require(all_of(scene.shortcuts))
        if not solver.solve():
            return Safe(by_matrix=not scene.reads_ballots and not scene.has_profile)
        (voters,) = solver.minimise([scene.n], at_least=band.low)
        if self.canonical and band.low != band.high:
            # Solve the least size anew, so that its witness doesn't depend on the band that it was found in.
            finding = self.decide(question, single(band, voters))
            if isinstance(finding, Safe):
                raise InternalError(f"two encodings of {question.name} disagree at {single(band, voters)}")
            return finding
        if self.canonical:
            solver.minimise(scene.unknowns)
        return statement.replay(statement.witness(scene, solver.value))

    def proof(self, scope: Scope, rows_up_to: int = 0, lineups: tuple[Scope, ...] = ()) -> Proof:
        return methods.by_search(scope, rows_up_to, lineups)
