"""From a user's question about an attack to a replayed answer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from sks_search.attacks import compiled, polynomial
from sks_search.attacks.solving import solve
from sks_search.compiler.refusals import TooLarge
from sks_search.engines.effort import Effort
from sks_search.errors import GaveUp, InternalError, Refused
from sks_search.rules import Rule, RuleLike, load_rule
from sks_search.search.introduction import warnings_about
from sks_search.sizes import MAX_VOTERS
from sks_search.workers import Deadline, Workers, hired
from sks_spec import Candidate, Election, InputError
from sks_spec.attacks import PROBLEMS, Action, Instance, brute_force
from sks_spec.errors import nearest

AttackEngine = Literal["z3", "polynomial", "brute-force"]
Algorithm = Callable[[Rule, Instance], Action | None]

MAX_CANDIDATES = 100
_SMALL_POOL = 60  # above this, Z3 is quicker than the polynomial algorithm, which takes the voters one by one


@dataclass(frozen=True)
class Answer:
    """`possible` is None if the engine gave up, for `reason`. For control, `action` is as small as can be;
    `winners` follow it. `note` says why a Python rule did not get the solver, and has any warning about it."""

    instance: Instance
    engine: str
    possible: bool | None
    action: Action | None = None
    winners: tuple[Candidate, ...] = ()
    reason: str | None = None
    note: str | None = None


def attack(
    problem: str,
    election: Election,
    candidate: Candidate,
    rule: RuleLike = "sks",
    *,
    weights: Sequence[int] | None = None,
    manipulators: int | None = None,
    budget: int | None = None,
    pool: Election | None = None,
    nonunique: bool = False,
    engine: AttackEngine | None = None,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
) -> Answer:
    """Can `candidate` be made the unique winner, or be kept from that? With `nonunique`: a winner."""
    deadline, loaded = Deadline.after(timeout), load_rule(rule)
    if problem not in PROBLEMS:
        raise InputError(f"unknown problem {problem!r}; {nearest(problem, PROBLEMS)}")
    if candidate not in election.candidates:
        raise InputError(f"{candidate!r} is not a candidate; {nearest(candidate, election.candidates)}")
    if len(election.candidates) > MAX_CANDIDATES:
        raise InputError(f"the election has {len(election.candidates)} candidates; attacks take {MAX_CANDIDATES}")
    if pool and set(pool.candidates) != set(election.candidates):
        odd = ", ".join(sorted(set(pool.candidates) ^ set(election.candidates)))
        raise InputError(f"the pool and the election must have the same candidates; only one has {odd}")
    _require_options(problem, weights=weights, manipulators=manipulators, budget=budget, pool=pool)
    if min(budget or 0, manipulators or 0, *(weights or ())) < 0 or (manipulators or 0) > MAX_VOTERS:
        raise InputError(f"weights and --budget must be 0 or more, and --manipulators from 0 to {MAX_VOTERS:,}")
    voices = tuple(weights) if weights is not None else (1,) * (1 if problem in ("cm", "dm") else manipulators or 0)
    instance = Instance(PROBLEMS[problem], election, candidate, nonunique, voices, pool.votes if pool else (), budget)
    refusal: str | None = None
    with hired(jobs) as workers:
        while True:
            name, algorithm = _choose(loaded, instance, engine, refusal)
            try:
                warnings = warnings_about(loaded, len(election.candidates), Effort(workers, deadline))
                note = "; ".join(filter(None, (*warnings, refusal))) or None
                return replace(workers.run(deadline, _answer, name, algorithm, loaded, instance), note=note)
            except (Refused, TooLarge) as error:
                remedy = error.remedy if isinstance(error, Refused) else None
                loaded = replace(loaded, translation=remedy)
                refusal = None if remedy else f"{loaded.name} is not compiled: {error}"
            except GaveUp as error:
                return Answer(instance, name, None, reason=str(error), note=refusal)


def _require_options(problem: str, **given: object) -> None:
    needed = {"ccwm": "weights", "dcwm": "weights", "ccm": "manipulators", "dcm": "manipulators"}.get(problem)
    needed = "pool" if PROBLEMS[problem].means == "adding voters" else needed
    if needed and given[needed] is None:
        raise InputError(f"{problem} needs --{needed}")
    optional = None if PROBLEMS[problem].means == "manipulation" else "budget"
    for option, value in given.items():
        if value is not None and option not in (needed, optional):
            raise InputError(f"--{option} has no meaning for {problem}; leave it out")


def _choose(rule: Rule, instance: Instance, engine: str | None, refusal: str | None = None) -> tuple[str, Algorithm]:
    quick: Algorithm | None = None
    match instance.problem:
        case (False, "manipulation"):
            quick = polynomial.destructive_manipulation
        case (True, "manipulation") if len(instance.weights) == 1:
            quick = polynomial.single_manipulation
        case (False, "adding voters") if engine or instance.limit <= _SMALL_POOL:
            quick = polynomial.destructive_adding
    available = {"polynomial": quick} if quick and polynomial.is_sks_or_bucklin(rule) else {}
    available |= {"z3": solve} if rule.mirror else {"z3": compiled.solve} if rule.translation else {}
    available["brute-force"] = brute_force
    name = engine or next(iter(available))
    if name not in available:
        why = refusal or f"the engine {name!r} cannot solve this problem for {rule.name}"
        raise InputError(f"{why}; use {' or '.join(available)}")
    if name != "z3" and instance.problem.means == "adding voters" and instance.limit > MAX_VOTERS:
        raise InputError(f"the engine {name!r} adds at most {MAX_VOTERS:,} voters; set --budget")
    return name, available[name]


def _answer(name: str, algorithm: Algorithm, rule: Rule, instance: Instance) -> Answer:
    action = algorithm(rule, instance)
    if action is None:
        return Answer(instance, name, False)
    if not instance.is_solved_by(rule, action):
        raise InternalError(f"the spec rejects the action that the engine {name} found: {action}")
    after = action.applied_to(instance.election)
    return Answer(instance, name, True, action, after.in_order(rule(after)))
