"""Deciding sizes by going through all their members, with the spec alone."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from more_itertools import ilen

from sks_search.engines.engine import Finding, Safe
from sks_search.engines.instances import first_violation
from sks_search.sizes import AnyBand, Scope, at_most, single
from sks_search.statements import statement_of
from sks_search.statements.vetting import WITHDRAWALS
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Proof

REACH = 1_000_000
"""The most instances of an axiom that are gone through at one size, unless the user says otherwise."""


@dataclass(frozen=True)
class Enumeration:
    reach: int = REACH

    def bands(self, question: Question, wanted: AnyBand) -> Iterator[AnyBand]:
        """Each size within reach by itself, and then all the rest."""
        n = wanted.low
        while at_most(n, wanted.high) and self.reaches(question, single(wanted, n)):
            yield single(wanted, n)
            n += question.voter_step
        yield wanted._replace(low=n)

    def decide(self, question: Question, band: AnyBand) -> Finding:
        if not self.reaches(question, band):
            from sks_search.engines.sampling import sample  # Hypothesis is slow to import

            return sample(question, band)
        statement = statement_of(question)
        starts = question.about.every(band, moves := statement.moves, neutral=_neutral(question))
        witness = first_violation(question, (one for start in starts for one in statement.instances(start, moves)))
        return statement.replay(witness) if witness else Safe()

    def proof(self, scope: Scope, rows_up_to: int = 0, lineups: tuple[Scope, ...] = ()) -> Proof:
        return methods.by_enumeration(scope)

    def reaches(self, question: Question, size: AnyBand) -> bool:
        """A size has about as many instances as its members, times the instances of a varied one."""
        statement = statement_of(question)
        most = self.reach // question.about.count(size, statement.moves, neutral=_neutral(question))
        instances = statement.instances(question.about.varied(size), statement.moves)
        return most > 0 and ilen(islice(instances, most + 1)) <= most


def _neutral(question: Question) -> bool:
    """Only a user's word makes enumeration skip the renamings. It says nothing of a field that lacks a candidate."""
    assumed = ["neutral" in rule.assumed for rule in question.rules if not rule.mirror]
    return bool(assumed) and all(assumed) and question.name not in ("neutrality", *WITHDRAWALS)
