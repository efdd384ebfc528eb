"""Proving sizes with a free count for each pair of candidates, in place of a count for each ranking."""

from collections.abc import Iterator
from dataclasses import dataclass

from sks_search.engines.engine import Engine, Finding, Findings, OutOfReach, Safe, Task
from sks_search.engines.solving import VETTED_FIRST, matrix_suffices
from sks_search.errors import GaveUp, Mistranslated, Refused
from sks_search.sizes import AnyBand
from sks_search.smt.z3_solver import is_satisfiable
from sks_search.statements import statement_of
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample
from sks_spec.election import letters


@dataclass(frozen=True)
class Pairs(Engine):
    """It allows more than real elections do, so it never finds a witness. A task gets so many `seconds`."""

    seconds: float

    way = "pairs"
    is_a_try = True

    def step(self, band: AnyBand) -> str:
        return f"the proof of {band} with free counts of pairs"

    def precedence(self, band: AnyBand, past: Findings) -> int:
        return -2 if band.candidates > VETTED_FIRST else 0

    def patience(self) -> float:
        return self.seconds

    def tasks(self, question: Question, left: list[AnyBand], past: Findings) -> Iterator[Task]:
        """Where there are witnesses, it would find false ones below them."""
        if not matrix_suffices(past) and not any(isinstance(one, Counterexample) for one in past.values()):
            bands = filter(None, map(question.trimmed, left))
            yield from (Task(self, band, cost=band.candidates) for band in bands if band.candidates > VETTED_FIRST)

    def decide(self, question: Question, band: AnyBand, *given: object) -> Finding:
        statement, failed = statement_of(question), OutOfReach("free counts of pairs prove nothing here")
        try:
            if statement.reads_rankings(letters(VETTED_FIRST)):  # seen without the long compilation of a large field
                return failed
            if any(is_satisfiable(query) for _, _, query in statement.relaxed_queries(band)):
                return failed
        except Mistranslated:
            raise
        except (GaveUp, Refused):
            return failed
        statement.compare(letters(band.candidates), band.high)
        return Safe()
