"""Manipulation and control (sections 5 and 6 of the paper), each defined by trying everything."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, permutations, product
from typing import Literal, NamedTuple

from sks_spec.axioms import Winners
from sks_spec.axioms.electorate_changes import ballot_counts
from sks_spec.election import Candidate, Election, Vote


class Problem(NamedTuple):
    constructive: bool
    means: Literal["manipulation", "deleting candidates", "adding voters"]


PROBLEMS = {
    **dict.fromkeys(("cm", "ccm", "ccwm"), Problem(True, "manipulation")),
    **dict.fromkeys(("dm", "dcm", "dcwm"), Problem(False, "manipulation")),
    "ccdc": Problem(True, "deleting candidates"),
    "dcdc": Problem(False, "deleting candidates"),
    "ccav": Problem(True, "adding voters"),
    "dcav": Problem(False, "adding voters"),
}


@dataclass(frozen=True)
class Action:
    """The manipulators' or the added voters' votes, or the deleted candidates."""

    votes: tuple[Vote, ...] = ()
    deleted: tuple[Candidate, ...] = ()

    @property
    def cost(self) -> int:
        return len(self.deleted) + sum(vote.weight for vote in self.votes)

    def applied_to(self, election: Election) -> Election:
        joined = election.with_votes(election.votes + self.votes) if self.votes else election
        return joined.without(*self.deleted) if self.deleted else joined


@dataclass(frozen=True)
class Instance:
    """`weights` are the manipulators'. In `pool`, a weight is that many voters, each added or not."""

    problem: Problem
    election: Election
    candidate: Candidate
    nonunique: bool = False
    weights: tuple[int, ...] = ()
    pool: tuple[Vote, ...] = ()
    budget: int | None = None

    @property
    def rivals(self) -> tuple[Candidate, ...]:
        return tuple(c for c in self.election.candidates if c != self.candidate)

    @property
    def limit(self) -> int:
        """The most that the chair can delete or add."""
        most = len(self.rivals) if self.problem.means == "deleting candidates" else Action(self.pool).cost
        return most if self.budget is None else min(most, self.budget)

    def is_goal(self, winners: frozenset[Candidate]) -> bool:
        wins = self.candidate in winners if self.nonunique else winners == {self.candidate}
        return wins == self.problem.constructive

    def allows(self, action: Action) -> bool:
        if self.problem.means == "manipulation":
            return not action.deleted and tuple(vote.weight for vote in action.votes) == self.weights
        taken, offered = (ballot_counts(self.election.with_votes(votes)) for votes in (action.votes, self.pool))
        deletable = self.rivals if self.problem.means == "deleting candidates" else ()
        return action.cost <= self.limit and taken <= offered and set(action.deleted) <= set(deletable)

    def is_solved_by(self, rule: Winners, action: Action) -> bool:
        return self.allows(action) and self.is_goal(rule(action.applied_to(self.election)))

    def actions(self) -> Iterator[Action]:
        """All that may be done; for control, the cheapest first."""
        if self.problem.means == "manipulation":
            for rankings in product(permutations(self.election.candidates), repeat=len(self.weights)):
                yield Action(tuple(map(Vote, rankings, self.weights)))
            return
        voters = [vote.ranking for vote in self.pool for _ in range(min(vote.weight, self.limit))]
        for size in range(self.limit + 1):
            if self.problem.means == "deleting candidates":
                yield from (Action(deleted=chosen) for chosen in combinations(self.rivals, size))
            else:
                for added in combinations(voters, size):
                    yield Action(tuple(Vote(ranking, count) for ranking, count in Counter(added).items()))


def brute_force(rule: Winners, instance: Instance) -> Action | None:
    return next((action for action in instance.actions() if instance.is_solved_by(rule, action)), None)
