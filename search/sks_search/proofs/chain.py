"""The obligations that make up each kind of proof, and Z3's discharge of them."""

from collections.abc import Iterable, Iterator, Sequence

from sks_search.engines.solving import band_query, has_instances
from sks_search.errors import InternalError
from sks_search.proofs.duel import is_pairwise
from sks_search.proofs.induction import Stages
from sks_search.proofs.lemmas import order_lemma, pair_lemma, row_lemmas, sum_lemma
from sks_search.proofs.obligation import Obligation
from sks_search.proofs.row_claim import RowClaim
from sks_search.proofs.row_claims import ROW_CLAIMS
from sks_search.proofs.two_rows import unrolled
from sks_search.question import Question
from sks_search.sizes import Band, Bound, Size, at_most
from sks_search.smt.z3_solver import Solver
from sks_spec import StageRule


def two_rows_apply(question: Question) -> bool:
    return question.name in ROW_CLAIMS and all(rule.form and is_pairwise(rule.form) for rule in question.rules)


def _claim(question: Question) -> tuple[RowClaim, list[StageRule]]:
    return ROW_CLAIMS[question.name](question.reading), [rule.form for rule in question.rules if rule.form]


def lemmas(question: Question) -> list[Obligation]:
    """The way from the staged rules and the ballots to duels and rows."""
    orders = [
        order_lemma(name, rule.mirror, rule.form)
        for name, rule in zip(("order", "order-other"), question.rules, strict=False)
        if rule.mirror and rule.form
    ]
    claim, _ = _claim(question)
    return [*orders, pair_lemma(claim), *row_lemmas(claim), sum_lemma()]


def induction_obligations(question: Question, invariant: str) -> list[Obligation]:
    return lemmas(question) + Stages(*_claim(question)).obligations(invariant)


def two_row_obligations(question: Question, candidates: int) -> list[Obligation]:
    return lemmas(question) + [unrolled(*_claim(question), m) for m in range(2, candidates + 1)]


def search_obligations(
    question: Question, candidates: range, voters: Bound, frontier: Sequence[Size]
) -> Iterator[Obligation]:
    """For each number of candidates, that no size below the frontier has a violation."""
    fewest_candidates, low = question.axiom.smallest
    for m in range(max(candidates.start, fewest_candidates), candidates.stop):
        below = [size.voters - 1 for size in frontier if size.candidates <= m]
        band = Band(m, low, min(below) if below else voters)
        if at_most(low, band.high) and has_instances(question, band):
            yield Obligation(f"safe-{m}", f"No violation has a size in {band}.", band_query(question, band))


def discharge(obligations: Iterable[Obligation]) -> None:
    for obligation in obligations:
        if Solver(obligation.query).solve():
            raise InternalError(f"the obligation '{obligation.name}' is false: {obligation.shows}")


def two_rows_suffice(question: Question, candidates: range) -> int:
    """The number of candidates up to which, within the range, two rows exclude every violation."""
    breached = (m for m in candidates if Solver(unrolled(*_claim(question), m).query).solve())
    return next(breached, candidates.stop) - 1


def checked_invariant(question: Question) -> str | None:
    """An invariant from Spacer, which counts only once the whole chain has been discharged with it."""
    invariant = Stages(*_claim(question)).find_invariant()
    if invariant is None:
        return None
    try:
        obligations = induction_obligations(question, invariant)
    except ValueError:  # not quantifier-free
        return None
    discharge(obligations)
    return invariant


def discharge_lemmas(question: Question) -> None:
    discharge(lemmas(question))
