"""Every paradox of one kind in a given final."""

from collections.abc import Iterable
from dataclasses import replace

from sks_search.errors import GaveUp
from sks_search.rules import RuleLike
from sks_search.sizes import MAX_CANDIDATES, FinalBand, Scope
from sks_search.statements.finals import AboutFinals
from sks_search.subjects.final import Finals, reading_named
from sks_search.verdicts.question import Question, ask_finals
from sks_search.verdicts.results import Counterexample, Holds, Proof, Result, Unknown, Violated
from sks_search.workers import Deadline, Workers, hired
from sks_spec import Final, InputError

_ARGUMENT = "Every change that the axiom speaks of was tried. This says nothing about other finals."


def check_final(
    axiom: str,
    final: Final,
    rule: RuleLike = "sks",
    *,
    readings: Iterable[str] = (),
    timeout: float | None = None,
    jobs: int | Workers | None = None,
) -> Result:
    """A violated axiom's `frontier` has every instance."""
    deadline, m, n, d = Deadline.after(timeout), len(final.candidates), final.voters, len(final.dances)
    question, scope = ask_finals(axiom, [(rule, reading := reading_named(readings))], d, odd_panels=False), Scope(m, n)
    if m > MAX_CANDIDATES:
        raise InputError(f"the final has {m} couples; axioms are checked with at most {MAX_CANDIDATES}")
    with hired(jobs) as workers:
        try:
            found, met = workers.run(deadline, _instances, question, Finals(d, (reading,)), final)
        except GaveUp as error:
            return Unknown((FinalBand(m, n, n, d),), scope, question=question, reason=str(error), election=final)
    if not found:
        return Holds(scope, Proof("enumeration", scope, _ARGUMENT), question=question, election=final, vacuous=not met)
    shown_by = tuple(dict.fromkeys(actor for actor, _ in found if actor))
    return Violated(tuple(one for _, one in found), scope, question=question, election=final, shown_by=shown_by)


def _instances(question: Question, finals: Finals, final: Final) -> tuple[list[tuple[str, Counterexample]], bool]:
    """The violations, and whether the axiom requires anything of the final."""
    found = list(AboutFinals(question, finals).violations(final))
    return found, bool(found) or any(AboutFinals(replace(question, condition_only=True), finals).violations(final))
