"""Rules in the styles of public code. Each docstring says what the function is."""

import copy
import itertools
from collections import Counter, defaultdict
from copy import deepcopy


def _top(points):
    return [c for c in points if points[c] == max(points.values())]


def candidates_from_first_ballot(e):
    """Borda; the first ballot only supplies the names."""
    ballots = [list(b) for b in e.ballots]
    points = dict.fromkeys(ballots[0], 0)
    for b in ballots:
        for i, c in enumerate(b):
            points[c] += len(b) - i
    return _top(points)


def judges_by_name(e):
    """Borda, from a dict judge -> couple -> mark."""
    sheet = {f"J{i}": {c: b.index(c) + 1 for c in b} for i, b in enumerate(e.ballots)}
    return _top({c: -sum(sheet[j][c] for j in sheet) for c in e.candidates})


class _Paper:
    def __init__(self, order):
        self.order = order

    def first(self):
        return self.order[0]


def plain_class_for_ballots(e):
    """Plurality; each ballot is an object."""
    papers = [_Paper(list(b)) for b in e.ballots]
    return _top({c: sum(p.first() == c for p in papers) for c in e.candidates})


class _Count:
    def winners(self, e):
        return _top({c: e.weight_at(c, 1) for c in e.candidates})


def stateless_object(e):
    """Plurality, as the method of an object without state."""
    return _Count().winners(e)


def deep_copy(e):
    """Plurality on a deep copy."""
    ballots = copy.deepcopy([list(b) for b in e.ballots])
    return _top({c: sum(b[0] == c for b in ballots) for c in e.candidates})


def strike_in_place(e):
    """Instant runoff that removes the losers from each ballot's list."""
    ballots, left = [list(b) for b in e.ballots], list(e.candidates)
    while True:
        first = {c: sum(b[0] == c for b in ballots) for c in left}
        out = [c for c in left if first[c] == min(first.values())]
        if len(out) == len(left):
            return left
        for c in out:
            left.remove(c)
            for b in ballots:
                b.remove(c)


def most_common(e):
    """Plurality with one winner."""
    return Counter(b[0] for b in e.ballots).most_common(1)[0][0]


def stop_at_majority(e):
    """Condorcet winner, or all; a duel stops counting at a majority."""

    def beats(x, y):
        k = 0
        for b in e.ballots:
            if b.index(x) < b.index(y):
                k += 1
                if 2 * k > e.voters:
                    return True
        return False

    return [x for x in e.candidates if all(beats(x, y) for y in e.candidates if y != x)] or e.candidates


def sorted_marks(e):
    """The least sum of each couple's best marks, as many as make a majority."""
    need = e.voters // 2 + 1
    return _top({c: -sum(sorted(b.index(c) for b in e.ballots)[:need]) for c in e.candidates})


def odd_panels_only(e):
    """Plurality, that refuses an even panel, as scrutineering programs do."""
    if e.voters % 2 == 0:
        raise ValueError("the panel must be odd")
    return _top({c: e.weight_at(c, 1) for c in e.candidates})


def keys_only_when_ahead(e):
    """Schulze's winners; the dict of paths has a key only where there is a path."""
    d = defaultdict(int)
    for b in e.ballots:
        for i, x in enumerate(b):
            for y in b[i + 1 :]:
                d[x, y] += 1
    names = e.candidates
    path = {(x, y): d[x, y] for x in names for y in names if x != y and d[x, y] > d[y, x]}
    for k in names:
        for x in names:
            for y in names:
                if len({k, x, y}) == 3:
                    via = min(path.get((x, k), 0), path.get((k, y), 0))
                    if via > path.get((x, y), 0):
                        path[x, y] = via
    return [x for x in names if all(path.get((x, y), 0) >= path.get((y, x), 0) for y in names)]


def slow_and_wrong(e):
    """Plurality that is wrong from 3 candidates and 1 voter on. A call takes about 1 ms."""
    for _ in range(10):
        ballots = copy.deepcopy([list(b) for b in e.ballots])
    return _top({c: sum(b[-2] == c for b in ballots) for c in e.candidates})


def one_winner_and_wrong(e):
    """Instant runoff with one winner. The bug: first places are never transferred, so it is plurality."""
    return max(e.candidates, key=lambda c: e.weight_at(c, 1))


def with_numpy(e):
    """Plurality, with numpy."""
    import numpy as np

    first = np.bincount([e.candidates.index(b[0]) for b in e.ballots], minlength=len(e.candidates))
    return [c for c, k in zip(e.candidates, first, strict=True) if k == first.max()]


def returns_the_ranking(e):
    """Borda's whole ranking, best first, but wrongly reversed."""
    return sorted(e.candidates, key=lambda c: -sum(b.index(c) for b in e.ballots))


def margins(election):
    M = {a: dict.fromkeys(election.candidates, 0) for a in election.candidates}
    for ballot in election.ballots:
        for i, a in enumerate(ballot):
            for b in ballot[i + 1 :]:
                M[a][b] += 1
                M[b][a] -= 1
    return M


def first_choices(election, remaining):
    tally = dict.fromkeys(remaining, 0)
    for ballot in election.ballots:
        top = next(c for c in ballot if c in remaining)
        tally[top] += 1
    return tally


def smith_set(M, cands):
    for k in range(1, len(cands) + 1):
        for S in itertools.combinations(cands, k):
            if all(M[a][b] > 0 for a in S for b in cands if b not in S):
                return list(S)
    return list(cands)


def split_cycle(election):
    """Split Cycle."""
    C = election.candidates
    M = margins(election)
    strength = deepcopy(M)
    for k in C:
        for i in C:
            for j in C:
                if len({i, j, k}) == 3:
                    strength[i][j] = max(strength[i][j], min(strength[i][k], strength[k][j]))
    return [x for x in C if not any(M[y][x] > 0 and M[y][x] > strength[x][y] for y in C)]


def dowdall(election):
    """1/position points, in floats."""
    points = defaultdict(float)
    for ballot in election.ballots:
        for pos, c in enumerate(ballot, start=1):
            points[c] += 1 / pos
    best = max(points.values())
    return [c for c in points if abs(points[c] - best) < 1e-9]


def majority_judgment(election):
    """Majority judgment on ranks."""

    def majority_value(c):
        grades = sorted(b.index(c) for b in election.ballots)
        out = []
        while grades:
            out.append(grades.pop(len(grades) // 2))
        return out

    values = {c: majority_value(c) for c in election.candidates}
    best = min(values.values())
    return [c for c, v in values.items() if v == best]


def irv_put(election, remaining):
    if len(remaining) == 1:
        return set(remaining)
    tally = first_choices(election, remaining)
    low = min(tally.values())
    return set().union(*(irv_put(election, [d for d in remaining if d != c]) for c in remaining if tally[c] == low))


def smith_irv(election):
    """Instant runoff within the Smith set, for every way of breaking ties."""
    return irv_put(election, smith_set(margins(election), election.candidates))


def ranked_pairs(election):
    """Ranked pairs; equal margins go by the alphabet."""
    M = margins(election)
    C = election.candidates
    pairs = [(a, b) for a, b in itertools.permutations(C, 2) if M[a][b] > 0]
    pairs.sort(key=lambda p: -M[p[0]][p[1]])
    reach = {(a, b): a == b for a in C for b in C}
    for a, b in pairs:
        if not reach[b, a]:
            reach = {(x, y): reach[x, y] or (reach[x, a] and reach[b, y]) for x in C for y in C}
    return [c for c in C if not any(reach[d, c] for d in C if d != c)]


RULES = [
    name for name, value in dict(globals()).items() if getattr(value, "__module__", "") == __name__ and value.__doc__
]
