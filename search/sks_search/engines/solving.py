"""Deciding sizes with Z3."""

from collections.abc import Iterator
from dataclasses import dataclass

from sks_search.compiler.features import MAX_RANKED
from sks_search.engines.engine import Finding, Safe, doubling_bands
from sks_search.errors import InternalError
from sks_search.mirror.scene import FEW_VOTERS
from sks_search.sizes import AnyBand, Scope, at_most, capped, single
from sks_search.smt.terms import all_of
from sks_search.smt.z3_solver import Solver
from sks_search.statements import statement_of
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Proof
from sks_spec.election import letters

_ONE_BAND = 3  # with so few rankings, a query on one election is quick for any number of voters; asking often is not


@dataclass(frozen=True)
class Solving:
    """Unless `canonical`, a witness is whichever Z3 finds with the fewest voters."""

    canonical: bool = True

    def bands(self, question: Question, wanted: AnyBand) -> Iterator[AnyBand]:
        if wanted.candidates <= _ONE_BAND and wanted.dances == 1:
            yield wanted
        elif question.compiled and wanted.candidates <= MAX_RANKED:  # with counts, a bound on n only slows Z3 down
            yield from (single(wanted, n) for n in range(wanted.low, capped(FEW_VOTERS, wanted.high) + 1))
            if at_most(FEW_VOTERS + 1, wanted.high):
                yield wanted._replace(low=max(wanted.low, FEW_VOTERS + 1))
        else:
            yield from doubling_bands(wanted)

    def decide(self, question: Question, band: AnyBand) -> Finding:
        statement = statement_of(question)
        statement.vet(letters(band.candidates), band.high)
        scene = statement.scene(band)
        solver = Solver(statement.query(scene), eager=statement.eager)
        solver.require(all_of(scene.shortcuts))
        if not solver.solve():
            return Safe()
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
