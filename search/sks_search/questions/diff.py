"""Where two rules differ, and whether one refines the other."""

from dataclasses import dataclass, replace
from functools import partial
from itertools import permutations

from sks_search.engines.effort import Effort, Progress, spending
from sks_search.engines.enumeration import REACH
from sks_search.questions.check import EngineName, decide
from sks_search.rules import RuleLike, TieBreak
from sks_search.search.pacing import for_check, in_turns
from sks_search.subjects.dance import DANCE
from sks_search.subjects.final import COUPLES, DANCES, JUDGES, READINGS, reading_named
from sks_search.verdicts.question import Question, ask, ask_finals
from sks_search.verdicts.results import Holds, Result, Unknown
from sks_search.workers import Workers
from sks_spec import Skating
from sks_spec.axioms.finals import SAME_PLACES


@dataclass(frozen=True)
class Difference:
    """`same` holds if the winners are the same. A rule refines another if its winners are among the other's."""

    same: Result
    first_refines_second: Result
    second_refines_first: Result

    def __bool__(self) -> bool:
        """True only if the winners are the same, as for that result."""
        return bool(self.same)


def diff(
    first: RuleLike,
    second: RuleLike,
    *,
    max_candidates: int = DANCE.usual.candidates,
    max_voters: int = DANCE.usual.voters,
    odd_panels: bool = False,
    tie_break: TieBreak | None = None,
    engine: EngineName | None = None,
    reach: int = REACH,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Difference:
    question = ask("same-winners", first, second, odd_panels=odd_panels, tie_break=tie_break)

    def decided(asked: Question, effort: Effort) -> Result:
        return decide(asked, max_candidates, max_voters, effort, engine, reach)

    with spending(timeout, jobs, progress) as effort:
        effort = for_check(question, effort, thorough=bool(engine) or reach > REACH)
        same = decided(question, replace(effort, pace=replace(effort.pace, completing=effort.deadline.left / 2)))
        if isinstance(same, Unknown) or (isinstance(same, Holds) and same.proof.method == "enumeration"):
            # Where the winners are the same, each rule refines the other; and nothing else has been found.
            return Difference(same, *(replace(same, question=one_way) for one_way in _refinements(same.question)))
        return Difference(same, *in_turns(effort, [partial(decided, one_way) for one_way in _refinements(question)]))


def _refinements(same: Question) -> list[Question]:
    return [replace(same, name="refines", rule=finer, other=coarser) for finer, coarser in permutations(same.rules)]


def diff_finals(
    first: RuleLike,
    second: RuleLike,
    *,
    max_candidates: int = COUPLES,
    max_voters: int = JUDGES,
    max_dances: int = DANCES,
    odd_panels: bool = False,
    engine: EngineName | None = None,
    reach: int = REACH,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Result:
    """The smallest finals whose places differ. Each side is a rule, readings, or both: bucklin+look-further."""
    question = ask_finals(SAME_PLACES.name, [_judging(first), _judging(second)], max_dances, odd_panels)
    with spending(timeout, jobs, progress) as effort:
        return decide(question, max_candidates, max_voters, effort, engine, reach)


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
