"""What an engine asks of a solver about one query."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from sks_search.errors import InternalError
from sks_search.smt.terms import Bool, Int, Term, equal

CONTRADICTION = "a query's premises contradict each other, so it proves nothing"


class QuerySolver(ABC):
    @abstractmethod
    def solve(self) -> bool:
        """Whether the goal can be met. If so it stays asserted, and `value` reads the model. If not, the query's twin
        has been satisfied."""

    @abstractmethod
    def check(self) -> bool:
        """Whether all that has been asserted can be met."""

    @abstractmethod
    def require(self, fact: Bool) -> None: ...

    @abstractmethod
    def value(self, term: Int) -> int:
        """The term's value in the last model; 1 for true and 0 for false."""

    @abstractmethod
    def values_if(self, fact: Bool, terms: Sequence[Int]) -> list[int] | None:
        """Their values in a model that has the fact too, which is not asserted; None if there is none."""

    def minimise(self, terms: Sequence[Int], at_least: int = 0) -> list[int]:
        """Fix the `terms`, known to be `at_least` something, one after the other, at their least possible values.

        The result depends on the query alone, not on which models the solver happens to find.
        """
        values = [self.value(term) for term in terms]
        for index, term in enumerate(terms):
            low = at_least
            while isinstance(term, Term) and low < values[index]:
                middle = low if low == at_least > 0 else (low + values[index] - 1) // 2  # such a bound is often met
                if lower := self.values_if(term <= middle, terms[index:]):
                    values[index:] = lower
                else:
                    low = middle + 1
            self.require(equal(term, values[index]))
        if not self.check():
            raise InternalError("the solver lost a model that it had found")
        return values
