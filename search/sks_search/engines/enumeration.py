"""Deciding sizes by going through every election, with the spec alone."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import cycle, islice, permutations
from math import comb, factorial

from sks_search.engines.engine import Finding, Safe, replay
from sks_search.engines.instances import first_violation, moves_for
from sks_search.sizes import Band, Bound, at_most
from sks_search.statements.vetting import WITHDRAWALS
from sks_search.verdicts.question import Question
from sks_spec import Election, Vote
from sks_spec.axioms import AXIOMS, COMPARISONS, Moves
from sks_spec.axioms.arguments import Parameters, instances_of
from sks_spec.election import every_election, letters

REACH = 1_000_000
"""The most instances of an axiom that are gone through at one size, unless the user says otherwise."""


@dataclass(frozen=True)
class Enumeration:
    reach: int = REACH

    def bands(self, question: Question, candidates: int, low: int, high: Bound) -> Iterator[Band]:
        """Each size within reach by itself, and then all the rest."""
        while at_most(low, high) and self.reaches(question, candidates, low):
            yield Band(candidates, low, low)
            low += 1 + (not question.reading.admits(low + 1))
        if at_most(low, high):
            yield Band(candidates, low, high)

    def decide(self, question: Question, band: Band) -> Finding:
        if not self.reaches(question, band.candidates, band.low):
            from sks_search.engines.sampling import sample  # Hypothesis is slow to import

            return sample(question, band)
        moves = moves_for(question)
        elections = every_election(band.candidates, band.low, anonymous=moves.anonymous, neutral=_neutral(question))
        axiom = question.axiom
        witness = first_violation(question, (w for election in elections for w in axiom.instances(election, moves)))
        return replay(question, witness) if witness else Safe()

    def reaches(self, question: Question, m: int, n: int) -> bool:
        axiom = question.claim.axiom.claimed.parameters if question.claim else question.name
        return _work(axiom, moves_for(question), m, n, self.reach, _neutral(question)) <= self.reach


def _neutral(question: Question) -> bool:
    """Only a user's word makes enumeration skip the renamings. It says nothing of a field that lacks a candidate."""
    assumed = ["neutral" in rule.assumed for rule in question.rules if not rule.mirror]
    return bool(assumed) and all(assumed) and question.name not in ("neutrality", *WITHDRAWALS)


@lru_cache(maxsize=4096)
def _work(axiom: str | Parameters, moves: Moves, m: int, n: int, enough: int, neutral: bool) -> int:
    """About how many instances a size has: its elections, times the instances of a varied one."""
    free = n - neutral
    elections = comb(factorial(m) + free - 1, free) if moves.anonymous else int(factorial(m) ** free)
    if elections > enough or axiom in COMPARISONS:
        return elections
    varied = Election(letters(m), tuple(map(Vote, islice(cycle(permutations(letters(m))), n))))
    found = AXIOMS[axiom].instances(varied, moves) if isinstance(axiom, str) else instances_of(axiom, varied, moves)
    instances = islice(found, enough // elections + 1)
    return elections * max(1, sum(1 for _ in instances))
