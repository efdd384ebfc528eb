"""A first look at a question's functions: whether a worker has what the caller has, and whether anybody ever loses."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice
from random import Random
from typing import TypeVar

from sks_search.engines.effort import Effort
from sks_search.errors import GaveUp
from sks_search.rules import Rule
from sks_search.rules.python_claim import UNREAD, AxiomLike, PythonClaim, load_claim
from sks_search.rules.python_rule import PythonFunction
from sks_search.rules.reference import Reference
from sks_search.sizes import Scope, capped
from sks_search.statements import statement_of
from sks_search.subjects.dance import tying_ballots
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Holds, Result, Unknown
from sks_search.workers import NEVER, Deadline, Job, Workers
from sks_search.workers.own_modules import LOCK
from sks_spec import Election, InputError, Vote
from sks_spec.axioms import Moves, Witness
from sks_spec.axioms.arguments import written
from sks_spec.election import letters

T = TypeVar("T")
Function = TypeVar("Function", bound=PythonFunction)

Answers = list[tuple[str, str]]
"""Some calls, in words, each with what came of it."""

NO_LOSERS = "everybody wins", "everybody ties"
"""How that warning begins, without a tie-break and with one."""

_CANDIDATES, _VOTERS, _EACH = 6, 15, 2
_SECONDS = 0.5
_HASH_SEEDS = range(1, 6)
_FAILS, _STEP = "an error", "the first calls of the function"
_NO_WEIGHTS = (
    "does not heed vote.weight, so a weighted election is covered only if each voter gets a vote of their own, as "
    "they do in sks"
)


def declared(axiom: AxiomLike, effort: Effort) -> AxiomLike:
    """A claim's file is imported in a worker, which can be stopped. That tells its parameters and its statement."""
    if isinstance(axiom, str) and ":" not in axiom:
        return axiom
    claim = load_claim(replace(axiom, declaration=None) if isinstance(axiom, PythonClaim) else axiom)
    if claim is None or not isinstance(claim.source, Reference):
        return claim or axiom
    try:
        return replace(claim, declaration=effort.workers.run(effort.deadline, claim.declared))
    except GaveUp as error:
        if effort.deadline.passed:
            return replace(claim, declaration=UNREAD)
        raise InputError(f"{claim.name}: {error} while it was imported") from None


def introduced(question: Question, scope: Scope, effort: Effort) -> Question:
    """The question with its warnings. Raises `GaveUp` if that takes too long, since nothing may then be decided."""
    if question.claim and question.claim.declaration == UNREAD:
        raise GaveUp(f"time ran out in the import of {question.name.rpartition(':')[0]}")
    if question.is_users:
        _import(question, effort)
    warnings = [_no_losers(question, rule, scope, effort) for rule in question.rules if question.uses_rule]
    if any(function.is_callers for function in question.functions):
        warnings.append(_compared(question, scope, effort))
    return replace(question, warnings=tuple(dict.fromkeys(filter(None, (*warnings, *question.warnings)))))


def nothing_decided(question: Question, scope: Scope, why: GaveUp) -> Unknown:
    most = question.about.usual.candidates if scope.candidates == "all" else scope.candidates
    bands = [question.trimmed(band) for m in range(most + 1) for band in question.bands(m, 1, scope.voters)]
    return Unknown(tuple(filter(None, bands)), Scope(most, scope.voters), question=question, reason=str(why))


def warnings_about(rule: Rule, candidates: int, effort: Effort) -> tuple[str, ...]:
    """The same for a command that has no question."""
    return introduced(Question("resoluteness", rule), Scope(max(2, candidates), "all"), effort).warnings


def packed_with_answers(question: Question, scope: Scope, effort: Effort) -> tuple[Question, Answers]:
    """For another machine: the question with its functions' code and data, and some answers that they give here."""

    def portable(function: Function) -> Function:
        if callable(function.source):
            return function
        if function.is_callers:
            return function.for_another_machine()
        return _in_a_worker(effort, function.for_another_machine)

    question = introduced(question, scope, effort)
    claim = question.claim and portable(question.claim)
    sent = replace(question, rule=question.rule.with_python(portable), claim=claim)
    return sent, _in_a_worker(effort, answers, question, scope)


def require_expected(question: Question, scope: Scope, expected: Answers, effort: Effort) -> None:
    """On that machine."""
    _require_same(question, scope, expected, _in_a_worker(effort, answers, question, scope, len(expected)), effort)


def weights_note(result: Result, effort: Effort) -> Result:
    """A proof for any number of voters speaks of weights, which a function may never read."""
    if not isinstance(result, Holds) or result.proof.scope.voters != "all":
        return result
    for rule in result.question.rules:
        with suppress(GaveUp, InputError):
            if rule.python and not rule.built_in and not effort.workers.run(effort.deadline, rule.python.heeds_weights):
                result = replace(result, notes=(*result.notes, f"{rule.name} {_NO_WEIGHTS}"))
    return result


def answers(question: Question, scope: Scope, most: int | None = None, deadline: Deadline = NEVER) -> Answers:
    """Those to the first so many calls; or else to as many as take a moment, not counting the first."""
    found: Answers = []
    began = time.monotonic()
    for call, run in islice(_calls(question, scope), most):
        if deadline.passed:
            raise GaveUp(f"time ran out in {_STEP}")
        try:
            found.append((call, run()))
        except InputError:
            found.append((call, _FAILS))
        began = began if found[1:] else time.monotonic()
        if most is None and time.monotonic() - began > _SECONDS:
            break
    return found


def _require_same(question: Question, scope: Scope, ours: Answers, theirs: Answers, effort: Effort) -> str | None:
    """A warning, if they differ only as they do between any two processes."""
    for (call, here), (_, there) in zip(ours, theirs, strict=False):
        if here == there:
            continue
        if _is_unsteady(question, scope, theirs, effort):
            return (
                f"the answer of {call} differs from one process to the next, as when it depends on the order of a "
                "set; this verdict is about the answers in the workers"
            )
        raise InputError(
            f"{call} gives {here} here, but {there} in a worker; so it depends on something that was not copied, such "
            "as a file, the environment, or a setting of an installed library. Put all that it needs in a file, and "
            "name it as file.py:function"
        )
    return None


def _import(question: Question, effort: Effort) -> None:
    """In two workers at once, since a library can take seconds."""
    effort.tell(question, "the import of the function")
    calls = [(_imported, (question,))] * min(2, effort.workers.jobs) if question.functions else []
    for job in effort.workers.each(list(calls), math.inf, effort.deadline):
        _value(job)


def _imported(question: Question) -> None:
    for one in question.functions:
        _ = one.function


def _compared(question: Question, scope: Scope, effort: Effort) -> str | None:
    """The worker goes first, because a function that hangs can be stopped only there."""
    try:
        theirs = _in_a_worker(effort, answers, question, scope)
    except InputError:  # the search will have the smallest election on which it does
        return None
    with LOCK:  # a sweep's threads must not be in a user's function at once
        ours = answers(question, scope, len(theirs), effort.deadline)
        again = ours if ours == theirs else answers(question, scope, len(theirs), effort.deadline)
    for (call, first), (_, second) in zip(ours, again, strict=True):
        if first != second:
            raise InputError(
                f"{call} gives different {'winners' if call.startswith('rule') else 'answers'} on different calls"
            )
    return _require_same(question, scope, ours, theirs, effort)


def _is_unsteady(question: Question, scope: Scope, known: Answers, effort: Effort) -> bool:
    """Whether new workers differ among themselves, if each has a hash seed of its own."""
    seen = set()
    for seed in _HASH_SEEDS:
        with Workers(1, hash_seed=seed) as fresh:
            seen.add(tuple(_in_a_worker(replace(effort, workers=fresh), answers, question, scope, len(known))))
        if len(seen) > 1:
            return True
    return False


def _calls(question: Question, scope: Scope) -> Iterator[tuple[str, Callable[[], str]]]:
    def winners(rule: Rule, election: Election) -> str:
        return f"the winners {', '.join(election.in_order(rule(election)))}"

    def truth(instance: Witness) -> str:
        return str(not statement.violates(instance))

    statement, chance = statement_of(question), Random(0)
    for election in _elections(question, scope):
        for rule in (rule for rule in question.rules if rule.python and question.uses_rule):
            yield f"rule {rule.name} on {written(election)}", partial(winners, rule, election)
        if question.claim and not question.claim.built_in:
            instances = list(islice(statement.instances(election, Moves()), 200))
            for instance in chance.sample(instances, min(len(instances), _EACH)):
                yield f"claim {question.name} on {written(election)}", partial(truth, instance)


def _elections(question: Question, scope: Scope) -> Iterator[Election]:
    """Some of each small size in the scope, by rising size."""
    chance = Random(0)
    candidates, voters = capped(_CANDIDATES, scope.candidates), capped(_VOTERS, scope.voters)
    sizes = [(m, n) for m in range(2, candidates + 1) for n in range(1, voters + 1) if question.reading.admits(n)]
    for m, n in sorted(sizes, key=lambda size: size[0] * size[1]):
        field = letters(m)
        for ballots in ([field], [field[::-1]]) if n == 1 else (tying_ballots(field, n, chance) for _ in range(_EACH)):
            yield Election(field, tuple(map(Vote, ballots)))


def _no_losers(question: Question, rule: Rule, scope: Scope, effort: Effort) -> str | None:
    opening, rule = NO_LOSERS[bool(rule.tie_break)], rule.with_ties
    if rule.built_in:
        return None
    tried = _in_a_worker(effort, _all_win, question, rule, scope) if rule.python else _all_win(question, rule, scope)
    if not tried:
        return None
    cure = "; if it returns a ranking or places, return only the winners" if rule.python else ""
    return f"{opening} under {rule.name} in each of {tried} elections that were tried, even with one voter{cure}"


def _all_win(question: Question, rule: Rule, scope: Scope) -> int:
    """In how many elections, if in all."""
    tried, began = 0, time.monotonic()
    with suppress(InputError):
        for election in _elections(question, scope):
            if len(rule(election)) < len(election.candidates):
                return 0
            tried += 1
            if tried >= 10 and time.monotonic() - began > 10 * _SECONDS:
                break
    return tried if tried > 1 else 0


def _in_a_worker(effort: Effort, function: Callable[..., T], *arguments: object) -> T:
    return _value(effort.workers.finished(effort.deadline, function, *arguments))


def _value(job: Job[T]) -> T:
    if isinstance(job.error, GaveUp):
        raise GaveUp(f"{job.error} in {job.step or _STEP}")
    return job.result()
