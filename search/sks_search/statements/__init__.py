"""What a question states: an axiom, a comparison or a claim, with its instances, its formula and its replay."""

from sks_search.statements.axioms import AboutDance
from sks_search.statements.claims import InPython
from sks_search.statements.finals import AboutFinals
from sks_search.statements.statement import Statement
from sks_search.verdicts.question import Question


def statement_of(question: Question) -> Statement:
    if question.claim:
        return InPython(question, question.claim)
    return AboutFinals(question, question.finals) if question.finals else AboutDance(question)
