"""Deciding sizes with Z3."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from sks_search.compiler.features import MAX_RANKED
from sks_search.engines.engine import Engine, Finding, Findings, Safe
from sks_search.errors import GaveUp, InternalError
from sks_search.mirror.scene import FEW_VOTERS, Scene
from sks_search.sizes import AnyBand, Bound, Scope, at_most, capped, covers, single
from sks_search.smt.clauses import is_propositional
from sks_search.smt.sat_solver import SatSolver
from sks_search.smt.script import Query
from sks_search.smt.solver import QuerySolver
from sks_search.smt.terms import all_of
from sks_search.smt.z3_solver import Solver
from sks_search.statements import statement_of
from sks_search.statements.statement import Statement
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Proof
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
        query = statement.query(scene)
        solver = Solver(query, eager=statement.eager, recycled=True)
        if not _solves(solver, scene):
            return Safe(by_matrix=not scene.reads_ballots and not scene.has_profile)
        (voters,) = solver.minimise([scene.n], at_least=band.low)
        if not self.canonical or (band.low == band.high and not _suits_clauses(question, query)):
            return self._replayed(statement, scene, solver)
        # Solve the least size anew, so that its witness doesn't depend on the band that it was found in.
        if not (found := self.witness(question, single(band, voters))):
            raise InternalError(f"two encodings of {question.name} disagree at {single(band, voters)}")
        return found

    def witness(self, question: Question, size: AnyBand) -> Counterexample | None:
        """Of just that size, from a formula that has been vetted."""
        statement = statement_of(question)
        query = statement.query(scene := statement.scene(size))

        def found_by(solver: QuerySolver) -> Counterexample | None:
            return self._replayed(statement, scene, solver) if _solves(solver, scene) else None

        if _suits_clauses(question, query):
            with suppress(GaveUp):  # too many clauses
                return found_by(SatSolver(query))
        return found_by(Solver(query, eager=statement.eager, recycled=True))

    def _replayed(self, statement: Statement, scene: Scene, solver: QuerySolver) -> Counterexample:
        if self.canonical:
            solver.minimise(scene.unknowns)
        return statement.replay(statement.witness(scene, solver.value))

    def proof(self, scope: Scope, rows_up_to: int = 0, lineups: tuple[Scope, ...] = ()) -> Proof:
        return methods.by_search(scope, rows_up_to, lineups)


def _solves(solver: QuerySolver, scene: Scene) -> bool:
    solver.require(all_of(scene.shortcuts))
    return solver.solve()


def _suits_clauses(question: Question, query: Query) -> bool:
    """Then CaDiCaL comes to the same least witness as Z3, and sooner."""
    return question.mirrored and not question.finals and is_propositional(query)
