"""Axioms that ask for certain elections to exist, at every size.

Examples show that such an axiom holds at a size. A violation is a fact about all elections of a size,
so its witness is any one of them, and the predicate goes through them all.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from sks_spec.axioms.axiom import Axiom, Reading, Winners, Witness
from sks_spec.election import Election, every_election

Goals = Callable[[Winners, Election], dict[str, bool]]
"""For each thing that must be possible at an election's size, whether that election shows it. The key
is the sentence that is true if no election does."""


@dataclass(frozen=True, kw_only=True)
class ExistenceAxiom(Axiom):
    goals: Goals

    def examples(self, rule: Winners, elections: Iterable[Election]) -> tuple[list[Election], list[str]]:
        """Those of `elections`, all of one size, that meet a new goal; and the goals that none meets."""
        return _cover(self.goals, rule, elections)

    def violation(self, rule: Winners, witness: Witness, reading: Reading | None = None) -> str | None:
        """No reading changes these axioms, since no one election violates them."""
        return super().violation(rule, witness)


def _cover(goals: Goals, rule: Winners, elections: Iterable[Election]) -> tuple[list[Election], list[str]]:
    useful: list[Election] = []
    unmet: list[str] | None = None
    for election in elections:
        met = goals(rule, election)
        wanted = list(met) if unmet is None else unmet
        unmet = [goal for goal in wanted if not met[goal]]
        if len(unmet) < len(wanted):
            useful.append(election)
        if not unmet:
            break
    return useful, ["There is no election to look at."] if unmet is None else unmet


def _existence_axiom(name: str, statement: str, goals: Goals, smallest: tuple[int, int]) -> ExistenceAxiom:
    def predicate(rule: Winners, witness: Witness, reading: Reading) -> str | None:
        m, n = len(witness[0].candidates), witness[0].voters
        if m < smallest[0] or n < smallest[1]:
            return None
        unmet = _cover(goals, rule, every_election(m, n))[1]
        return unmet[0] if unmet else None

    return ExistenceAxiom(name, statement, predicate, roles=("For instance",), smallest=smallest, goals=goals)


def _overruled_voters(rule: Winners, election: Election) -> dict[str, bool]:
    winners = rule(election)
    return {
        f"Voter {number}'s first choice wins alone in every election of this size.": winners != {ballot[0]}
        for number, ballot in enumerate(election.ballots, 1)
    }


def _sole_winners(rule: Winners, election: Election) -> dict[str, bool]:
    winners = rule(election)
    return {f"{c} wins alone in no election of this size.": winners == {c} for c in election.candidates}


NONDICTATORSHIP = _existence_axiom(
    "nondictatorship",
    "for each voter there is an election that their first choice doesn't win alone",
    _overruled_voters,
    (2, 2),
)
CITIZENS_SOVEREIGNTY = _existence_axiom(
    "citizens-sovereignty", "each candidate wins alone in some election", _sole_winners, (2, 1)
)
