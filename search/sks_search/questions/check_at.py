"""A violation at one given size, such as a real final's. Nothing says that it is minimal."""

from collections.abc import Iterable
from random import Random

from sks_search.engines.effort import Progress, spending
from sks_search.engines.solving import Solving
from sks_search.errors import GaveUp
from sks_search.proofs import chain
from sks_search.questions.check import decide, require_scope
from sks_search.rules import RuleLike
from sks_search.search.pacing import PATIENCE
from sks_search.sizes import FinalBand, Scope
from sks_search.statements import statement_of
from sks_search.subjects.final import reading_named
from sks_search.verdicts.question import Question, ask_finals
from sks_search.verdicts.results import Counterexample, Holds, Result, Unknown, Violated
from sks_search.workers import Workers
from sks_spec import InputError

_BALLOTS = 20_000
"""How many are drawn before Z3 is asked."""


def sample_final(
    axiom: str,
    size: tuple[int, int, int],
    rule: RuleLike = "sks",
    *,
    readings: Iterable[str] = (),
    odd_panels: bool = False,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Result:
    """`size` is (couples, judges, dances). Random finals are tried first, the same ones each time; then Z3."""
    m, n, d = size
    question = ask_finals(axiom, [(rule, reading_named(readings))], d, odd_panels)
    require_scope(question, m, n)
    if not question.reading.admits(n):
        raise InputError(f"{n} judges are no odd panel; drop --odd-panels")
    scope, bands = Scope(m, n), [FinalBand(k, 1, n, dances) for dances in range(2, d + 1) for k in range(2, m + 1)]
    with spending(timeout, jobs, progress) as effort:
        whole = chain.two_rows_apply(question) or size == (2, 1, 2)  # a proof, or the one size that has none below it
        if whole and isinstance(proved := decide(question, m, n, effort), Holds):
            return proved
        reason = f"no final of the size {FinalBand(m, n, n, d)} violates it, and no other size was searched"
        try:
            found = effort.run("the search at that size", _found, question, m, n, d, limit=timeout or PATIENCE)
        except GaveUp as error:
            return Unknown(tuple(bands), scope, question=question, reason=str(error))
    smaller = (*bands[:-1], FinalBand(m, 1, n - 1, d)) if n > 1 else tuple(bands[:-1])
    if found:
        return Violated((found,), scope, question=question, open_sizes=smaller, notes=("no other size was searched",))
    return Unknown(smaller, scope, question=question, reason=reason)


def _found(question: Question, m: int, n: int, d: int) -> Counterexample | None:
    statement = statement_of(question)
    chance, size = Random(0), FinalBand(m, n, n, d)
    finals = (question.about.drawn(size, chance) for _ in range(_BALLOTS // (n * d)))
    instances = (witness for final in finals for witness in statement.instances(final, statement.moves))
    for witness in filter(statement.violates, instances):
        return statement.replay(witness)
    finding = Solving(canonical=False).decide(question, size)
    return finding if isinstance(finding, Counterexample) else None
