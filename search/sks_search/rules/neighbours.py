"""Neighbours of SkS that fit no rule file, as plain functions. Copy one to start your own."""

from collections.abc import Iterable

from sks_spec import Candidate, Election, score, sks, sum_pos
from sks_spec.pairwise import beats
from sks_spec.scores import argmax, argmin, with_majority


def relative_placement(election: Election) -> Iterable[Candidate]:
    """SkS, then the most head-to-head wins among the tied. All who have that tie."""
    tied = sks(election).winners
    return argmax(tied, lambda c: sum(beats(election, c, d) for d in tied))


def best_of_majority(election: Election) -> Iterable[Candidate]:
    """The best place with a majority, the size of that majority, its sum, then the total of all places. All who are
    level in these tie."""
    last = len(election.candidates)
    for place in range(1, last + 1):
        if best := with_majority(election, frozenset(election.candidates), place):
            break
    best = argmax(best, lambda c: score(election, c, place))
    best = argmin(best, lambda c: sum_pos(election, c, place))
    return argmin(best, lambda c: sum_pos(election, c, last))


def condorcet_sks(election: Election) -> Iterable[Candidate]:
    """The Condorcet winner, or else the winners of SkS."""
    field = election.candidates
    return {c for c in field if all(beats(election, c, d) for d in field if d != c)} or sks(election).winners
