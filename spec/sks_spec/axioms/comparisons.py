"""Claims that relate a rule to another one. Given the other rule, each is an axiom."""

from collections.abc import Callable
from dataclasses import dataclass

from sks_spec.axioms.axiom import Axiom, Reading, Winners, Witness, result
from sks_spec.election import Candidate


@dataclass(frozen=True)
class Comparison:
    """`holds` relates the rule's winners to the other rule's."""

    name: str
    statement: str
    holds: Callable[[frozenset[Candidate], frozenset[Candidate]], bool]

    def against(self, other: Winners, names: tuple[str, str]) -> Axiom:
        def predicate(rule: Winners, witness: Witness, reading: Reading) -> str | None:
            (election,) = witness
            if self.holds(rule(election), other(election)):
                return None
            if reading.unique_winners and len(other(election)) > 1:
                return None
            return f"Under {names[0]}, {result(rule, election)}; under {names[1]}, {result(other, election)}."

        return Axiom(self.name, self.statement.format(*names), predicate)


SAME_WINNERS = Comparison("same-winners", "{0} and {1} have the same winners", lambda ours, theirs: ours == theirs)
REFINES = Comparison("refines", "every winner under {0} is a winner under {1}", lambda ours, theirs: ours <= theirs)
KEEPS_UNIQUE_WINNER = Comparison(
    "keeps-unique-winner",
    "a unique winner under {1} is the unique winner under {0}",
    lambda ours, theirs: len(theirs) > 1 or ours == theirs,
)
