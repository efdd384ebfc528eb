"""Going through an axiom's instances with the spec."""

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from sks_search.rules import Rule
from sks_search.statements import statement_of
from sks_search.verdicts.question import Question
from sks_spec import Outcome
from sks_spec.axioms import Witness


def first_violation(question: Question, witnesses: Iterable[Witness]) -> Witness | None:
    remembering = statement_of(replace(question, rule=_remembering(question.rule)))
    return next(filter(remembering.violates, witnesses), None)


def _remembering(rule: Rule) -> Rule:
    cached = lru_cache(maxsize=100_000)(rule.__call__)
    return replace(
        rule,
        procedure=lambda election, among=None: rule.procedure(election, among) if among else Outcome(cached(election)),
    )
