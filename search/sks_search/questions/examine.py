"""What the verifier will do with a rule: use its mirror, compile it, or enumerate."""

from dataclasses import dataclass
from typing import Literal

from sks_search.engines.effort import Effort, Progress
from sks_search.questions.check import PATIENCE
from sks_search.rules import Rule, RuleLike
from sks_search.search.translation import VETTED_FIRST, vetted, with_compiler
from sks_search.sizes import Scope
from sks_search.verdicts.question import Question, ask
from sks_search.workers import Workers, hired
from sks_spec.election import letters


@dataclass(frozen=True)
class Examination:
    """A compiled rule has been vetted in `scope`; it is anonymous. `reason` says why a rule is enumerated, or why the
    scope is small."""

    rule: Rule
    way: Literal["mirror", "compiled", "enumerated"]
    scope: Scope | None = None
    neutral: bool | None = None
    reads_ballots: bool | None = None
    reason: str | None = None


def examine(rule: RuleLike, *, jobs: int | Workers | None = None, progress: Progress | None = None) -> Examination:
    """If the function can fail, the `InputError` has the smallest election on which it does."""

    def run(question: Question) -> Examination:
        rule = question.rule
        if rule.translation is None:
            return Examination(rule, "mirror" if rule.mirror else "enumerated", reason=question.refusal)
        scope = vetted(question, Scope(VETTED_FIRST, "all"), effort).vetted
        if scope is None:
            return Examination(rule, "compiled", reason=effort.unfinished[-1])
        ballots = workers.run(effort.deadline, _reads_ballots, rule, scope.candidates)
        return Examination(
            rule, "compiled", scope, rule.translation.neutral, ballots, next(iter(effort.unfinished), None)
        )

    with hired(jobs) as workers:
        effort = Effort(workers, progress=progress, patience=PATIENCE)
        return with_compiler(ask("neutrality", rule), run)


def _reads_ballots(rule: Rule, m: int) -> bool:
    return rule.compiled().program(letters(m)).reads_ballots()
