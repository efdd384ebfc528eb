"""Both directions between our rules and pref_voting's methods. Needs the `pref-voting` extra."""

from collections.abc import Sequence
from functools import partial
from numbers import Integral
from typing import Any

from pref_voting.profiles import Profile
from pref_voting.profiles_with_ties import ProfileWithTies
from pref_voting.voting_method import VotingMethod
from pref_voting.voting_method_properties import ElectionTypes

from sks_search.rules import Rule, RuleLike, load_rule
from sks_search.rules.pref_voting_method import EXACT, as_function, to_profile
from sks_spec import Election, InputError, Vote

__all__ = ["as_function", "as_voting_method", "from_profile", "to_profile"]


def from_profile(profile: Any) -> Election:
    """A `Profile`, or a strict and complete `ProfileWithTies`, as an election; candidate c gets the name str(c)."""
    if not isinstance(profile, Profile | ProfileWithTies):
        raise InputError(f"the rule needs a Profile of strict, complete rankings, not a {type(profile).__name__}")
    votes = []
    for number, (ranking, count) in enumerate(zip(*profile.rankings_counts, strict=True), 1):
        if not isinstance(count, Integral) and not (0 <= count < EXACT and count == int(count)):
            raise InputError(f"ranking {number} has the count {count}; use exact whole numbers, scaled up if need be")
        if isinstance(profile, ProfileWithTies):
            if not ranking.is_linear(len(profile.candidates)):
                raise InputError(f"ranking {number} has a tie or leaves a candidate out; the rule needs neither")
            ranking = sorted(ranking.rmap, key=ranking.rmap.get)
        votes.append(Vote(tuple(map(str, ranking)), int(count)))
    return Election(tuple(map(str, profile.candidates)), tuple(votes))


def _winners(rule: Rule, profile: Any, curr_cands: Sequence[Any] | None = None) -> list[Any]:
    election = from_profile(profile)
    if curr_cands is not None:
        election = election.without(*(set(election.candidates) - set(map(str, curr_cands))))
    winners = rule(election)
    return [c for c in profile.candidates if str(c) in winners]


def as_voting_method(rule: RuleLike = "sks") -> Any:
    """A rule as a pref_voting `VotingMethod`. Candidates outside `curr_cands` are struck from the ballots."""
    loaded = load_rule(rule)
    # Under a known method's name, pref_voting would attach that method's recorded properties.
    method = VotingMethod(partial(_winners, loaded), input_types=[ElectionTypes.PROFILE], skip_registration=True)
    method.set_name(loaded.name)
    method.__name__ = loaded.name
    return method
