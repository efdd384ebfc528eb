"""Trying the proofs that need no search through elections."""

from contextlib import suppress
from dataclasses import dataclass

from sks_search.engines.effort import Effort
from sks_search.errors import GaveUp
from sks_search.mirror.axioms import BY_CONSTRUCTION
from sks_search.proofs import chain
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Proof

FEW_CANDIDATES = 4  # up to this many, two rows are quicker than an invariant, and the search needs no head start
GLANCE = 6  # two rows with this many candidates take milliseconds, and refute most false claims


@dataclass(frozen=True)
class Attempt:
    """A proof for at least the candidates asked for; or else how many candidates two rows did cover."""

    proof: Proof | None = None
    rows_up_to: int = 0


def attempt(question: Question, candidates: int, effort: Effort, spacer_time: float) -> Attempt:
    """Spacer may not terminate, so it gets `spacer_time` seconds; 0 leaves it out."""
    if not question.mirrored:
        return Attempt()
    if question.name in BY_CONSTRUCTION:
        return Attempt(methods.by_construction(question.name))
    for premises in methods.DERIVATIONS.get(question.name, ()):
        needed = map(question.premise, premises)
        proofs = (attempt(premise, GLANCE, effort, spacer_time).proof for premise in needed)
        if all(proof and proof.scope.candidates == "all" for proof in proofs):
            return Attempt(methods.by_derivation(question.name, premises))
    if chain.two_rows_apply(question):
        with suppress(GaveUp):
            return _on_two_rows(question, candidates, effort, spacer_time)
    return Attempt()


def _on_two_rows(question: Question, candidates: int, effort: Effort, spacer_time: float) -> Attempt:
    first = range(2, (GLANCE if spacer_time else min(GLANCE, candidates)) + 1)
    covered = effort.run("the proof on two rows", chain.two_rows_suffice, question, first)
    if covered < min(candidates, FEW_CANDIDATES + 1):
        return Attempt()
    if covered == GLANCE and spacer_time:
        with suppress(GaveUp):
            if invariant := effort.run(
                "the search for an invariant", chain.checked_invariant, question, limit=spacer_time
            ):
                return Attempt(methods.by_induction(invariant))
    effort.run("the lemmas of the proof on two rows", chain.discharge_lemmas, question)
    with suppress(GaveUp):
        for m in range(GLANCE + 1, candidates + 1):
            if covered == m - 1:
                step = f"the proof on two rows for {m} candidates"
                covered = effort.run(step, chain.two_rows_suffice, question, range(m, m + 1))
    return Attempt(methods.by_two_rows(candidates)) if covered >= candidates else Attempt(rows_up_to=covered)
