"""Facts about the course of a count, by the same induction over the stages as the axioms.

Two rows are followed as ever. Two flags more record whether certain things have happened in any stage so far.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from sks_search.mirror.duel import Duel, is_pairwise
from sks_search.mirror.rules import Marks
from sks_search.proofs.chain import discharge
from sks_search.proofs.induction import Stages, duel_named
from sks_search.proofs.lemmas import order_lemma, row_lemmas, sum_lemma
from sks_search.proofs.obligation import Obligation
from sks_search.proofs.row_axiom import RowAxiom
from sks_search.proofs.row_axioms import SameWinners
from sks_search.rules import Rule
from sks_search.smt.terms import Bool, Int, Term, equal, or_
from sks_spec import StageRule
from sks_spec.axioms import Reading


class Moment(NamedTuple):
    """One stage: the marks of c and d, their duel before and after it, and whether `seen` was true in an earlier one.

    All that is in the first election. `later` has their marks in the last, after a raise.
    """

    c: Marks
    d: Marks
    was: Duel
    now: Duel
    seen: Bool
    later: list[Marks]


class Ending(NamedTuple):
    """Whether `seen` and `wrong` were ever true, and how the duel ends in the first election and in the last."""

    seen: Bool
    wrong: Bool
    duel: Duel
    later: Duel


@dataclass(frozen=True)
class Fact:
    """That no two candidates' `rows` end in a `breach`. `says` is the same in words."""

    says: str
    seen: Callable[[Moment], Bool] = lambda at: False
    wrong: Callable[[Moment], Bool] = lambda at: False
    breach: Callable[[Ending], Bool] = lambda end: end.wrong
    rows: type[RowAxiom] = SameWinners


class Watched(Stages):
    def __init__(self, fact: Fact, rule: StageRule) -> None:
        super().__init__(fact.rows(Reading()), (rule, rule), ("seen", "wrong"))
        self.fact, self.duels = fact, list(self.axiom.duels())

    def _step(self, values: Mapping[str, Int]) -> list[Bool]:
        c, d = self._marks(values, self.axiom.elections[0])
        was, now = duel_named(self.duels[0]), duel_named(f"next_{self.duels[0]}")
        at = Moment(c, d, was, now, Term("seen"), self._marks(values, self.axiom.elections[-1]))
        events = {"seen": self.fact.seen(at), "wrong": self.fact.wrong(at)}
        return super()._step(values) + [equal(Term(f"next_{x}"), or_(Term(x), event)) for x, event in events.items()]

    def _breach(self) -> Bool:
        return self.fact.breach(
            Ending(Term("seen"), Term("wrong"), duel_named(self.duels[0]), duel_named(self.duels[-1]))
        )


def proof_of(fact: Fact, rule: Rule) -> list[Obligation]:
    """The obligations, which Z3 has discharged. None, if the rule is no pairwise order or two rows are a breach."""
    if not (rule.form and rule.mirror and is_pairwise(rule.form)):
        return []
    stages = Watched(fact, rule.form)
    if (invariant := stages.checked_invariant()) is None:
        return []
    discharge(lemmas := [order_lemma("order", rule.mirror, rule.form), *row_lemmas(stages.axiom), sum_lemma()])
    return lemmas + stages.obligations(invariant)
