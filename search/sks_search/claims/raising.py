"""The steps of the proofs of monotonicity and positive responsiveness, for one raise by one place."""

from collections.abc import Callable, Iterator

from sks_search.claims.claim import Case, Claim, never
from sks_search.claims.entry import Status
from sks_search.sizes import Scope
from sks_spec import Election, Vote, majority_threshold, score, sum_pos
from sks_spec.axioms.ballot_changes import raised
from sks_spec.axioms.voters import replaced
from sks_spec.outcome import Procedure

Breach = Callable[[Election, Election, str], str | None]


def _stages(e: Election) -> range:
    return range(1, len(e.candidates) + 1)


def _majority_stage(e: Election, c: str) -> int:
    return next(i for i in _stages(e) if score(e, c, i) >= majority_threshold(e))


def _stage_moves_wrongly(v: Election, w: Election, c: str) -> str | None:
    for x in v.candidates:
        old, new = _majority_stage(v, x), _majority_stage(w, x)
        if new > old if x == c else new < old:
            return f"{x} reaches a majority in stage {new} instead of {old}"
    return None


def _score_falls(v: Election, w: Election, c: str) -> str | None:
    i, j = _majority_stage(v, c), _majority_stage(w, c)
    old, new = score(v, c, i), score(w, c, j)
    return f"its score is {new} in stage {j}, after {old} in stage {i}" if i > 1 and new < old else None


def _sum_rises(v: Election, w: Election, c: str) -> str | None:
    i, j = _majority_stage(v, c), _majority_stage(w, c)
    old, new = sum_pos(v, c, i), sum_pos(w, c, j)
    return f"its sum is {new} in stage {j}, after {old} in stage {i}" if i > 1 and new > old else None


def _sum_does_not_fall(v: Election, w: Election, c: str) -> str | None:
    """The proof writes stage i where it may mean j, so a witness must defeat both readings."""
    stages = {_majority_stage(v, c), *(j for j in _stages(v) if score(w, c, j) > score(v, c, j))}
    if any(sum_pos(w, c, j) < sum_pos(v, c, j) for j in stages):
        return None
    return "its sum falls neither in the stage of its majority nor where its score rises"


def _rival_sum_falls(v: Election, w: Election, c: str) -> str | None:
    falls = ((y, i) for y in v.candidates for i in _stages(v) if y != c and sum_pos(w, y, i) < sum_pos(v, y, i))
    return next((f"{y}'s sum in stage {i} falls from {sum_pos(v, y, i)} to {sum_pos(w, y, i)}" for y, i in falls), None)


def _scores_move_wrongly(v: Election, w: Election, c: str) -> str | None:
    gainers = {y for y in v.candidates for i in _stages(v) if score(w, y, i) > score(v, y, i)}
    return None if gainers == {c} else f"the scores that rise are those of {sorted(gainers)}"


def _raises(e: Election, c: str) -> Iterator[Election]:
    for index, vote in enumerate(e.votes):
        yield from (replaced(e, index, Vote(new)) for new in raised(vote.ranking, c, far=False))


def _step(axiom: str, name: str, statement: str, recorded: Status, breach: Breach) -> Claim:
    """The proof of positive responsiveness begins with two winners, so its witnesses must have them."""

    def cases(count: Procedure, e: Election) -> Iterator[Case]:
        winners = sorted(count(e).winners)
        for c in winners if axiom == _MONO or len(winners) > 1 else ():
            for after in _raises(e, c):
                if what := breach(e, after, c):
                    yield Case(f"When the winner {c} is raised, {what}.", after)

    where = f"Proof of Theorem 2, {axiom.replace('-', ' ')}"
    return Claim(f"{axiom}-{name}", where, statement, recorded, never(cases), (f"theorem-2-{axiom}",))


def _sole_winner_joined(count: Procedure, e: Election) -> Iterator[Case]:
    if len(winners := count(e).winners) == 1:
        for after in _raises(e, min(winners)):
            if count(after).winners != winners:
                yield Case(f"Raised, {min(winners)} no longer wins alone.", after)


def _winners_part(count: Procedure, e: Election) -> Iterator[Case]:
    winners = count(e).winners
    for j in _stages(e)[min(_majority_stage(e, c) for c in winners) - 1 :]:
        if len({(score(e, c, j), sum_pos(e, c, j)) for c in winners}) > 1:
            yield Case(f"The winners differ in stage {j}.")


_MONO, _PR = "monotonicity", "positive-responsiveness"
_WHERE = "Proof of Theorem 2, positive responsiveness"

STEPS = (
    _step(_MONO, "i", "A raised winner has a majority no later, others no sooner.", "confirmed", _stage_moves_wrongly),
    _step(_MONO, "ii", "Its score in the stage of its majority does not fall.", "refuted", _score_falls),
    _step(_MONO, "iii", "Its sum of positions in the stage of its majority does not rise.", "refuted", _sum_rises),
    Claim(
        f"{_PR}-one-winner",
        _WHERE,
        "The proof assumes two winners. The case it leaves out holds too: a unique winner, raised, stays unique.",
        "confirmed",
        never(_sole_winner_joined, Scope(4, 3)),
    ),
    Claim(
        f"{_PR}-ties",
        _WHERE,
        "Joint winners tie in score and sum from the first stage with a majority on.",
        "confirmed",
        never(_winners_part),
    ),
    _step(
        _PR, "scores", "A raised winner's score rises somewhere, and no other does.", "confirmed", _scores_move_wrongly
    ),
    _step(_PR, "own-sum", "A raised winner's sum of positions falls.", "refuted", _sum_does_not_fall),
    _step(_PR, "other-sums", "No other candidate's sum of positions falls in any stage.", "refuted", _rival_sum_falls),
)
