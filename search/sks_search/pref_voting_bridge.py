"""Both directions between our rules and pref_voting's methods. Needs the `pref-voting` extra."""

from collections.abc import Sequence
from typing import Any

from pref_voting.profiles import Profile
from pref_voting.voting_method import VotingMethod
from pref_voting.voting_method_properties import ElectionTypes

from sks_search.rules import RuleLike, load_rule
from sks_search.rules.pref_voting_method import as_function, to_profile
from sks_spec import Election, InputError, Vote

__all__ = ["as_function", "as_voting_method", "from_profile", "to_profile"]


def from_profile(profile: Any) -> Election:
    """A `Profile` as an election; candidate i gets the name str(i)."""
    if not isinstance(profile, Profile):
        raise InputError(f"the rule needs a Profile of strict, complete rankings, not a {type(profile).__name__}")
    rankings, counts = profile.rankings_counts
    votes = (Vote(tuple(map(str, ranking)), int(count)) for ranking, count in zip(rankings, counts, strict=True))
    return Election(tuple(map(str, profile.candidates)), tuple(votes))


def as_voting_method(rule: RuleLike = "sks") -> Any:
    """A rule as a pref_voting `VotingMethod`. Candidates outside `curr_cands` are struck from the ballots."""
    loaded = load_rule(rule)

    def winners(profile: Any, curr_cands: Sequence[int] | None = None) -> list[int]:
        election = from_profile(profile)
        if curr_cands is not None:
            election = election.without(*(set(election.candidates) - set(map(str, curr_cands))))
        return sorted(map(int, loaded(election)))

    # Under a known method's name, pref_voting would attach that method's recorded properties.
    method = VotingMethod(winners, input_types=[ElectionTypes.PROFILE], skip_registration=True)
    method.set_name(loaded.name)
    return method
