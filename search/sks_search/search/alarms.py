"""Findings that end a search with an error."""

import re

from sks_search.errors import InternalError, Mistranslated
from sks_search.search.chart import Chart, Trusted, settling
from sks_search.verdicts.question import Question
from sks_spec import InputError


def require_agreement(question: Question, chart: Chart, is_solver: Trusted) -> None:
    """No engine may have found a size safe at which another has a witness."""
    if found := chart.refutes(is_solver):
        disagreement = f"the solver finds no violation at {found.label}, where the function has one"
        if question.compiled:
            raise Mistranslated(f"{disagreement}; unless it depends on the order of a set, please report this")
        raise InternalError(disagreement)
    if found := chart.refutes(settling):
        disagreement = f"{question.title} has a violation at {found.label}, where the enumeration finds none"
        if any(rule.assumed for rule in question.rules):
            raise InputError(f"{disagreement}; so what is assumed is false. Drop --assume")
        if question.is_users:
            raise InputError(f"{disagreement}; so a function gives different answers on different calls")
        raise InternalError(disagreement)


def advised(question: Question, error: InputError) -> InputError:
    """Scrutineering programs refuse even panels, and say so."""
    if question.odd_only or not re.search(r"it raised .*\b(odd|even)\b", str(error)):
        return error
    if question.definition.changes_panel:
        return InputError(f"{error}; {question.name} compares panels of different sizes, so it needs even ones too")
    return InputError(f"{error}; if it takes odd panels only, add --odd-panels")
