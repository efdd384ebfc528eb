"""Where two rules differ, and whether one refines the other."""

from dataclasses import dataclass

from sks_search.engines.effort import Effort, Progress
from sks_search.questions.check import decide
from sks_search.rules import RuleLike, load_rule
from sks_search.verdicts.question import ask
from sks_search.verdicts.results import Result
from sks_search.workers import Deadline, Workers, hired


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
    max_candidates: int = 6,
    max_voters: int = 15,
    odd_panels: bool = False,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Difference:
    deadline = Deadline.after(timeout)
    one, two = load_rule(first), load_rule(second)
    asked = ("same-winners", one, two), ("refines", one, two), ("refines", two, one)
    questions = [ask(*words, odd_panels=odd_panels) for words in asked]
    with hired(jobs) as workers:
        effort = Effort(workers, deadline, progress)
        return Difference(*(decide(question, max_candidates, max_voters, effort) for question in questions))
