"""An axiom restated for two candidates, c and d, and their rows of scores."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from sks_search.mirror.duel import Duel
from sks_search.mirror.field import AbstractField, Members
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, Term, and_, between, equal, implies, not_
from sks_spec.axioms import Reading

Values = Mapping[str, Int]
"""The axiom's constants by name, and `m`."""

Relation = Callable[[Term, Term], Bool]


class Pair(NamedTuple):
    """A number for each of the two candidates."""

    c: Int
    d: Int


Rows = Mapping[str, Pair]
"""The two scores in one stage, by election."""


@dataclass(frozen=True)
class Voter:
    """Where a voter puts c and d in each election that they vote in, how many times their ballot counts
    there (once, by default), and which tallies they add one to."""

    places: Mapping[str, Pair]
    tallies: tuple[str, ...] = ("n",)
    weights: Mapping[str, Int] = field(default_factory=dict)


def any_places(script: Script, values: Values) -> Pair:
    """The places of c and d on any ballot."""
    places = Pair(script.declare("place_c"), script.declare("place_d"))
    script.assume(*(between(1, place, values["m"]) for place in places), not_(equal(*places)))
    return places


class PlaceAxiom(ABC):
    """A row axiom that is about places, not about winners."""

    @abstractmethod
    def misplaced(self, shares: Mapping[str, Int]) -> Bool:
        """Its failure for c and d. In each election, d adds 2 halves to c's place if before it, and 1 if with it."""


class RowAxiom(ABC):
    """The elections of an axiom, what links their rows, and which duels a violation would need.

    Nothing here is taken on trust. `lemmas.py` proves, for all sizes, that electorates made of `actor` and
    `voters` have rows that meet `facts`, and that `violation` needs a pair whose duels are a `breach`.
    The defaults describe one election with any n voters.
    """

    story = "n voters cast any ballots."
    elections: tuple[str, ...] = ("election",)
    tallies: tuple[str, ...] = ("n",)  # constants that count voters
    parameters: tuple[str, ...] = ()  # the other constants

    def __init__(self, reading: Reading) -> None:
        self.reading = reading

    def sizes(self, values: Values) -> Values:
        """The number of voters in each election."""
        return dict.fromkeys(self.elections, values["n"])

    def ranges(self, values: Values) -> Bool:
        """The values that the parameters may have."""
        return True

    def hypothesis(self, values: Values) -> Bool:
        """What the axiom supposes of the tallies."""
        return True

    def actor(self, script: Script, values: Values) -> Voter:
        """The voter whom the axiom singles out, if any."""
        return Voter({}, ())

    def voters(self, script: Script, values: Values) -> list[tuple[Bool, Voter]]:
        """The kinds of other voters, each with the condition that their ballot meets."""
        return [(True, Voter(dict.fromkeys(self.elections, any_places(script, values))))]

    def link(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        """What is special about the rows in `stage`."""
        return True

    @abstractmethod
    def breach(self, duels: Mapping[str, Duel]) -> Bool:
        """How the duels of c with d end, for some pair, in any violation."""

    @abstractmethod
    def violation(self, field: AbstractField, won: Mapping[str, Members[Term]], pair: Relation) -> Bool:
        """The axiom's failure, on sets of winners. `pair(c, d)` says that c and d are as in `story`."""

    def duels(self) -> Mapping[str, tuple[str, int]]:
        """The duels to follow: for each name, an election and a rule (0, or 1 for the other rule)."""
        return {election: (election, 0) for election in self.elections}

    def premises(self, values: Values) -> Bool:
        """All that is supposed of the constants."""
        sizes = self.sizes(values).values()
        return and_(values["m"] >= 2, *(n >= 1 for n in sizes), self.ranges(values), self.hypothesis(values))

    def facts(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> list[Bool]:
        """All that a proof knows about the rows in `stage`, given those of the stage before."""
        facts: list[Bool] = [values[tally] >= 0 for tally in self.tallies]
        for election, n in self.sizes(values).items():
            old, new = previous[election], rows[election]
            for before, now in zip(old, new, strict=True):
                facts.append(and_(between(0, before, now), now <= n, implies(equal(stage, values["m"]), equal(now, n))))
            facts.append((new.c - old.c) + (new.d - old.d) <= n)  # nobody gives one place to both
        return [*facts, self.link(values, stage, previous, rows)]
