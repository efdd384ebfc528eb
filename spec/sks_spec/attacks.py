"""Manipulation and control (sections 5 and 6 of the paper), each defined by trying every action."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations, product
from typing import Literal

from sks_spec.election import Candidate, Election, Ranking, Vote

Winners = Callable[[Election], frozenset[Candidate]]


@dataclass(frozen=True)
class Problem:
    """A constructive attacker wants the candidate to win; a destructive one wants to prevent that."""

    name: str
    title: str
    constructive: bool
    means: Literal["one ballot", "ballots", "weighted ballots", "deleting", "adding"]


PROBLEMS = {
    problem.name: problem
    for problem in (
        Problem("cm", "constructive manipulation", True, "one ballot"),
        Problem("ccm", "constructive coalitional manipulation", True, "ballots"),
        Problem("ccwm", "constructive coalitional weighted manipulation", True, "weighted ballots"),
        Problem("dm", "destructive manipulation", False, "one ballot"),
        Problem("dcm", "destructive coalitional manipulation", False, "ballots"),
        Problem("dcwm", "destructive coalitional weighted manipulation", False, "weighted ballots"),
        Problem("ccdc", "constructive control by deleting candidates", True, "deleting"),
        Problem("dcdc", "destructive control by deleting candidates", False, "deleting"),
        Problem("ccav", "constructive control by adding voters", True, "adding"),
        Problem("dcav", "destructive control by adding voters", False, "adding"),
    )
}


@dataclass(frozen=True)
class Cast:
    """One ballot for each manipulator, in the order of their weights."""

    ballots: tuple[Ranking, ...]


@dataclass(frozen=True)
class Delete:
    candidates: tuple[Candidate, ...]


@dataclass(frozen=True)
class Add:
    """How many voters are added from each line of the pool."""

    counts: tuple[int, ...]


Action = Cast | Delete | Add


@dataclass(frozen=True)
class Instance:
    """`weights` is the paper's W_S and `budget` its k, or None for no limit. `pool` is its U: there, a
    weight of w stands for w voters, who may be added one by one."""

    problem: Problem
    election: Election
    candidate: Candidate
    weights: tuple[int, ...] = ()
    budget: int | None = None
    pool: tuple[Vote, ...] = ()
    nonunique: bool = False


def goal_met(instance: Instance, winners: frozenset[Candidate]) -> bool:
    """To win is to win alone or, in the nonunique-winner model, to be among the winners."""
    wins = instance.candidate in winners and (instance.nonunique or len(winners) == 1)
    return wins == instance.problem.constructive


def cost(action: Action) -> int:
    """What the budget limits."""
    match action:
        case Cast():
            return 0
        case Delete(candidates):
            return len(candidates)
        case Add(counts):
            return sum(counts)


def allowed(instance: Instance, action: Action) -> bool:
    if instance.budget is not None and cost(action) > instance.budget:
        return False
    field, means = instance.election.candidates, instance.problem.means
    match action:
        case Cast(ballots):
            complete = all(sorted(ballot) == sorted(field) for ballot in ballots)
            return means not in ("deleting", "adding") and len(ballots) == len(instance.weights) and complete
        case Delete(candidates):
            rivals = set(field) - {instance.candidate}
            return means == "deleting" and len(rivals & set(candidates)) == len(candidates)
        case Add(counts):
            within = (0 <= count <= vote.weight for count, vote in zip(counts, instance.pool, strict=True))
            return means == "adding" and len(counts) == len(instance.pool) and all(within)


def after(instance: Instance, action: Action) -> Election:
    """The election that an allowed action brings about. New votes follow the old ones."""
    election = instance.election
    match action:
        case Cast(ballots):
            return election.with_votes((*election.votes, *map(Vote, ballots, instance.weights)))
        case Delete(candidates):
            return election.without(*candidates)
        case Add(counts):
            added = (vote._replace(weight=n) for vote, n in zip(instance.pool, counts, strict=True) if n)
            return election.with_votes((*election.votes, *added))


def succeeds(instance: Instance, rule: Winners, action: Action) -> bool:
    return allowed(instance, action) and goal_met(instance, rule(after(instance, action)))


def greatest_cost(instance: Instance) -> int:
    """The most that an allowed action of control can cost."""
    deleting = instance.problem.means == "deleting"
    everything = len(instance.election.candidates) - 1 if deleting else sum(vote.weight for vote in instance.pool)
    return everything if instance.budget is None else min(everything, instance.budget)


def actions(instance: Instance) -> Iterator[Action]:
    """Every allowed action, cheapest first."""
    field = instance.election.candidates
    match instance.problem.means:
        case "deleting":
            rivals = [rival for rival in field if rival != instance.candidate]
            for size in range(greatest_cost(instance) + 1):
                yield from map(Delete, combinations(rivals, size))
        case "adding":
            for size in range(greatest_cost(instance) + 1):
                yield from map(Add, _shares(size, [vote.weight for vote in instance.pool]))
        case _:
            yield from map(Cast, product(*(permutations(field) for _ in instance.weights)))


def brute_force(instance: Instance, rule: Winners) -> Action | None:
    """A cheapest action that succeeds, or None if there is none.

    >>> from sks_spec import sks
    >>> brute_force(Instance(PROBLEMS["ccdc"], Election.of("abc", "abc", "cba"), "b"), lambda e: sks(e).winners)
    Delete(candidates=('a',))
    """
    return next((action for action in actions(instance) if succeeds(instance, rule, action)), None)


def _shares(size: int, limits: Sequence[int], start: int = 0) -> Iterator[tuple[int, ...]]:
    """Every way to write `size` as a sum with one term from 0 to each of limits[start:]."""
    if size == 0:
        yield (0,) * (len(limits) - start)
        return
    for first in range(start, len(limits)):  # the first term that is not 0
        for count in range(min(size, limits[first]), max(0, size - sum(limits[first + 1 :]) - 1), -1):
            for rest in _shares(size - count, limits, first + 1):
                yield (*[0] * (first - start), count, *rest)
