"""Deciding the existence axioms, by finding examples for each size."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from math import factorial

from sks_search.engines.engine import Engine, Finding, OutOfReach, Safe
from sks_search.errors import InternalError
from sks_search.mirror.axioms import EXAMPLES
from sks_search.sizes import AnyBand, Band, Scope
from sks_search.smt.terms import and_
from sks_search.smt.z3_solver import Solver
from sks_search.statements import statement_of
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Example, Proof
from sks_spec import Election, Vote
from sks_spec.axioms import ExistenceAxiom
from sks_spec.axioms.symmetries import renamed
from sks_spec.election import every_election, letters

REPLAY_LIMIT = 200_000
"""The spec confirms a violation by going through all elections of its size; this many at most."""


@dataclass(frozen=True)
class Examples(Engine):
    """Tries some plain elections first; then Z3, if `solve`; then all elections."""

    solve: bool

    def proof(self, scope: Scope, rows_up_to: int = 0, lineups: tuple[Scope, ...] = ()) -> Proof:
        return methods.by_examples(scope)

    def decide(self, question: Question, band: AnyBand, *given: object) -> Finding:
        question = question if self.solve else question.uncompiled()
        axiom, m = question.axiom, band.candidates
        if not isinstance(axiom, ExistenceAxiom) or band.high == "all":
            raise InternalError(f"examples cannot decide {question.name} for {band}")
        examples: list[Example] = []
        for n in filter(question.reading.admits, range(band.low, band.high + 1)):
            small = n < 20 and factorial(m) ** n <= REPLAY_LIMIT
            further = every_election(m, n) if small else iter(())
            if self.solve:
                further = _solved(question, m, n)
            useful, unmet = axiom.examples(question.rule, chain(_plain(m, n), further))
            if unmet and small:
                return statement_of(question).replay((next(_plain(m, n)),))
            if unmet:
                tried = "Z3 finds no example" if self.solve else "none of the few elections tried is an example"
                return OutOfReach(f"at ({m},{n}) {tried}, and there are too many for the spec to confirm a violation")
            examples += (Example(election, question.rule(election)) for election in useful)
        return Safe(tuple(examples))


def _plain(m: int, n: int) -> Iterator[Election]:
    """Unanimous elections; one split between two ballots, either way round; those with one voter apart."""
    names = letters(m)
    turns = [Vote(names[c:] + names[:c]) for c in range(m)]
    for vote in turns:
        yield Election(names, (vote,) * n)
    for first, second in (turns[:2], turns[1::-1]):
        yield Election(names, (first,) * (n // 2) + (second,) * (n - n // 2))
    for voter in range(n):
        yield Election(names, (turns[0],) * voter + (turns[1],) + (turns[0],) * (n - 1 - voter))


def _solved(question: Question, m: int, n: int) -> Iterator[Election]:
    """Z3's example for the first candidate or voter, and its image for each of the others. A rule that is not neutral
    may need an example of its own for each candidate."""
    (statement := statement_of(question)).vet(letters(m), n)
    translation = question.rule.translation
    for c in range(m if translation and not translation.neutral else 1):
        scene = statement.scene(Band(m, n, n))
        goal = EXAMPLES[question.name](scene)
        solver = Solver(
            scene.script.query(and_(goal, scene.naming.members(scene.script, "first", [d == c for d in range(m)])[0]))
        )
        if solver.solve():
            solver.minimise(scene.unknowns)
            election, names = statement.witness(scene, solver.value)[0], letters(m)
            election = election.with_votes(map(Vote, election.ballots))
            yield from (renamed(election, dict(zip(names, names[k:] + names[:k], strict=True))) for k in range(m))
            yield from (election.with_votes(election.votes[-v:] + election.votes[:-v]) for v in range(1, n))
