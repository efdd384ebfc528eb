"""The full placing of a dance, as in Example 1 of the paper."""

from fractions import Fraction

from sks_spec.election import Candidate, Election
from sks_spec.outcome import Outcome, Procedure
from sks_spec.sks import sks


def placing_rounds(election: Election, rule: Procedure = sks) -> tuple[Outcome, ...]:
    """The count for each place, best first: the rule, among those not yet placed, on the original marks."""
    unplaced = frozenset(election.candidates)
    rounds = []
    while unplaced:
        rounds.append(rule(election, unplaced))
        unplaced -= rounds[-1].winners
    return tuple(rounds)


def places(election: Election, rule: Procedure = sks) -> dict[Candidate, Fraction]:
    """Each candidate's place, best first. Those whom the rule can't separate share the mean of theirs."""
    placed: dict[Candidate, Fraction] = {}
    for outcome in placing_rounds(election, rule):
        place = len(placed) + Fraction(len(outcome.winners) + 1, 2)
        placed |= dict.fromkeys(election.in_order(outcome.winners), place)
    return placed
