"""Hypothesis strategies for elections. They shrink towards few voters, few candidates and sorted ballots."""

from hypothesis import strategies as st

from sks_spec import Election, Vote
from sks_spec.election import letters


def votes(candidates: tuple[str, ...], max_weight: int | None = None) -> st.SearchStrategy[Vote]:
    """Votes of weight 1 or, with `max_weight`, of any weight from 0 to that."""
    weights = st.just(1) if max_weight is None else st.integers(0, max_weight)
    return st.builds(Vote, st.permutations(candidates).map(tuple), weights, st.none())


def elections(
    *,
    min_candidates: int = 1,
    max_candidates: int = 6,
    min_voters: int = 1,
    max_voters: int = 15,
    max_weight: int | None = None,
) -> st.SearchStrategy[Election]:
    """Elections over the candidates a, b, c, ...; the bounds on voters count votes, whatever their weight."""

    def over(names: tuple[str, ...]) -> st.SearchStrategy[Election]:
        lists = st.lists(votes(names, max_weight), min_size=min_voters, max_size=max_voters)
        return lists.map(lambda chosen: Election(names, tuple(chosen)))

    return st.integers(min_candidates, max_candidates).map(letters).flatmap(over)
