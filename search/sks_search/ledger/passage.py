"""A passage of the paper that asserts something, and the means of deciding it without a solver."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from sks_search.ledger.entry import Status, Verdict
from sks_search.proofs.watching import Fact
from sks_search.rules import Rule, RuleLike
from sks_search.sizes import Scope, Size
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Result
from sks_search.workers import Deadline, Workers
from sks_spec import Election
from sks_spec.election import every_election
from sks_spec.outcome import Procedure

T = TypeVar("T")

SMALL = Scope(4, 4)
OUT_OF_TIME = Verdict("unknown", "Time ran out.")


@dataclass(frozen=True)
class Bench:
    """The rule that stands for SkS, by name and as the spec counts it, and the means at hand.

    `known` has the results of `prove` so far, and `facts` says which facts about a rule's count have a proof.
    """

    rule: RuleLike
    count: Procedure
    workers: Workers
    deadline: Deadline
    known: dict[Question, Result] = field(default_factory=dict)
    facts: dict[tuple[Fact, Rule], bool] = field(default_factory=dict)

    def run(self, function: Callable[..., T], *arguments: object) -> T:
        """Call a function in a worker; `GaveUp` at the deadline."""
        return self.workers.run(self.deadline, function, *arguments)


Decide = Callable[[Bench], Verdict]


@dataclass(frozen=True)
class Passage:
    """`serves` names the entries of the results that this step or example is there to support.

    `theorem` is where proofs_checked/coq proves it of SkS, as module.name.
    """

    id: str
    where: str
    statement: str
    recorded: Status
    decide: Decide
    serves: tuple[str, ...] = ()
    theorem: str | None = None


class Case(NamedTuple):
    """What an election shows, and the changed election if that takes two."""

    explanation: str
    changed: Election | None = None


Finder = Callable[[Procedure, Election], Iterator[Case]]


def never(finder: Finder, scope: Scope = SMALL) -> Decide:
    """That no election shows what `finder` looks for."""
    return lambda bench: _search(bench, finder, scope, "refuted", "confirmed")


def sometimes(finder: Finder, scope: Scope = SMALL) -> Decide:
    """That some election does, which a witness proves. Finding none in `scope` refutes nothing."""
    return lambda bench: _search(bench, finder, scope, "proved", "not-checked")


def unchecked(reason: str) -> Decide:
    return lambda _: Verdict("not-checked", reason)


def recomputed(pairs: Mapping[str, tuple[object, object]], finding: str) -> Verdict:
    """Each pair is what the paper prints, and what was computed."""
    wrong = [f"{name} is {got}, not {printed}" for name, (printed, got) in pairs.items() if printed != got]
    return Verdict("refuted", f"Recomputed, {'; '.join(wrong[:5])}.") if wrong else Verdict("confirmed", finding)


def frontier_sentence(witnesses: tuple[Counterexample, ...]) -> str:
    sizes = ", ".join(str(witness.size) for witness in witnesses)
    which = (
        "Minimal witnesses" if all(witness.minimal for witness in witnesses) else "Witnesses, not all proved minimal"
    )
    return f"{which}, as (candidates,voters): {sizes}. {witnesses[0].explanation}"


def _search(bench: Bench, finder: Finder, scope: Scope, if_found: Status, if_not: Status) -> Verdict:
    if frontier := bench.run(_frontier, bench.count, finder, scope):
        return Verdict(if_found, frontier_sentence(frontier), scope, frontier)
    return Verdict(if_not, f"Every election with {scope} was tried, and none is a witness.", scope)


def _frontier(count: Procedure, finder: Finder, scope: Scope) -> tuple[Counterexample, ...]:
    """Finders treat all voters alike and all candidates alike."""
    frontier: list[Counterexample] = []
    most = int(scope.voters)
    for m in range(1, int(scope.candidates) + 1):
        for election in (e for n in range(1, most + 1) for e in every_election(m, n, anonymous=True, neutral=True)):
            if case := next(finder(count, election), None):
                shown = (election, case.changed) if case.changed else (election,)
                roles = ("the election", "the changed election")[: len(shown)]
                outcomes = tuple(map(count, shown))
                frontier.append(
                    Counterexample(Size(m, election.voters), shown, outcomes, case.explanation, roles, True)
                )
                most = election.voters - 1
                break
    return tuple(frontier)
