"""Axioms about voters who change their ballots."""

from collections.abc import Callable, Iterable, Iterator
from itertools import permutations, product

from sks_spec.axioms.axiom import Axiom, Moves, Reading, Winners, Witness, result
from sks_spec.axioms.voters import each_voter, gain, replaced, voters_named
from sks_spec.election import Candidate, Election, Ranking, Vote

Change = Callable[[Ranking, Ranking, Candidate], bool]


def is_raised(before: Ranking, after: Ranking, c: Candidate) -> bool:
    """Whether `c` is no lower, and all else is in the same order."""
    return after.index(c) <= before.index(c) and [d for d in before if d != c] == [d for d in after if d != c]


def keeps_below(before: Ranking, after: Ranking, c: Candidate) -> bool:
    """Whether everyone who was below `c` still is."""
    return set(before[before.index(c) :]) <= set(after[after.index(c) :])


def changed_votes(before: Election, after: Election) -> list[int]:
    """Where two elections with the same candidates and voters differ; nowhere, if they aren't such."""
    if before.candidates != after.candidates or len(before.votes) != len(after.votes):
        return []
    pairs = list(zip(before.votes, after.votes, strict=True))
    if any(old.weight != new.weight for old, new in pairs):
        return []
    return [i for i, (old, new) in enumerate(pairs) if old.weight and old.ranking != new.ranking]


def _harm(rule: Winners, witness: Witness, change: Change, how: str, *, must_win_alone: bool) -> str | None:
    before, after = witness
    winners = rule(after)
    for c in before.in_order(rule(before)):
        if winners == {c} if must_win_alone else c in winners:
            continue
        changed = changed_votes(before, after)
        if changed and all(change(before.votes[i].ranking, after.votes[i].ranking, c) for i in changed):
            action = how.format(c=c, s="s" if len(changed) == 1 else "")
            return (
                f"At first {result(rule, before)}. {voters_named(before, changed)} {action}, "
                f"and then {result(rule, after)}."
            )
    return None


def _monotonicity(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    return _harm(rule, witness, is_raised, "raise{s} {c}", must_win_alone=False)


def _positive_responsiveness(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    return _harm(rule, witness, is_raised, "raise{s} {c}", must_win_alone=True)


def _strong_monotonicity(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    return _harm(rule, witness, keeps_below, "re-rank{s} but move{s} nobody past {c}", must_win_alone=False)


def _strategy_proofness(rule: Winners, witness: Witness, reading: Reading) -> str | None:
    honest, false = witness
    changed = changed_votes(honest, false)
    if len(changed) != 1 or honest.votes[changed[0]].weight != 1:
        return None
    pair = gain(rule, honest.votes[changed[0]], honest, false, reading)
    return pair and (
        f"{voters_named(honest, changed)} prefers {pair[0]} to {pair[1]}. With their true ballot "
        f"{result(rule, honest)}; with {' > '.join(false.votes[changed[0]].ranking)}, {result(rule, false)}."
    )


def _one_voter(election: Election, moves: Moves, to: Callable[[Ranking], Iterable[Ranking]]) -> Iterator[Witness]:
    for before, index in each_voter(election, moves):
        vote = before.votes[index]
        for ranking in to(vote.ranking):
            if ranking != vote.ranking:
                yield before, replaced(before, index, Vote(ranking, 1, vote.voter))


def _many_voters(election: Election, change: Change) -> Iterator[Witness]:
    for c in election.candidates:
        choices = [
            [vote._replace(ranking=new) for new in permutations(vote.ranking) if change(vote.ranking, new, c)]
            for vote in election.votes
        ]
        yield from ((election, election.with_votes(votes)) for votes in product(*choices))


def _raises(election: Election, moves: Moves) -> Iterator[Witness]:
    def raised(old: Ranking) -> Iterator[Ranking]:
        for start in range(1, len(old)):
            for end in range(start) if moves.far else [start - 1]:
                yield (*old[:end], old[start], *old[end:start], *old[start + 1 :])

    return _many_voters(election, is_raised) if moves.together else _one_voter(election, moves, raised)


def _misreports(election: Election, moves: Moves) -> Iterator[Witness]:
    return _one_voter(election, moves, permutations)


def _rerankings(election: Election, moves: Moves) -> Iterator[Witness]:
    return _many_voters(election, keeps_below) if moves.together else _misreports(election, moves)


_ROLES = ("Before", "After")

MONOTONICITY = Axiom(
    "monotonicity",
    "a winner who is raised on a ballot, all else in the same order, still wins",
    _monotonicity,
    _raises,
    _ROLES,
)
POSITIVE_RESPONSIVENESS = Axiom(
    "positive-responsiveness",
    "a winner, tied or not, who is raised on a ballot, all else in the same order, wins alone",
    _positive_responsiveness,
    _raises,
    _ROLES,
)
STRONG_MONOTONICITY = Axiom(
    "strong-monotonicity",
    "a winner still wins if everyone below it on a ballot stays below it",
    _strong_monotonicity,
    _rerankings,
    _ROLES,
)
STRATEGY_PROOFNESS = Axiom(
    "strategy-proofness",
    "no voter prefers the unique winner under a false ballot to the one under their true ballot",
    _strategy_proofness,
    _misreports,
    ("With the true ballot", "With the false ballot"),
    compares_outcomes=True,
)
