"""What the verifier will do with a rule: use its mirror, compile it, or enumerate."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

from sks_search.engines.effort import Progress, spending
from sks_search.engines.solving import VETTED_FIRST
from sks_search.errors import GaveUp
from sks_search.rules import Rule, RuleLike
from sks_search.search.introduction import introduced
from sks_search.search.translation import vetted, with_compiler
from sks_search.sizes import Scope
from sks_search.verdicts.question import Question, ask
from sks_search.workers import Workers
from sks_spec.election import letters

_TIME = 30.0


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
    warnings: tuple[str, ...] = ()


def examine(
    rule: RuleLike, *, timeout: float | None = None, jobs: int | Workers | None = None, progress: Progress | None = None
) -> Examination:
    """If the function can fail, the `InputError` has the smallest election on which it does.

    It ends after `timeout` seconds, or else after 30, with the numbers of candidates that were compiled by then.
    """

    def run(question: Question) -> Examination:
        rule = question.rule
        if rule.translation is None:
            return Examination(rule, "mirror" if rule.mirror else "enumerated", reason=question.refusal)
        scope, ballots = None, None
        with suppress(GaveUp):
            for m in range(2, VETTED_FIRST + 1):
                if (question := vetted(question, Scope(m, "all"), effort)).vetted != Scope(m, "all"):
                    break
                ballots, scope = effort.run("a look at the formula", _reads_ballots, question, m), question.vetted
        neutral = rule.translation.neutral if scope else None
        return Examination(rule, "compiled", scope, neutral, ballots, next(iter(effort.unfinished), None))

    with spending(_TIME if timeout is None else timeout, jobs, progress) as effort:
        question = ask("neutrality", rule)
        with suppress(GaveUp):
            question = introduced(question, Scope(VETTED_FIRST, "all"), effort)
        return replace(with_compiler(question, run), warnings=question.warnings)


def _reads_ballots(question: Question, m: int) -> bool:
    return question.rule.compiled().program(letters(m)).reads_ballots()
