"""Going through an axiom's instances with the spec."""

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from sks_search.rules import Rule
from sks_search.verdicts.question import Question
from sks_spec import Outcome
from sks_spec.axioms import Moves, Witness


def moves_for(question: Question) -> Moves:
    """Anonymity is used only if it is known or assumed, and never to check anonymity."""
    anonymous = all(rule.mirror or "anonymous" in rule.assumed for rule in question.rules)
    anonymous = anonymous and (question.claim is None or question.claim.built_in)
    return Moves(anonymous and question.name != "anonymity", together=question.reading.unique_winners)


def first_violation(question: Question, witnesses: Iterable[Witness]) -> Witness | None:
    remembering = replace(question, rule=_remembering(question.rule))
    axiom = remembering.axiom
    return next((w for w in witnesses if axiom.violation(remembering.rule, w, question.reading)), None)


def _remembering(rule: Rule) -> Rule:
    cached = lru_cache(maxsize=100_000)(rule.__call__)
    return replace(
        rule,
        procedure=lambda election, among=None: rule.procedure(election, among) if among else Outcome(cached(election)),
    )
