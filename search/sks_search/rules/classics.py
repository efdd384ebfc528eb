"""Well-known rules as plain functions to copy, with ties as in pref_voting (Holliday and Pacuit)."""

from collections.abc import Iterable
from itertools import permutations

from sks_spec import Candidate, Election, borda
from sks_spec.pairwise import beats, support


def first_places(election: Election) -> dict[Candidate, int]:
    return {c: election.weight_at(c, 1) for c in election.candidates}


def borda_points(election: Election) -> dict[Candidate, int]:
    return {c: sum(support(election, c, d) for d in election.candidates) for c in election.candidates}


def margin(election: Election, c: Candidate, d: Candidate) -> int:
    return support(election, c, d) - support(election, d, c)


def highest(points: dict[Candidate, int]) -> set[Candidate]:
    return {c for c in points if points[c] == max(points.values())}


def lowest(points: dict[Candidate, int]) -> set[Candidate]:
    return {c for c in points if points[c] == min(points.values())}


def condorcet_winners(election: Election) -> set[Candidate]:
    """One candidate, or nobody."""
    return {c for c in election.candidates if all(beats(election, c, d) for d in election.candidates if d != c)}


def instant_runoff(election: Election) -> Iterable[Candidate]:
    """Drop all with the fewest first places, again and again. If that is everybody left, they tie."""
    for _ in election.candidates[1:]:
        dropped = lowest(first_places(election))
        if not dropped >= set(election.candidates):
            election = election.without(*dropped)
    return election.candidates


def coombs(election: Election) -> Iterable[Candidate]:
    """Until somebody has a majority of first places, drop all with the most last places. If that is everybody left,
    they tie."""
    for _ in election.candidates[1:]:
        field = election.candidates
        majority = {c for c, first in first_places(election).items() if 2 * first > election.voters}
        dropped = highest({c: election.weight_at(c, len(field)) for c in field})
        if majority or dropped >= set(field):
            return majority or dropped
        election = election.without(*dropped)
    return election.candidates


def nanson(election: Election) -> Iterable[Candidate]:
    """Drop all whose Borda score is below the average, again and again. Those left tie."""
    for _ in election.candidates[1:]:
        field = election.candidates  # a score is below the average exactly if the margins add up to less than 0
        election = election.without(*(c for c in field if sum(margin(election, c, d) for d in field) < 0))
    return election.candidates


def baldwin(election: Election) -> Iterable[Candidate]:
    """Drop all with the lowest Borda score, again and again. If that is everybody left, they tie."""
    for _ in election.candidates[1:]:
        dropped = lowest(borda_points(election))
        if not dropped >= set(election.candidates):
            election = election.without(*dropped)
    return election.candidates


def copeland(election: Election) -> Iterable[Candidate]:
    """The most head-to-head wins less losses. All who have that tie."""
    field = election.candidates
    return highest({c: sum(beats(election, c, d) - beats(election, d, c) for d in field) for c in field})


def minimax(election: Election) -> Iterable[Candidate]:
    """The smallest worst head-to-head defeat, by margin; no defeat counts as 0. All who have that tie."""
    return lowest({c: max(margin(election, d, c) for d in election.candidates) for c in election.candidates})


def black(election: Election) -> Iterable[Candidate]:
    """The Condorcet winner, or else all with the highest Borda score."""
    return condorcet_winners(election) or borda(election).winners


def plurality_runoff(election: Election) -> Iterable[Candidate]:
    """The two with the most first places meet head to head. All win who win or draw for some choice of those two."""
    first = first_places(election)
    pairs = permutations(election.candidates, 2)
    finals = [(c, d) for c, d in pairs if all(first[x] <= min(first[c], first[d]) for x in first if x not in (c, d))]
    return {c for c, d in finals if not beats(election, d, c)} if election.candidates[1:] else election.candidates


def schulze(election: Election) -> Iterable[Candidate]:
    """A path of defeats is as strong as its smallest margin. All win whose strongest path to each rival is no weaker
    than the rival's to them."""
    field = election.candidates
    path = link = {(c, d): max(margin(election, c, d), 0) for c, d in permutations(field, 2)}
    for _ in field[2:]:
        path = {
            (c, d): max([link[c, d], *(min(path[c, x], link[x, d]) for x in field if x not in (c, d))]) for c, d in link
        }
    # Somebody always has no such defeat. Asking for the fewest spares the solver a proof of that.
    return lowest({c: sum(path[d, c] > path[c, d] for d in field if d != c) for c in field})
