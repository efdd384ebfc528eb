"""Three scoring rules, whose minimal paradoxes are published and so calibrate the search."""

from sks_spec.election import Candidate, Election
from sks_spec.outcome import Outcome
from sks_spec.scores import argmax


def plurality(election: Election, among: frozenset[Candidate] | None = None) -> Outcome:
    """One point for each first place."""
    return _most_points(election, among, [1] + [0] * (len(election.candidates) - 1))


def borda(election: Election, among: frozenset[Candidate] | None = None) -> Outcome:
    """One point for each candidate ranked lower."""
    return _most_points(election, among, list(reversed(range(len(election.candidates)))))


def veto(election: Election, among: frozenset[Candidate] | None = None) -> Outcome:
    """One point for each place but the last."""
    return _most_points(election, among, [1] * (len(election.candidates) - 1) + [0])


def _most_points(election: Election, among: frozenset[Candidate] | None, worth: list[int]) -> Outcome:
    points = {
        candidate: sum(value * election.weight_at(candidate, place) for place, value in enumerate(worth, 1))
        for candidate in election.candidates
    }
    winners = argmax(among or frozenset(election.candidates), points.__getitem__)
    return Outcome(winners, points=tuple(points.items()))
