"""What a rule returns: the winners, and how it got to them."""

from dataclasses import dataclass
from typing import Protocol

from sks_spec.election import Candidate, Election


@dataclass(frozen=True)
class Stage:
    """One stage of a count.

    `running` entered it, `qualified` met its threshold, and `remaining` left it. `shortlists` holds who
    was still best after each of the outcome's `criteria`; it is empty if nobody qualified.
    """

    number: int
    running: frozenset[Candidate]
    qualified: frozenset[Candidate]
    shortlists: tuple[frozenset[Candidate], ...]
    remaining: frozenset[Candidate]


@dataclass(frozen=True)
class Outcome:
    """A staged rule fills `stages` (the last one decided) and `criteria`; a scoring rule, `points`."""

    winners: frozenset[Candidate]
    stages: tuple[Stage, ...] = ()
    criteria: tuple[str, ...] = ()
    points: tuple[tuple[Candidate, int], ...] = ()


class Procedure(Protocol):
    """A rule of the spec. With `among`, only those may win, but every ballot keeps its positions."""

    def __call__(self, election: Election, among: frozenset[Candidate] | None = None) -> Outcome: ...
