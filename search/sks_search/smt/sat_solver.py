"""CaDiCaL, on the clauses of a query whose unknowns are truth values. It is imported when first used."""

from collections.abc import Sequence

from sks_search.errors import InternalError
from sks_search.smt.circuit import TRUE
from sks_search.smt.clauses import Clauses, Outline
from sks_search.smt.script import Query
from sks_search.smt.solver import CONTRADICTION, QuerySolver
from sks_search.smt.terms import Bool, Int, Term, text

_CONFLICTS = 20_000


class SatSolver(QuerySolver):
    def __init__(self, query: Query) -> None:
        from pysat.solvers import Cadical300

        self._cadical, self._passed = Cadical300(), 0
        self._outline, self._goal = Outline(query.premises), query.goal
        self._circuit = self._model = Clauses(self._outline)
        for fact in self._outline.assertions:
            self._circuit.require(fact)

    def solve(self) -> bool:
        if not self.check():
            raise InternalError(CONTRADICTION)
        self._circuit.require(self._goal)
        return self.check()

    def check(self) -> bool:
        return self._meets(TRUE)

    def require(self, fact: Bool) -> None:
        self._circuit.require(text(fact))

    def value(self, term: Int) -> int:
        if not isinstance(term, Term):
            return term
        value = self._model.value(term.text)
        return value == TRUE if isinstance(value, int) else value.constant

    def values_if(self, fact: Bool, terms: Sequence[Int]) -> list[int] | None:
        return list(map(self.value, terms)) if self._meets(self._circuit.literal(text(fact))) else None

    def _meets(self, literal: int) -> bool:
        for clause in self._circuit.clauses[self._passed :]:
            self._cadical.add_clause(clause)
        self._passed = len(self._circuit.clauses)
        answer = None
        while answer is None:  # Python must run now and then, or a worker would not notice that its parent has died
            self._cadical.conf_budget(_CONFLICTS)
            answer = self._cadical.solve_limited([] if literal == TRUE else [literal])
        if not answer:
            return False
        true = set(self._cadical.get_model()[: len(self._circuit.inputs) + 1])
        self._model = Clauses(self._outline, {name: x in true for name, x in self._circuit.inputs.items()})
        return True
