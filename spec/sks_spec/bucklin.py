"""Bucklin voting, as section 2 of the paper defines it."""

from functools import partial

from sks_spec.election import Candidate, Election
from sks_spec.outcome import Outcome, Stage
from sks_spec.scores import argmax, score, with_majority


def bucklin(election: Election, among: frozenset[Candidate] | None = None) -> Outcome:
    """Those with the highest score in the first stage in which somebody has a majority.

    >>> sorted(bucklin(Election.of("UXYZ", "UXYZ", "XUYZ", "YZUX", "ZYUX")).winners)  # Example 2
    ['U', 'X']
    """
    running = among or frozenset(election.candidates)
    stages = []
    for i in range(1, len(election.candidates) + 1):
        qualified = with_majority(election, running, i)
        if qualified:  # i = i*
            highest = argmax(running, partial(score, election, stage=i))
            stages.append(Stage(i, running, qualified, (highest,), highest))
            break
        stages.append(Stage(i, running, qualified, (), running))
    return Outcome(stages[-1].remaining, tuple(stages), ("highest score",))
