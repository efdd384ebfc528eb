"""The bounded check: does a rule satisfy an axiom at every size up to a scope?"""

from dataclasses import replace
from typing import Literal, get_args

from sks_search.engines.engine import Engine
from sks_search.engines.enumeration import REACH, Enumeration
from sks_search.engines.examples import Examples
from sks_search.engines.frontier import Effort, Progress, survey
from sks_search.engines.solving import Solving
from sks_search.mirror.axioms import BY_CONSTRUCTION
from sks_search.proofs import methods
from sks_search.proofs.attempts import attempt
from sks_search.question import Question, ask
from sks_search.results import Holds, Result, Unknown, Violated
from sks_search.rules import RuleLike
from sks_search.sizes import MAX_CANDIDATES, MAX_VOTERS, Bound, Scope
from sks_search.workers import Deadline, Workers, hired
from sks_spec import InputError
from sks_spec.axioms import ExistenceAxiom, SetPreference
from sks_spec.errors import nearest

EngineName = Literal["z3", "search", "enumerate"]

_SPACER_TIME = 10.0
_MOST_EXAMPLE_SIZES = 1000
_FEW_CANDIDATES = 4  # up to this many, two rows are quicker than an invariant, and the search needs no head start


def check(
    axiom: str,
    rule: RuleLike = "sks",
    *,
    max_candidates: int = 6,
    max_voters: int = 15,
    against: RuleLike | None = None,
    unique_winners: bool = False,
    set_preference: SetPreference | None = None,
    engine: EngineName | None = None,
    reach: int = REACH,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Result:
    """Decide `axiom` for `rule` at every size up to the bounds.

    The engine "z3" tries the all-size proofs before it searches, "search" doesn't, and "enumerate" uses
    the spec alone, on sizes with at most `reach` instances. `jobs` is a number of workers, or a `Workers`
    to share between calls.
    """
    deadline = Deadline.after(timeout)
    question = ask(axiom, rule, against, unique_winners, set_preference)
    with hired(jobs) as workers:
        return decide(question, max_candidates, max_voters, Effort(workers, deadline, progress), engine, reach)


def decide(
    question: Question, candidates: int, voters: int, effort: Effort, engine: str | None = None, reach: int = REACH
) -> Result:
    require_scope(question, candidates, voters)
    engine = engine or ("z3" if question.mirrored else "enumerate")
    if engine not in get_args(EngineName):
        raise InputError(f"unknown engine {engine!r}; {nearest(engine, get_args(EngineName))}")
    if engine != "enumerate" and not question.mirrored:
        raise InputError("a Python rule has no encoding for Z3; use --engine enumerate, or write it as a rule file")
    if reach < 1:
        raise InputError(f"--reach must be at least 1, not {reach}")
    existence = isinstance(question.axiom, ExistenceAxiom)
    rows_up_to = 0
    if engine == "z3" and not (existence and candidates * voters <= _MOST_EXAMPLE_SIZES):
        tried = attempt(question, candidates, effort, _SPACER_TIME if existence or candidates > _FEW_CANDIDATES else 0)
        if tried.proof:
            return Holds(Scope(candidates, voters), tried.proof, question=question)
        rows_up_to = tried.rows_up_to
    if engine == "search" and question.name in BY_CONSTRUCTION:
        return Holds(Scope(candidates, voters), methods.by_construction(question.name), question=question)
    chosen: Engine = Enumeration(reach) if engine == "enumerate" else Solving()
    return search(
        question, Examples(engine != "enumerate") if existence else chosen, candidates, voters, effort, rows_up_to
    )


def search(
    question: Question, engine: Engine, candidates: int, voters: Bound, effort: Effort, rows_up_to: int = 0
) -> Result:
    """Find the frontier. Two rows have shown that up to `rows_up_to` candidates there is no violation."""
    scope = Scope(candidates, voters)
    rows_up_to = rows_up_to if rows_up_to > _FEW_CANDIDATES else 0
    state = survey(question, engine, range(rows_up_to + 1, candidates + 1), voters, effort)
    found, open_sizes = tuple(state.found), tuple(state.open_sizes)
    if state.gave_up or (open_sizes and not found):
        reason = state.gave_up or "these sizes are too large to enumerate, and sampling found nothing"
        return Unknown(open_sizes, scope, question=question, reason=reason, found=found)
    match engine:
        case Examples():
            proof = methods.by_examples(scope)
        case Enumeration():
            proof = methods.by_enumeration(scope)
        case _:
            proof = methods.by_search(scope, rows_up_to)
    if found:
        violated = Violated(found, scope, question=question, open_sizes=open_sizes)
        return violated if open_sizes else replace(violated, proof=proof)
    return Holds(scope, proof, question=question, examples=tuple(state.examples))


def require_scope(question: Question, candidates: int, voters: int) -> None:
    for noun, number, least, most in zip(
        ("candidates", "voters"),
        (candidates, voters),
        question.axiom.smallest,
        (MAX_CANDIDATES, MAX_VOTERS),
        strict=True,
    ):
        if number > most:
            raise InputError(f"{number:,} {noun} is beyond the limit of {most:,}; try `sks prove` with no size")
        if number < least:
            raise InputError(f"{question.name} can only fail with {least} or more {noun}; allow at least that many")
