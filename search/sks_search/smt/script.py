"""Building an SMT-LIB 2 script."""

from dataclasses import dataclass
from textwrap import wrap
from typing import TypeVar

from sks_search.smt.terms import Bool, Int, Term, text

T = TypeVar("T", bound=Int)


@dataclass(frozen=True)
class Query:
    """Can the goal be met, given the premises? Without the goal it is the query's twin, which must be
    satisfiable: else "unsatisfiable" would show nothing."""

    logic: str
    premises: str
    goal: str


def commented(comment: str) -> str:
    return "\n".join(f"; {line}" for line in wrap(comment, 108, break_on_hyphens=False))


class Script:
    """Declarations and premises, in order. Names are the program's own, never a user's."""

    def __init__(self, logic: str = "QF_LIA") -> None:
        self.logic = logic
        self._lines: list[str] = []

    def line(self, command: str) -> None:
        self._lines.append(command)

    def comment(self, comment: str) -> None:
        self.line(f"\n{commented(comment)}")

    def declare(self, name: str, sort: str = "Int") -> Term:
        self.line(f"(declare-const {name} {sort})")
        return Term(name)

    def define(self, name: str, sort: str, term: T) -> T | Term:
        """Give a term a name, unless it is a constant or a name already."""
        if not isinstance(term, Term) or not term.text.startswith("("):
            return term
        self.line(f"(define-fun {name} () {sort} {term.text})")
        return Term(name)

    def assume(self, *facts: Bool) -> None:
        self._lines.extend(f"(assert {text(fact)})" for fact in facts if fact is not True)

    def query(self, goal: Bool) -> Query:
        return Query(self.logic, "\n".join(self._lines), text(goal))
