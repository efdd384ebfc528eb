"""The quantities of section 2 of the paper."""

from collections.abc import Callable

from sks_spec.election import Candidate, Election


def score(election: Election, candidate: Candidate, stage: int) -> int:
    """The weight of the votes that rank `candidate` among their top `stage`."""
    return sum(election.weight_at(candidate, position) for position in range(1, stage + 1))


def sum_pos(election: Election, candidate: Candidate, stage: int) -> int:
    """The weighted sum of the positions that `candidate` has in those votes."""
    return sum(position * election.weight_at(candidate, position) for position in range(1, stage + 1))


def majority_threshold(election: Election) -> int:
    """maj(V): the least weight that is more than half of the total."""
    return election.voters // 2 + 1


def argmax(candidates: frozenset[Candidate], value: Callable[[Candidate], int]) -> frozenset[Candidate]:
    values = {candidate: value(candidate) for candidate in candidates}
    highest = max(values.values())
    return frozenset(candidate for candidate in candidates if values[candidate] == highest)


def argmin(candidates: frozenset[Candidate], value: Callable[[Candidate], int]) -> frozenset[Candidate]:
    return argmax(candidates, lambda candidate: -value(candidate))


def with_majority(election: Election, candidates: frozenset[Candidate], stage: int) -> frozenset[Candidate]:
    """Those of `candidates` who reach the majority threshold in `stage`."""
    threshold = majority_threshold(election)
    return frozenset(c for c in candidates if score(election, c, stage) >= threshold)
