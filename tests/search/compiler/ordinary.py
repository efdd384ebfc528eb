"""Rules in ordinary Python. Those in ANY_NUMBER compile for any number of voters, and the others for a given one."""

import copy
import operator
from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import lru_cache

from sks_spec import places


def best(points):
    return [c for c in points if points[c] == max(points.values())]


class Paper:
    def __init__(self, names):
        self.names, self.__struck = list(names), set()

    def strike(self, name):
        self.__struck.add(name)

    @property
    def favourite(self):
        return next(name for name in self.names if name not in self.__struck)

    def __len__(self):
        return len(self.names)

    def __iter__(self):
        return iter(self.names)

    def __getitem__(self, index):
        return self.names[index]


class Count(ABC):
    bonus = 0

    def __init__(self, names):
        self.points = dict.fromkeys(names, self.bonus)

    @abstractmethod
    def worth(self, index, paper): ...

    def add(self, paper):
        for index, name in enumerate(paper):
            self.points[name] += self.worth(index, paper)

    @classmethod
    def of(cls, election):
        count = cls(election.candidates)
        for ballot in election.ballots:
            count.add(Paper(ballot))
        return count


class BordaCount(Count):
    def __init__(self, names):
        super().__init__(sorted(names))

    def worth(self, index, paper):
        return len(paper) - index


def a_class_that_counts(election):
    return best(BordaCount.of(election).points)


class Couple:
    __slots__ = ("firsts", "name")

    def __init__(self, name):
        self.name, self.firsts = name, 0

    def __lt__(self, other):
        return self.firsts < other.firsts


def couples_as_objects(election):
    couples = {name: Couple(name) for name in election.candidates}
    for ballot in election.ballots:
        couples[ballot[0]].firsts += 1
    leader = max(couples.values())
    return [one.name for one in couples.values() if one is leader or not one < leader]


@dataclass(order=True)
class Standing:
    firsts: int = 0
    seconds: int = 0
    name: str = field(default="", compare=False)
    notes: list = field(default_factory=list, compare=False)

    def __post_init__(self):
        self.notes.append(self.name)


def dataclasses_that_change(election):
    rows = {name: Standing(name=name) for name in election.candidates}
    for ballot in election.ballots:
        rows[ballot[0]].firsts += 1
        rows[ballot[1]].seconds += 1
    top = sorted(rows.values())[-1]
    return [row.notes[0] for row in rows.values() if row == top]


def objects_as_keys(election):
    couples = [Couple(name) for name in election.candidates]
    points = {one: election.weight_at(one.name, 1) for one in couples}
    return map(operator.attrgetter("name"), best(points))


def copies_keep_what_is_shared(election):
    row = [0]
    table = copy.deepcopy({"one": row, "two": row, "ballots": [list(ballot) for ballot in election.ballots]})
    table["one"][0] += 1
    for ballot in table["ballots"]:
        ballot.reverse()
    other = copy.copy(table)
    return best({c: sum(b[-other["two"][0] - row[0]] == c for b in other["ballots"]) for c in election.candidates})


def every_way_to_break_a_tie(election):
    @lru_cache
    def winners(left):
        firsts = Counter(next(c for c in ballot if c in left) for ballot in election.ballots)
        found = left if len(left) == 1 else frozenset()
        for name in left - found:
            if firsts[name] == min(firsts[c] for c in left):
                found |= winners(left - {name})
        return found

    return winners(frozenset(election.candidates))


def our_own_places(election):
    placed = places(election)
    return [c for c in election.candidates if placed[c] == min(placed.values())]


def runoff_on_papers(election):
    papers, left = [Paper(ballot) for ballot in election.ballots], list(election.ballots[0])
    while True:
        firsts = Counter(paper.favourite for paper in papers)
        fewest = min(firsts[c] for c in left)
        losers = [c for c in left if firsts[c] == fewest]
        if len(losers) == len(left):
            return left
        for c in losers:
            left.remove(c)
            for paper in papers:
                paper.strike(c)


def runoff_by_slices(election):
    ballots = copy.deepcopy([list(ballot) for ballot in election.ballots])
    while len(ballots[0]) > 1:
        firsts = defaultdict(int)
        for ballot in ballots:
            firsts[ballot[0]] += 1
        loser = min(sorted(ballots[0]), key=lambda c: firsts[c])
        del firsts[loser]
        for ballot in ballots:
            ballot[:] = [c for c in ballot if c != loser]
    return ballots[0]


def judges_in_columns(election):
    points = Counter()
    for place, column in enumerate(zip(*election.ballots, strict=True)):
        for judge in range(len(column)):
            points[column[judge]] -= place
    return best(points)


def without_the_extremes(election):
    marks = {c: sorted(ballot.index(c) for ballot in election.ballots) for c in election.candidates}
    return best({c: -sum(row[1:-1] if len(row) > 2 else row) for c, row in marks.items()})


def first_in_the_dict(election):
    firsts = {}
    for ballot in election.ballots:
        if ballot[0] in firsts:
            firsts[ballot[0]] += 1
        else:
            firsts[ballot[0]] = 1
    return max(firsts, key=firsts.get)


def chair_breaks_ties(election):
    tied = best({c: sum(ballot[0] == c for ballot in election.ballots) for c in election.candidates})
    return min(tied, key=election.ballots[0].index)


def last_judge_counts_double(election):
    points = dict.fromkeys(election.candidates, 0)
    for number, ballot in enumerate(election.ballots, 1):
        points[ballot[0]] = points[ballot[0]] + (2 if number == election.voters else 1)
    return best(points)


def second_judge_favours_b(election):
    tied = best({c: -sum(ballot.index(c) for ballot in election.ballots) for c in election.candidates})
    judge = election.ballots[1 % election.voters]
    return ["b"] if "b" in tied and judge[-1] != "b" else tied


ANY_NUMBER = [
    every_way_to_break_a_tie,
    a_class_that_counts,
    couples_as_objects,
    dataclasses_that_change,
    objects_as_keys,
]
ANY_NUMBER += [copies_keep_what_is_shared, our_own_places]
ANONYMOUS = [runoff_on_papers, runoff_by_slices, judges_in_columns, without_the_extremes]
BY_ORDER = [first_in_the_dict, chair_breaks_ties, last_judge_counts_double, second_judge_favours_b]
