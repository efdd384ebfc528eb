"""Axioms that say who must win, or must not, in a single election."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import permutations

from sks_spec.axioms.axiom import Axiom, Condition, Reading, Winners, Witness, listed, result
from sks_spec.election import Candidate, Election
from sks_spec.pairwise import beats, schwartz_set, smith_set, support
from sks_spec.scores import score


def _majority_winners(election: Election) -> Iterator[Candidate]:
    return (c for c in election.candidates if 2 * score(election, c, 1) > election.voters)


def _condorcet_winners(election: Election) -> Iterator[Candidate]:
    return (c for c in election.candidates if all(beats(election, c, d) for d in election.candidates if d != c))


def _condorcet_losers(election: Election) -> Iterator[Candidate]:
    field = election.candidates
    return (c for c in field if len(field) > 1 and all(beats(election, d, c) for d in field if d != c))


def _unanimous_pairs(election: Election) -> Iterator[tuple[Candidate, Candidate]]:
    return ((c, d) for c, d in permutations(election.candidates, 2) if support(election, c, d) == election.voters)


def _majority_sets(election: Election) -> Iterator[tuple[frozenset[Candidate], int]]:
    """Each set, short of all, that a majority ranks on top; with the weight of that majority."""
    for size in range(1, len(election.candidates)):
        tops: Counter[frozenset[Candidate]] = Counter()
        for vote in election.votes:
            tops[frozenset(vote.ranking[:size])] += vote.weight
        yield from ((top, weight) for top, weight in tops.items() if 2 * weight > election.voters)


def _has(things: Callable[[Election], Iterator[object]]) -> Condition:
    return lambda rule, witness, reading: any(True for _ in things(witness[0]))


def _majority(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    (election,) = witness
    for c in _majority_winners(election):
        if rule(election) != {c}:
            return (
                f"{c} is first on {score(election, c, 1)} of {election.voters} ballots, but {result(rule, election)}."
            )
    return None


def _condorcet(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    (election,) = witness
    for c in _condorcet_winners(election):
        if rule(election) != {c}:
            return f"{c} beats every other candidate head to head, but {result(rule, election)}."
    return None


def _condorcet_loser(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    (election,) = witness
    for c in rule(election).intersection(_condorcet_losers(election)):
        return f"{c} loses to every other candidate head to head, but {result(rule, election)}."
    return None


def _resoluteness(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    (election,) = witness
    return None if len(rule(election)) == 1 else f"There is no single winner: {result(rule, election)}."


def _pareto(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    (election,) = witness
    winners = rule(election)
    for c, d in _unanimous_pairs(election):
        if d in winners:
            return f"Every voter prefers {c} to {d}, but {result(rule, election)}."
    return None


def _mutual_majority(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    (election,) = witness
    for top, weight in _majority_sets(election):
        if not rule(election) <= top:
            return (
                f"{weight} of {election.voters} voters rank {listed(election.in_order(top))} "
                f"above all others, but {result(rule, election)}."
            )
    return None


def _outside(rule: Winners, election: Election, name: str, members: frozenset[Candidate]) -> str | None:
    if rule(election) <= members:
        return None
    return f"The {name} set holds only {listed(election.in_order(members))}, but {result(rule, election)}."


def _smith(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    return _outside(rule, witness[0], "Smith", smith_set(witness[0]))


def _schwartz(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    return _outside(rule, witness[0], "Schwartz", schwartz_set(witness[0]))


MAJORITY = Axiom(
    "majority",
    "a candidate first on more than half the ballots wins alone",
    _majority,
    condition=_has(_majority_winners),
)
CONDORCET = Axiom(
    "condorcet",
    "a candidate who beats every other by strict majority wins alone",
    _condorcet,
    condition=_has(_condorcet_winners),
)
CONDORCET_LOSER = Axiom(
    "condorcet-loser",
    "a candidate who loses to every other by strict majority is no winner",
    _condorcet_loser,
    condition=_has(_condorcet_losers),
)
RESOLUTENESS = Axiom("resoluteness", "there is exactly one winner", _resoluteness)
PARETO = Axiom(
    "pareto",
    "a candidate whom every voter ranks below the same rival is no winner",
    _pareto,
    condition=_has(_unanimous_pairs),
)
MUTUAL_MAJORITY = Axiom(
    "mutual-majority",
    "if more than half the voters rank a set above all others, every winner is in it",
    _mutual_majority,
    condition=_has(_majority_sets),
)
SMITH = Axiom("smith", "every winner is in the smallest set whose members beat all outsiders", _smith)
SCHWARTZ = Axiom("schwartz", "every winner is in a minimal set that no outsider beats a member of", _schwartz)
