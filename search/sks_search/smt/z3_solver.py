"""Z3, driven through SMT-LIB text. It is imported when first used, which is in a worker."""

import re
import weakref
from collections.abc import Sequence
from typing import Any

from sks_search.errors import GaveUp, InternalError
from sks_search.smt.script import Query
from sks_search.smt.solver import CONTRADICTION, QuerySolver
from sks_search.smt.terms import Bool, Int, Term, text

_SMALL = 12_000  # characters

_idle: list[Any] = []


class Session:
    """A Z3 context of its own, which runs SMT-LIB commands.

    A new context costs more than a small query does. A `recycled` one is reset, but which model it finds may depend on
    its past.
    """

    def __init__(self, *, linear: bool = False, eager: bool = False, recycled: bool = False) -> None:
        import z3

        self._z3 = z3
        self._context = _idle.pop() if recycled and _idle else z3.Context()
        if recycled:
            self.run("(reset)")
            weakref.finalize(self, _idle.append, self._context)
        # The older simplex solver is quicker on our linear queries. The option is global, so each session sets it.
        self.run(f"(set-option :smt.arith.solver {2 if linear else 6})")
        self.run(f"(set-option :smt.relevancy {0 if eager else 2})")  # likewise; 0 is quicker on finals

    def run(self, commands: str) -> str:
        try:
            return str(self._z3.Z3_eval_smtlib2_string(self._context.ref(), commands)).strip()
        except self._z3.Z3Exception as error:
            raise InternalError(f"Z3 rejected a query: {str(error)[:500]}") from None

    def check(self, assumed: str = "") -> bool:
        answer = self.run(f"(check-sat-assuming ({assumed}))" if assumed else "(check-sat)")
        if answer not in ("sat", "unsat"):
            raise GaveUp(f"Z3 answered {answer}")
        return answer == "sat"


class Solver(Session, QuerySolver):
    """One query. Only a small one is `recycled`, since the past can also slow the search down."""

    def __init__(self, query: Query, *, eager: bool = False, recycled: bool = False) -> None:
        small = len(query.premises) < _SMALL
        super().__init__(linear=query.logic == "QF_LIA", eager=eager, recycled=recycled and small)
        self._goal, self._tries = Term(query.goal), 0
        self.run(query.premises)

    def solve(self) -> bool:
        self.run("(push)")
        self.require(self._goal)
        if self.check():
            return True
        self.run("(pop)")
        if not self.check():
            raise InternalError(CONTRADICTION)
        return False

    def require(self, fact: Bool) -> None:
        self.run(f"(assert {text(fact)})")

    def value(self, term: Int) -> int:
        if not isinstance(term, Term):
            return term
        answer = self.run(f"(eval {term.text} :completion true)")
        if answer in ("true", "false"):
            return answer == "true"
        return int(re.sub(r"[() ]", "", answer))

    def values_if(self, fact: Bool, terms: Sequence[Int]) -> list[int] | None:
        """Under an assumption, Z3 keeps what it has learnt; after a `pop` it does not."""
        self._tries += 1
        switch = f"try!{self._tries}"
        self.run(f"(declare-const {switch} Bool)(assert (= {switch} {text(fact)}))")
        return list(map(self.value, terms)) if self.check(switch) else None


def is_satisfiable(query: Query) -> bool:
    return Solver(query, recycled=True).solve()
