"""Axioms about voters who join or stay away."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, product

from sks_spec.axioms.axiom import Axiom, Moves, Reading, Winners, Witness, result
from sks_spec.axioms.voters import each_voter, gain, is_comparable, replaced, voters_named
from sks_spec.election import Election, Ranking, Vote


def absent_votes(full: Election, rest: Election) -> list[int]:
    """The votes to strike from `full` to get `rest`; none, if it can't be done."""
    absent, kept = [], 0
    for index, vote in enumerate(full.votes):
        if kept < len(rest.votes) and vote == rest.votes[kept]:
            kept += 1
        else:
            absent.append(index)
    return absent if kept == len(rest.votes) and full.candidates == rest.candidates else []


def _participation(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    full, rest = witness
    absent = absent_votes(full, rest)
    weight = full.voters - rest.voters
    if len({full.votes[i].ranking for i in absent}) != 1 or weight < 1:
        return None
    if weight > 1 and not reading.unique_winners:
        return None
    pair = gain(rule, full.votes[absent[0]], full, rest, reading)
    ballots, them = ("that ballot", "it") if weight == 1 else ("those ballots", "them")
    return pair and (
        f"{voters_named(full, absent)} prefer{'s' if len(absent) == 1 else ''} {pair[0]} to {pair[1]}. "
        f"Without {ballots} {result(rule, rest)}; with {them}, {result(rule, full)}."
    )


def _is_union(whole: Election, first: Election, second: Election) -> bool:
    return whole.candidates == first.candidates == second.candidates and (whole.votes == first.votes + second.votes)


def _three_results(rule: Winners, witness: Witness) -> str:
    whole, first, second = (result(rule, election) for election in witness)
    return f"In the first part {first}, and in the second {second}. With both together, {whole}."


def _share_a_winner(rule: Winners, witness: Witness, reading: Reading) -> bool:
    return bool(rule(witness[1]) & rule(witness[2]))


def _consistency(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    whole, first, second = witness
    if _is_union(*witness) and not rule(first) & rule(second) <= rule(whole):
        return _three_results(rule, witness)
    return None


def _reinforcement(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    whole, first, second = witness
    common = rule(first) & rule(second)
    return _three_results(rule, witness) if _is_union(*witness) and common and common != rule(whole) else None


def _homogeneity(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    doubled, original = witness
    if _is_union(doubled, original, original) and rule(doubled) != rule(original):
        return f"Originally {result(rule, original)}. With every ballot doubled, {result(rule, doubled)}."
    return None


def _abstentions(election: Election, moves: Moves) -> Iterator[Witness]:
    for full, index in each_voter(election, moves):
        yield full, replaced(full, index)
    if not moves.together:
        return
    for ranking in ballot_counts(election):
        alike = [i for i, vote in enumerate(election.votes) if vote.ranking == ranking]
        for size in range(2, len(alike) + 1):
            for group in [tuple(alike[:size])] if moves.anonymous else combinations(alike, size):
                yield election, election.with_votes(v for i, v in enumerate(election.votes) if i not in group)


def ballot_counts(election: Election) -> Counter[Ranking]:
    counts: Counter[Ranking] = Counter()
    for vote in election.votes:
        counts[vote.ranking] += vote.weight
    return counts


def split(election: Election, shares: Counter[Ranking]) -> Witness:
    """The election in two parts, the first with `shares[r]` of the voters who cast r."""
    left = shares.copy()
    first: list[Vote] = []
    second: list[Vote] = []
    for vote in election.votes:
        taken = min(vote.weight, left[vote.ranking])
        left[vote.ranking] -= taken
        for part, weight in ((first, taken), (second, vote.weight - taken)):
            if weight:
                part.append(vote._replace(weight=weight))
    return election.with_votes(first + second), election.with_votes(first), election.with_votes(second)


def splits(election: Election, moves: Moves) -> Iterator[Witness]:
    if moves.anonymous:
        counts = ballot_counts(election)
        for shares in product(*(range(count + 1) for count in counts.values())):
            yield split(election, Counter(dict(zip(counts, shares, strict=True))))
        return
    for index, vote in enumerate(election.votes):
        for taken in range(vote.weight):
            head = election.votes[:index] + ((vote._replace(weight=taken),) if taken else ())
            tail = (vote._replace(weight=vote.weight - taken), *election.votes[index + 1 :])
            whole = election.with_votes(head + tail) if taken else election
            yield whole, election.with_votes(head), election.with_votes(tail)


def doubled(election: Election) -> Witness:
    return election.with_votes(election.votes * 2), election


def _halves(election: Election, moves: Moves) -> Iterator[Witness]:
    if moves.far:
        yield doubled(election)
    counts = ballot_counts(election)
    half = election.votes[: len(election.votes) // 2]
    if moves.anonymous and all(count % 2 == 0 for count in counts.values()):
        yield doubled(split(election, Counter({r: count // 2 for r, count in counts.items()}))[1])
    elif election.votes == half * 2:
        yield doubled(election.with_votes(half))


_PARTS = ("Both parts together", "First part", "Second part")

PARTICIPATION = Axiom(
    "participation",
    "no voter prefers the unique winner without their ballot to the unique winner with it",
    _participation,
    _abstentions,
    ("With the ballot", "Without it"),
    smallest=(2, 2),
    compares_outcomes=True,
    condition=is_comparable,
    by_one_voter=True,
    changes_panel=True,
)
CONSISTENCY = Axiom(
    "consistency",
    "a winner of two elections wins their union",
    _consistency,
    splits,
    _PARTS,
    (2, 2),
    condition=_share_a_winner,
    changes_panel=True,
)
REINFORCEMENT = Axiom(
    "reinforcement",
    "if two elections share winners, exactly those win their union",
    _reinforcement,
    splits,
    _PARTS,
    (2, 2),
    condition=_share_a_winner,
    changes_panel=True,
)
HOMOGENEITY = Axiom(
    "homogeneity",
    "doubling every ballot leaves the winners as they are",
    _homogeneity,
    _halves,
    ("Doubled", "Original"),
    smallest=(2, 2),
    voter_step=2,
    changes_panel=True,
)
