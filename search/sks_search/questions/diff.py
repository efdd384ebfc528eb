"""Where two rules differ, and whether one refines the other."""

from dataclasses import dataclass

from sks_search.engines.effort import Progress, spending
from sks_search.questions.check import decide
from sks_search.rules import RuleLike, load_rule
from sks_search.subjects.dance import DANCE
from sks_search.subjects.final import COUPLES, DANCES, JUDGES, READINGS, reading_named
from sks_search.verdicts.question import ask, ask_finals
from sks_search.verdicts.results import Result
from sks_search.workers import Workers
from sks_spec import Skating
from sks_spec.axioms.finals import SAME_PLACES


@dataclass(frozen=True)
class Difference:
    """`same` holds if the winners are the same. A rule refines another if its winners are among the other's."""

    same: Result
    first_refines_second: Result
    second_refines_first: Result


def diff(
    first: RuleLike,
    second: RuleLike,
    *,
    max_candidates: int = DANCE.usual.candidates,
    max_voters: int = DANCE.usual.voters,
    odd_panels: bool = False,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Difference:
    one, two = load_rule(first), load_rule(second)
    asked = ("same-winners", one, two), ("refines", one, two), ("refines", two, one)
    questions = [ask(*words, odd_panels=odd_panels) for words in asked]
    with spending(timeout, jobs, progress) as effort:
        return Difference(*(decide(question, max_candidates, max_voters, effort) for question in questions))


def diff_finals(
    first: RuleLike,
    second: RuleLike,
    *,
    max_candidates: int = COUPLES,
    max_voters: int = JUDGES,
    max_dances: int = DANCES,
    odd_panels: bool = False,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Result:
    """The smallest finals whose places differ. Each side is a rule, readings, or both: bucklin+look-further."""
    question = ask_finals(SAME_PLACES.name, [_judging(first), _judging(second)], max_dances, odd_panels)
    with spending(timeout, jobs, progress) as effort:
        return decide(question, max_candidates, max_voters, effort)


def names_a_reading(side: RuleLike) -> bool:
    return isinstance(side, str) and side.rpartition("+")[2] in ("standard", *READINGS)


def _judging(side: RuleLike) -> tuple[RuleLike, Skating]:
    readings = []
    while isinstance(side, str) and names_a_reading(side):
        side, _, name = side.rpartition("+")
        readings.append(name)
    if isinstance(side, str) and "+" in side and not side.endswith(".toml"):
        reading_named([side.rpartition("+")[2]])
    return side or "sks", reading_named(readings)
