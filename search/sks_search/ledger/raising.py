"""The steps of the proofs of monotonicity and positive responsiveness.

As claims in Python they are about one raise by one place, among two or more voters. A sole voter's first choice wins,
and cannot be raised.
"""

from collections.abc import Callable
from functools import partial

from sks_search.ledger import facts
from sks_search.ledger.deciding import Step
from sks_search.ledger.first_majority import first_stage, majority_stage, stages_of
from sks_search.ledger.passage import Passage
from sks_search.proofs.watching import Fact
from sks_spec import Candidate, Election, Vote, assume, moved_up, note, score, sum_pos, with_ballot
from sks_spec.axioms import Winners

Property = Callable[[Election, Election, Candidate], bool]


def _stages_move_rightly(v: Election, w: Election, c: Candidate) -> bool:
    others = all(majority_stage(w, x) >= majority_stage(v, x) for x in v.candidates if x != c)
    return others and majority_stage(w, c) <= majority_stage(v, c)


def _score_does_not_fall(v: Election, w: Election, c: Candidate) -> bool:
    i, j = majority_stage(v, c), majority_stage(w, c)
    note(f"Raised, its score is {score(w, c, j)} in stage {j}, after {score(v, c, i)} in stage {i}.")
    return i == 1 or score(w, c, j) >= score(v, c, i)


def _sum_does_not_rise(v: Election, w: Election, c: Candidate) -> bool:
    i, j = majority_stage(v, c), majority_stage(w, c)
    note(f"Raised, its sum is {sum_pos(w, c, j)} in stage {j}, after {sum_pos(v, c, i)} in stage {i}.")
    return i == 1 or sum_pos(w, c, j) <= sum_pos(v, c, i)


def _sum_falls(v: Election, w: Election, c: Candidate) -> bool:
    """The proof writes stage i where it may mean j, so a witness must defeat both readings."""
    note("Raised, its sum falls neither in the stage of its majority nor where its score rises.")
    i = majority_stage(v, c)
    stages = (j for j in stages_of(v) if j == i or score(w, c, j) > score(v, c, j))
    return any(sum_pos(w, c, j) < sum_pos(v, c, j) for j in stages)


def _no_other_sum_falls(v: Election, w: Election, c: Candidate) -> bool:
    falls = [(y, i) for y in v.candidates for i in stages_of(v) if y != c and sum_pos(w, y, i) < sum_pos(v, y, i)]
    for y, i in falls:
        note(f"When it is raised, {y}'s sum in stage {i} falls from {sum_pos(v, y, i)} to {sum_pos(w, y, i)}.")
    return not falls


def _only_its_score_rises(v: Election, w: Election, c: Candidate) -> bool:
    return {y for y in v.candidates for i in stages_of(v) if score(w, y, i) > score(v, y, i)} == {c}


def _raised(
    rule: Winners, others: Election, voter: Vote, winner: Candidate, *, holds: Property, tied: bool, shown: bool
) -> bool:
    before = with_ballot(others, voter.ranking)
    winners = rule(before)
    assume(winner in winners and winner != voter.ranking[0] and (len(winners) > 1 or not tied))
    after = with_ballot(others, moved_up(voter.ranking, winner))
    if shown:
        rule(after)
    return holds(before, after, winner)


def _sole_winner_stays(rule: Winners, others: Election, voter: Vote, winner: Candidate) -> bool:
    assume(rule(with_ballot(others, voter.ranking)) == {winner})
    return rule(with_ballot(others, moved_up(voter.ranking, winner))) == {winner}


def _winners_tie(rule: Winners, election: Election, c: Candidate, d: Candidate) -> bool:
    assume(c != d and {c, d} <= rule(election))
    stages = (j for j in stages_of(election) if j >= first_stage(election))
    return all(measure(election, c, j) == measure(election, d, j) for j in stages for measure in (score, sum_pos))


def _step(axiom: str, name: str, statement: str, holds: Property, *proof: Fact) -> Passage:
    """The proof of positive responsiveness begins with two winners, so its witnesses must have them."""
    claim = partial(_raised, holds=holds, tied=axiom == _PR, shown=False)
    step = Step(claim, proof, shown=partial(claim, shown=True))
    where = f"Proof of Theorem 2, {axiom.replace('-', ' ')}"
    return Passage(f"{axiom}-{name}", where, statement, "proved" if proof else "refuted", step, (f"theorem-2-{axiom}",))


_MONO, _PR = "monotonicity", "positive-responsiveness"
_WHERE = "Proof of Theorem 2, positive responsiveness"

STEPS = (
    _step(
        _MONO, "i", "A raised winner has a majority no later, others no sooner.", _stages_move_rightly, facts.NO_LATER
    ),
    _step(_MONO, "ii", "Its score in the stage of its majority does not fall.", _score_does_not_fall),
    _step(_MONO, "iii", "Its sum of positions in the stage of its majority does not rise.", _sum_does_not_rise),
    Passage(
        f"{_PR}-one-winner",
        _WHERE,
        "The proof assumes two winners. The case it leaves out holds too: a unique winner, raised, stays unique.",
        "proved",
        Step(_sole_winner_stays, (facts.STAYS_AHEAD,)),
    ),
    Passage(
        f"{_PR}-ties",
        _WHERE,
        "Joint winners tie in score and sum from the first stage with a majority on.",
        "proved",
        Step(_winners_tie, (facts.WITH_MAJORITY, facts.WINNERS_ALIKE)),
    ),
    _step(
        _PR,
        "scores",
        "A raised winner's score rises somewhere, and no other does.",
        _only_its_score_rises,
        facts.OWN_SCORE_RISES,
    ),
    _step(_PR, "own-sum", "A raised winner's sum of positions falls.", _sum_falls),
    _step(_PR, "other-sums", "No other candidate's sum of positions falls in any stage.", _no_other_sum_falls),
)
