"""A pref_voting method as a function on our elections. Needs the `pref-voting` extra."""

from collections.abc import Callable, Mapping
from typing import Any

from pref_voting.profiles import Profile

from sks_spec import Candidate, Election, InputError

EXACT = 2**53
"""Up to here, a float holds every whole number."""


def to_profile(election: Election) -> Any:
    """The election as a `Profile`; candidate i is `election.candidates[i]`."""
    if election.voters * len(election.candidates) ** 2 > EXACT:
        raise InputError(f"with {election.voters:,} voters, pref_voting's 64-bit sums and means can be wrong")
    index = {name: number for number, name in enumerate(election.candidates)}
    rankings = [[index[name] for name in vote.ranking] for vote in election.votes]
    return Profile(rankings, [vote.weight for vote in election.votes], dict(enumerate(election.candidates)))


def as_function(method: Any) -> Callable[[Election], list[Candidate]]:
    """A pref_voting method as a function from our elections to winners."""

    def winners(election: Election) -> list[Candidate]:
        names = dict(enumerate(election.candidates))
        answer = method(to_profile(election))
        if isinstance(answer, Mapping):
            raise InputError("it gives probabilities or scores, not winners; wrap it in a function that picks them")
        return [names.get(number, number) for number in answer]

    return winners
