"""Rules as people write them. Those in REFUSED must not be compiled for any number of voters, and those in FAULTY
fail on some election."""

import functools
import itertools
import math
import operator
import random
import statistics
from collections import Counter, defaultdict
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from sks_spec import bucklin, score, sks
from sks_spec.pairwise import beats, schwartz_set, smith_set, support

POINTS = {1: 5, 2: 3, 3: 2}
SEEN = []


def best(points):
    top = max(points.values())
    return [c for c, value in points.items() if value == top]


def counter_plurality(election):
    tally = Counter(vote.ranking[0] for vote in election.votes)
    return {c for c, k in tally.items() if k == tally.most_common(1)[0][1]}


def get_plurality(election):
    tally = {}
    for vote in election.votes:
        first = vote.ranking[0]
        tally[first] = tally.get(first, 0) + vote.weight
    return best(tally)


def enumerated_borda(election):
    points = defaultdict(int)
    for ranking, weight, _ in election.votes:
        for place, c in enumerate(reversed(ranking)):
            points[c] += place * weight
    return best(points)


def table_of_points(election):
    points = [0] * len(election.candidates)
    for ballot in election.ballots:
        for place, c in enumerate(ballot, 1):
            points[election.candidates.index(c)] += POINTS.get(place, 0)
    return [c for c, p in zip(election.candidates, points, strict=True) if p == max(points)]


def dowdall(election):
    return best({c: sum(Fraction(v.weight, v.position(c)) for v in election.votes) for c in election.candidates})


def average_place(election):
    means = {c: sum(v.position(c) * v.weight for v in election.votes) / election.voters for c in election.candidates}
    return {c for c in means if means[c] == min(means.values())}


def median_then_mean(election):
    marks = defaultdict(list)
    for vote in election.votes:
        for c in election.candidates:
            marks[c].append(vote.position(c))
    return best({c: (-statistics.median(marks[c]), -statistics.mean(marks[c])) for c in election.candidates})


def middle_mark(election):
    marks = {c: sorted(b.index(c) for b in election.ballots) for c in election.candidates}
    return best({c: (-marks[c][len(marks[c]) // 2], marks[c].count(0)) for c in marks})


def sixty_per_cent(election):
    for stage in range(1, len(election.candidates) + 1):
        if through := [c for c in election.candidates if score(election, c, stage) / election.voters >= 0.6]:
            return through
    raise AssertionError


def runoff_with_a_set(election):
    remaining = set(election.candidates)
    while True:
        tally = Counter()
        for vote in election.votes:
            for c in vote.ranking:
                if c in remaining:
                    tally[c] += vote.weight
                    break
        for c in remaining:
            if tally[c] > election.voters / 2:
                return {c}
        fewest = min(tally[c] for c in remaining)
        losers = {c for c in remaining if tally[c] == fewest}
        if losers == remaining:
            return remaining
        remaining -= losers


def runoff_with_next(election):
    alive = list(election.candidates)
    while len(alive) > 1:
        tally = dict.fromkeys(alive, 0)
        for ballot in election.ballots:
            tally[next(c for c in ballot if c in alive)] += 1
        if len(set(tally.values())) == 1:
            break
        alive = [c for c in alive if tally[c] > min(tally.values())]
    return alive


def runoff_on_copies(election):
    ballots, alive = [list(ballot) for ballot in election.ballots], sorted(election.candidates)
    while len(alive) > 1:
        loser = min(alive, key=lambda c: sum(b[0] == c for b in ballots))
        alive.remove(loser)
        for ballot in ballots:
            ballot.remove(loser)
    return alive


def recursive_runoff(election):
    firsts = {c: score(election, c, 1) for c in election.candidates}
    losers = [c for c in firsts if firsts[c] == min(firsts.values())]
    return losers if len(losers) == len(firsts) else recursive_runoff(election.without(*losers))


def parallel_universes(election):
    if len(election.candidates) == 1:
        return set(election.candidates)
    firsts = {c: election.weight_at(c, 1) for c in election.candidates}
    return set().union(*(parallel_universes(election.without(c)) for c in firsts if firsts[c] == min(firsts.values())))


def nanson_by_average(election):
    while True:
        m = len(election.candidates)
        points = {c: sum(v.weight * (m - v.position(c)) for v in election.votes) for c in election.candidates}
        average = sum(points.values()) / m
        below = [c for c in points if points[c] < average]
        if not below:
            return election.candidates
        election = election.without(*below)


def half_points(election):
    points = dict.fromkeys(election.candidates, 0)
    for c, d in itertools.combinations(election.candidates, 2):
        margin = sum(v.weight if v.prefers(c, d) else -v.weight for v in election.votes)
        if margin > 0:
            points[c] += 1
        elif margin < 0:
            points[d] += 1
        else:
            points[c] += 0.5
            points[d] += 0.5
    return best(points)


def running_best(election):
    top, winners = -math.inf, []
    for c in frozenset(election.candidates):
        worst = min((support(election, c, d) for d in election.candidates if d != c), default=float("inf"))
        if worst > top:
            top, winners = worst, [c]
        elif worst == top:
            winners.append(c)
    return winners


def floyd_warshall(election):
    names = election.candidates
    p = {c: {d: support(election, c, d) if beats(election, c, d) else 0 for d in names} for c in names}
    for i, j, k in itertools.product(names, repeat=3):
        if len({i, j, k}) == 3:
            p[j][k] = max(p[j][k], min(p[j][i], p[i][k]))
    return filter(lambda c: all(p[c][d] >= p[d][c] for d in names), names)


def kemeny(election):
    def agreement(order):
        return sum(support(election, c, d) for c, d in itertools.combinations(order, 2))

    return {
        order[0] for order in best({order: agreement(order) for order in itertools.permutations(election.candidates)})
    }


def commonest_ballot(election):
    return {ranking[0] for ranking in best(Counter(election.ballots))}


def undominated(election):
    def unanimous(c, d):
        for vote in election.votes:  # noqa: SIM110
            if not vote.prefers(c, d):
                return False
        return True

    for d in election.candidates:
        if not any(unanimous(c, d) for c in election.candidates if c != d):
            yield d


def never_last(election):
    vetoed, someone = set(), False
    for vote in election.votes:
        vetoed.add(vote.ranking[-1])
        if vote.position(election.candidates[0]) > 99:
            someone = True
    return someone or set(election.candidates) - vetoed or election.candidates


class Marks(NamedTuple):
    first: int
    second: int = 0


@dataclass(frozen=True)
class Entry:
    name: str
    marks: Marks

    @property
    def key(self):
        return self.marks


@functools.cache
def entries(election):
    return tuple(Entry(c, Marks(score(election, c, 1), second=score(election, c, 2))) for c in election.candidates)


def records(election):
    return [one.name for one in entries(election) if one.key == max(other.key for other in entries(election))]


def leader_with_a_majority(election):
    from collections import Counter as Tally

    tally = Tally(ballot[0] for ballot in election.ballots)
    leader = max(tally, key=tally.get)
    print(f"{leader} leads")
    return leader if tally[leader] >= election.voters // 2 + 1 else bucklin(election)


def smith_then_sks(election):
    return sks(election.without(*set(election.candidates) - smith_set(election))).winners


def schwartz_or_parity(election):
    match election.voters % 2:
        case 0:
            return schwartz_set(election)
        case _:
            return functools.reduce(operator.or_, map(lambda b: {b}, sks(election).winners))  # noqa: C417


def by_name(election):
    return min(sks(election).winners)


def top_two_by_name(election):
    first, second, *_ = sorted(election.candidates, key=lambda c: (-score(election, c, 1), c)) * 2
    return [second] if beats(election, second, first) else [first]


def ranked_pairs(election):
    pairs = sorted(itertools.permutations(election.candidates, 2), key=lambda p: support(election, *p), reverse=True)
    below = {c: {c} for c in election.candidates}
    while pairs:
        c, d = pairs.pop(0)
        if c not in below[d]:
            for x in election.candidates:
                if c in below[x]:
                    below[x] = below[x] | below[d]
    return [c for c in below if len(below[c]) == len(below)]


def favours_b(election):
    winners = sks(election).winners
    return {"b"} if "b" in winners else winners


def guarded_share(election):
    def share(c):
        first, last = election.weight_at(c, 1), election.weight_at(c, len(election.candidates))
        return first / (first + last) if first + last else 0

    return [c for c in election.candidates if share(c) >= 0.5] or election.candidates


def split_ties(election):
    points = {}
    for vote in election.votes:
        tops = [c for c in vote.ranking[:2] if score(election, c, 1)]
        for c in tops:
            if c in points:
                points[c] += Fraction(1, len(tops))
            else:
                points[c] = Fraction(1, len(tops))
    return best(points)


def keys_as_needed(election):
    firsts, lasts = {}, {}
    for ballot in election.ballots:
        if ballot[0] not in firsts:
            firsts[ballot[0]] = 0
        lasts.setdefault(ballot[-1], 0)
        firsts[ballot[0]] += 1
    return set(best(firsts)) - lasts.keys() or best(firsts)


def right_side_first(election):
    points = Counter()
    for c in election.candidates:
        points[c] += 0 if c in points else score(election, c, 1)
    return best(points)


def popular_ballots(election):
    shared = {b[0] for b in election.ballots if sum(other == b for other in election.ballots) >= 2}
    return shared or election.candidates


def marks_its_twins(election):
    rows, points = [{"ballot": ballot, "seen": False} for ballot in election.ballots], Counter()
    for row in rows:
        points[row["ballot"][0]] += not row["seen"]
        for other in rows:
            if other["ballot"] == row["ballot"]:
                other["seen"] = True
    return best(points)


def looks_at_its_twins(election):
    rows, points = [[ballot, False] for ballot in election.ballots], Counter()
    for row in rows:
        points[row[0][0]] += [row[0], True] not in rows
        row[1] = True
    return best(points)


def changes_one_of_equal_lists(election):
    rows = {c: [score(election, c, 1)] for c in set(election.candidates)}
    max(rows.values()).append("won")
    return [c for c in rows if rows[c][1:]]


def one_list_for_each_ranking(election):
    groups = {ballot: [] for ballot in election.ballots}
    for ballot in election.ballots:
        groups[ballot].append(1)
    return {ballot[0] for ballot in best({ballot: len(group) for ballot, group in groups.items()})}


def yields_its_own_tally(election):
    def running():
        points = dict.fromkeys(election.candidates, 0)
        for place in range(1, len(points) + 1):
            for c in points:
                points[c] += election.weight_at(c, place)
            yield points

    return next(best(points) for points in running() if 2 * max(points.values()) > election.voters)


def clears_unless_it_returns(election):
    ballots = list(election.ballots)
    for ballot in ballots:
        if ballot[0] == "b":
            return "b"
        ballots.clear()
    return "a"


def dict_filled_under_a_condition(election):
    order = {}
    for c in election.candidates:
        if score(election, c, 1) == 0:
            order[c] = 0
    for c in election.candidates:
        order[c] = 1
    return [next(iter(order))]


def generator_read_twice(election):
    firsts = (c for c in election.candidates if score(election, c, 1))
    return election.candidates if not list(firsts) else list(firsts) or election.candidates


def any_of_a_set(election):
    return [next(iter(sks(election).winners))]


def first_voter_decides(election):
    return [next(c for c in election.ballots[0] if c in sks(election).winners)]


def last_voter_decides(election):
    for vote in election.votes:
        choice = vote.ranking[0]
    return [choice]


def first_to_two_votes(election):
    tally = Counter()
    for ballot in election.ballots:
        tally[ballot[0]] += 1
        if tally[ballot[0]] == 2:
            return [ballot[0]]
    return election.candidates


def first_seen_wins_ties(election):
    return [Counter(ballot[0] for ballot in election.ballots).most_common(1)[0][0]]


def squared_borda(election):
    return best({c: (k := sum(support(election, c, d) for d in election.candidates)) * k for c in election.candidates})


def rounded_floats(election):
    return best({c: sum(1 / vote.position(c) for vote in election.votes) for c in election.candidates})


def keeps_a_diary(election):
    SEEN.append(election.voters)
    return election.candidates


def draws_lots(election):
    return [random.Random(election.voters).choice(election.candidates)]


def removes_while_it_iterates(election):
    alive = list(election.candidates)
    for c in alive:
        if score(election, c, 1) == 0:
            alive.remove(c)
    return alive


def first_voter_if_any(election):
    try:
        return first_voter_decides(election)
    except IndexError:
        return election.candidates


def catches(election):
    try:
        return [c for c in election.candidates if 1 // score(election, c, 1) >= 0]
    except ZeroDivisionError:
        return election.candidates


def only_condorcet(election):
    return [c for c in election.candidates if not any(beats(election, d, c) for d in election.candidates)]


def raises_late(election):
    winners = sks(election).winners
    assert election.voters < 11 or len(winners) < 3, "a triple tie"
    return winners


def loops_on_a_tie(election):
    winners = sks(election).winners
    while len(winners) > 1:
        winners = sks(election, winners).winners
    return winners


NOT_NEUTRAL = [by_name, top_two_by_name, ranked_pairs, runoff_on_copies, favours_b]
COMPILED = [
    *(counter_plurality, get_plurality, enumerated_borda, table_of_points, dowdall, average_place, median_then_mean),
    *(middle_mark, sixty_per_cent, runoff_with_a_set, runoff_with_next, recursive_runoff, parallel_universes),
    *(nanson_by_average, half_points, running_best, floyd_warshall, kemeny, commonest_ballot, undominated, never_last),
    *(records, leader_with_a_majority, smith_then_sks, schwartz_or_parity),
    *(guarded_share, split_ties, popular_ballots, keys_as_needed, right_side_first, *NOT_NEUTRAL),
]
REFUSED = {
    dict_filled_under_a_condition: "the order of a set, or of a dict",
    generator_read_twice: r"`list\(firsts\)`: this iterator is used a second time; make it a list",
    any_of_a_set: "the order of a set",
    first_voter_decides: r"`election.ballots\[0\]`: this goes by the order of the voters",
    last_voter_decides: "the order of the voters",
    first_to_two_votes: "`for ballot in election.ballots:`: this reads what other voters change",
    one_list_for_each_ranking: "the order of the voters",
    marks_its_twins: "belongs to one voter",
    looks_at_its_twins: "reads what other voters change",
    changes_one_of_equal_lists: "the order of a set",
    yields_its_own_tally: "goes on using what it has yielded",
    clears_unless_it_returns: "this changes what it iterates over",
    first_seen_wins_ties: "filled from a set or by the voters",
    squared_borda: "is not linear",
    rounded_floats: "this float is rounded.*Fraction",
    keeps_a_diary: "`SEEN.append.*outlives the call",
    draws_lots: "Random is not translated; in place of drawing lots",
    removes_while_it_iterates: "this changes what it iterates over",
    catches: r"styles.py, line \d+, `try:`",
}
FOR_PANELS = [
    *(dict_filled_under_a_condition, first_voter_decides, last_voter_decides, first_to_two_votes),
    *(one_list_for_each_ranking, marks_its_twins, looks_at_its_twins, first_seen_wins_ties, squared_borda),
]
"""Those of the refused ones that compile for a given number of voters."""
FAULTY = {
    only_condorcet: (3, 3, "returned nobody"),
    raises_late: (3, 12, "triple tie"),
    loops_on_a_tie: (2, 2, "within"),
}
