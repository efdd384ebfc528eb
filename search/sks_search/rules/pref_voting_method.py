"""A pref_voting method as a function on our elections. Needs the `pref-voting` extra."""

from collections.abc import Callable
from typing import Any

from pref_voting.profiles import Profile

from sks_spec import Candidate, Election


def to_profile(election: Election) -> Any:
    """The election as a `Profile`; candidate i is `election.candidates[i]`."""
    index = {name: number for number, name in enumerate(election.candidates)}
    rankings = [[index[name] for name in vote.ranking] for vote in election.votes]
    return Profile(rankings, [vote.weight for vote in election.votes], dict(enumerate(election.candidates)))


def as_function(method: Any) -> Callable[[Election], list[Candidate]]:
    """A pref_voting method as a function from our elections to winners."""

    def winners(election: Election) -> list[Candidate]:
        names = dict(enumerate(election.candidates))
        return [names.get(number, number) for number in method(to_profile(election))]

    return winners
