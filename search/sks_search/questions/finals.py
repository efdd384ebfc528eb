"""The frontier of an axiom among finals: one survey for each number of dances."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import islice, product

from sks_search.engines.effort import Effort, Progress
from sks_search.engines.enumeration import REACH
from sks_search.engines.finals import FinalEnumeration, FinalSolving, outcomes
from sks_search.proofs.attempts import Attempt, attempt
from sks_search.questions.check import PATIENCE, EngineName, require_engine, require_scope
from sks_search.rules import RuleLike
from sks_search.search.frontier import concluded
from sks_search.search.survey import Stock, Survey
from sks_search.search.translation import annotated
from sks_search.sizes import EVERY_SIZE, Bound, FinalBand, Scope, capped
from sks_search.verdicts import methods
from sks_search.verdicts.question import READINGS, Question, ask_finals, reading_named
from sks_search.verdicts.results import Holds, Result, Unknown
from sks_search.workers import Deadline, Workers, hired
from sks_spec import Final, Skating
from sks_spec.axioms.finals import SAME_PLACES
from sks_spec.final import every_final

COUPLES, JUDGES, DANCES = 4, 5, 3
"""The scope, unless the user gives another."""

_SPACER_TIME = 10.0
_TRIED = 200


def check_finals(
    axiom: str,
    rule: RuleLike = "sks",
    *,
    max_candidates: int = COUPLES,
    max_voters: int = JUDGES,
    max_dances: int = DANCES,
    readings: Iterable[str] = (),
    odd_panels: bool = False,
    engine: EngineName | None = None,
    reach: int = REACH,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Result:
    """Decide `axiom` for finals of 2 to `max_dances` dances. `rule` places each dance, and `readings` are those of
    rules 10 and 11 that differ from the standard one."""
    question = ask_finals(axiom, [(rule, reading_named(readings))], max_dances, odd_panels)
    require_engine(engine, reach)
    with hired(jobs) as workers:
        return decide_finals(question, max_candidates, max_voters, patient(workers, timeout, progress), engine, reach)


def prove_finals(
    axiom: str,
    rule: RuleLike = "sks",
    *,
    candidates: Bound | None = None,
    max_dances: int = DANCES,
    readings: Iterable[str] = (),
    odd_panels: bool = False,
    induction: bool = True,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Result:
    """For all sizes if that can be proved; else for any number of judges, with up to `candidates` couples."""
    question = ask_finals(axiom, [(rule, reading_named(readings))], max_dances, odd_panels)
    couples = candidates if isinstance(candidates, int) else COUPLES
    with hired(jobs) as workers:
        result = decide_finals(
            question, couples, "all", patient(workers, timeout, progress), spacer_time=_SPACER_TIME * induction
        )
    if not isinstance(result, Holds) or isinstance(candidates, int):
        return result
    if candidates == "all" != result.proof.scope.candidates:
        more = (FinalBand(couples + 1, 1, "all", d, and_more_candidates=True) for d in range(2, max_dances + 1))
        reason = f"it holds for {result.scope}; beyond that, no proof and no counterexample was found"
        return Unknown(tuple(more), EVERY_SIZE, question=question, reason=reason)
    return replace(result, scope=result.proof.scope)


def diff_finals(
    first: RuleLike,
    second: RuleLike,
    *,
    max_candidates: int = COUPLES,
    max_voters: int = JUDGES,
    max_dances: int = DANCES,
    odd_panels: bool = False,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Result:
    """The smallest finals whose places differ. Each side is a rule, readings, or both: bucklin+look-further."""
    question = ask_finals(SAME_PLACES.name, [_judging(first), _judging(second)], max_dances, odd_panels)
    with hired(jobs) as workers:
        return decide_finals(question, max_candidates, max_voters, patient(workers, timeout, progress))


def names_a_reading(side: RuleLike) -> bool:
    return isinstance(side, str) and side.rpartition("+")[2] in ("standard", *READINGS)


def _judging(side: RuleLike) -> tuple[RuleLike, Skating]:
    readings = []
    while isinstance(side, str) and names_a_reading(side):
        side, _, name = side.rpartition("+")
        readings.append(name)
    if isinstance(side, str) and "+" in side and not side.endswith(".toml"):
        reading_named([side.rpartition("+")[2]])
    return side or "sks", reading_named(readings)


def patient(workers: Workers, timeout: float | None, progress: Progress | None) -> Effort:
    """A step may take all the time that the user allows; without a time-out, a minute."""
    return Effort(workers, Deadline.after(timeout), progress, timeout or PATIENCE)


def decide_finals(
    question: Question,
    couples: int,
    judges: Bound,
    effort: Effort,
    engine: str | None = None,
    reach: int = REACH,
    spacer_time: float = _SPACER_TIME,
) -> Result:
    require_scope(question, couples, JUDGES if judges == "all" else judges)
    scope = Scope(couples, judges)
    tried = attempt(question, couples, effort, spacer_time) if engine in (None, "z3") else Attempt()
    result = Holds(scope, tried.proof, question=question) if tried.proof else None
    return annotated(_with_vacuity(result or _searched(question, scope, effort, engine, reach, tried.rows_up_to)))


def _searched(
    question: Question, scope: Scope, effort: Effort, engine: str | None, reach: int, rows_up_to: int
) -> Result:
    whole, open_sizes = Stock(), tuple[FinalBand, ...]()
    for d in range(2, question.finals.dances + 1 if question.finals else 0):
        chosen = FinalEnumeration(reach, d) if engine == "enumerate" else FinalSolving(dances=d)
        survey = Survey(question, chosen, scope.voters, effort, below=tuple(whole.found))
        state = survey.over(range(rows_up_to + 1, int(scope.candidates) + 1))
        for found in state.found:
            undercut = any(x.candidates <= found.size.candidates and x.low <= found.size.voters for x in open_sizes)
            whole.found.append(replace(found, minimal=found.minimal and not undercut))
        open_sizes += tuple(FinalBand(*band[:3], d) for band in state.open_sizes)
        whole.gave_up += (f"{why}, with {d} dances" for why in state.gave_up)
        whole.out_of_reach += state.out_of_reach
    whole.found.sort(key=lambda found: found.dimensions)
    proof = methods.by_enumeration(scope) if engine == "enumerate" else methods.by_search(scope, rows_up_to)
    return concluded(question, effort, whole, open_sizes, proof)


def meets_condition(question: Question, finals: Iterable[Final]) -> bool:
    """Whether the axiom requires anything of one of them."""
    axiom = question.final_axiom
    witnesses = (witness for final in finals for _, witness in axiom.instances(final))
    return any(list(axiom.verdicts(witness, outcomes(question, witness))) for witness in witnesses)


def _with_vacuity(result: Result) -> Result:
    """If none of some small finals meets the condition, it stays open whether any does."""
    if not isinstance(result, Holds):
        return result
    question, (m, n) = result.question, result.question.smallest
    panels = filter(question.reading.admits, range(n, capped(n + 2, result.scope.voters) + 1))
    sizes = product(range(m, capped(m + 1, result.scope.candidates) + 1), panels)
    finals = (final for size in sizes for final in islice(every_final(*size, 2), _TRIED))
    return result if meets_condition(question, finals) else replace(result, vacuous=None)
