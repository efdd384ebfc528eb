"""All numbers of candidates, for one number of voters: a few named candidates, and nothing about the others.

A name is a candidate's place on each ballot. Every premise here is true of every real election, once each name
is given a candidate. So if a violation cannot be stated of the names, no election has one. The converse fails.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations

from sks_search.mirror.duel import Duel, advance, explains
from sks_search.mirror.field import Members
from sks_search.mirror.rules import Marks, number
from sks_search.smt.script import Query, Script
from sks_search.smt.terms import Bool, Int, all_of, and_, any_of, between, equal, implies, ite, not_, total
from sks_spec import StageRule
from sks_spec.axioms import Reading
from sks_spec.expressions import Comparison, Expression, Logic

Name = str
Places = Callable[[Name], Int]
"""A ballot: the place of each named candidate."""


@dataclass(frozen=True)
class Poll:
    """An election with `m` candidates: each ballot with the weight, 0 or 1, that says if it is cast."""

    m: Int
    votes: Sequence[tuple[Int, Places]]
    stands: Members[Name] = lambda name: True

    @property
    def n(self) -> Int:
        return total(weight for weight, _ in self.votes)

    def support(self, c: Name, d: Name) -> Int:
        return total(ite(place(c) < place(d), weight, 0) for weight, place in self.votes)

    def beats(self, c: Name, d: Name) -> Bool:
        return 2 * self.support(c, d) > self.n

    def marks(self, name: Name, stage: Int) -> Marks:
        counted = [(and_(equal(weight, 1), place(name) <= stage), place(name)) for weight, place in self.votes]
        score, sum_pos = total(ite(top, 1, 0) for top, _ in counted), total(ite(top, at, 0) for top, at in counted)
        return Marks(score, sum_pos, stage, self.n, self.m)


class Lineup:
    """Collects the names, ballots and counts of one query. Name all candidates before counting."""

    def __init__(self, rules: Sequence[StageRule], reading: Reading, n: int) -> None:
        self.rules, self.reading, self.n = rules, reading, n
        self.script = Script()
        self.m = self.script.declare("m")
        self.names: list[Name] = []
        self.outcomes: list[Bool] = []  # for each count, that no two named candidates win it
        self.names_the_last = any("m" in _names(test) for rule in rules for test in _tests(rule))
        self._ballots: list[Places] = []

    def name(self, *names: Name) -> tuple[Name, ...]:
        """Name some candidates, who may or may not be the same."""
        self.names += names
        return names

    def number(self, name: str, low: Int, high: Int) -> Int:
        if equal(low, high) is True:
            return low
        value = self.script.declare(name)
        self.script.assume(between(low, value, high))
        return value

    def ballot(self, tag: str) -> Places:
        """Any ranking. Its first choice gets a name, and so does its last if that may matter."""
        place: Places = cache(lambda name: self.number(f"{tag}_{name}", 1, self.m))
        self._ballots.append(place)
        self.at(f"first_of_{tag}", place, 1)
        if self.names_the_last:
            self.at(f"last_of_{tag}", place, self.m)
        return place

    def at(self, name: Name, place: Places, position: Int) -> None:
        """Name whoever has a position, which must be from 1 to the ballot's length."""
        self.name(name)
        self.script.assume(equal(place(name), position))

    def ballots(self, count: int | None = None, tag: str = "voter") -> list[Places]:
        return [self.ballot(f"{tag}{v}") for v in range(1, (count or self.n) + 1)]

    def poll(self, ballots: Iterable[Places]) -> Poll:
        return Poll(self.m, [(1, place) for place in ballots])

    def same(self, c: Name, d: Name) -> Bool:
        return equal(self._ballots[0](c), self._ballots[0](d))

    def every(self, members: Members[Name]) -> Bool:
        return all_of(map(members, self.names))

    def only(self, members: Members[Name], c: Name) -> Bool:
        """What follows if the set is {c}."""
        return and_(members(c), self.every(lambda d: implies(members(d), self.same(c, d))))

    def subset(self, tag: str) -> Members[Name]:
        """Any set of candidates."""
        return cache(lambda name: self.script.declare(f"{name}_{tag}", "Bool"))

    def count(self, tag: str, poll: Poll, about: Sequence[Name], rule: int = 0) -> Members[Name]:
        """The winners. All that is known of them is how each of `about` fares in its duel with each name."""
        wins = self.subset(f"wins_{tag}")
        for index, c in enumerate(about):
            for d in (d for d in self.names if d not in about[: index + 1]):
                duel = self._duel(f"{tag}_{c}_vs_{d}", self.rules[rule], poll, c, d)
                self.script.assume(implies(and_(poll.stands(c), poll.stands(d)), explains(duel, wins(c), wins(d))))
        self.script.assume(self.every(lambda c: implies(wins(c), poll.stands(c))))
        pairs = combinations(self.names, 2)
        self.outcomes.append(all_of(implies(and_(wins(c), wins(d)), self.same(c, d)) for c, d in pairs))
        return wins

    def query(self, goal: Bool) -> Query:
        self.script.comment("Two names are one candidate, or else they differ on every ballot.")
        for c, d in combinations(self.names, 2):
            self.script.assume(*(equal(self.same(c, d), equal(place(c), place(d))) for place in self._ballots))
        return self.script.query(and_(goal, all_of(self.outcomes) if self.reading.unique_winners else True))

    def _duel(self, tag: str, rule: StageRule, poll: Poll, c: Name, d: Name) -> Duel:
        """The first stage that would settle a level duel does settle it; m + 1 stands for none."""

        def in_stage(stage: Int) -> Duel:
            return advance(rule, Duel(), poll.marks(c, stage), poll.marks(d, stage))

        self.script.comment(f"The duel {tag}. No stage before '{tag}' settles it; that is said of a few stages only.")
        first = self.number(tag, 1, poll.m + 1)
        ending = in_stage(first).named(self.script, tag)
        self.script.assume(implies(first <= poll.m, any_of(ending)))
        places = [place(name) for _, place in poll.votes for name in (c, d)]
        for stage in (1, *places, *_turning_points(rule, poll, first)):
            self.script.assume(implies(and_(stage >= 1, stage < first), not_(any_of(in_stage(stage)))))
        return Duel(*(and_(first <= poll.m, flag) for flag in ending))


def _turning_points(rule: StageRule, poll: Poll, first: Int) -> Iterator[Int]:
    """Marks change only where c or d stands. These are further stages at which a rule that reads `stage` may
    turn. One that is missed can cost a proof, and cannot give a wrong one."""
    for test in _tests(rule):
        slope = dict(test.left.factors).get("stage", 0) - dict(test.right.factors).get("stage", 0)
        if abs(slope) == 1 and not _names(test) & {"score", "sum_pos"}:
            at_zero = Marks(0, 0, 0, poll.n, poll.m)
            root = slope * (number(test.right, at_zero) - number(test.left, at_zero))
            yield from (root, root + 1)
        elif slope:
            yield from (first - 1, poll.m)


def _tests(rule: StageRule) -> Iterator[Comparison]:
    parts: list[Expression] = [rule.condition, *rule.criteria]
    for part in parts:
        if isinstance(part, Logic):
            parts += part.parts
        elif isinstance(part, Comparison):
            yield part


def _names(test: Comparison) -> set[str]:
    return {name for name, _ in test.left.factors + test.right.factors}
