"""Lemma 1 and the steps of the paper's proofs, each said of two candidates c and d and their duel.

By the order lemma, two who are running after a stage are level in their duel, and one who is running is ahead of one
who is not. Once a candidate is ahead it stays so.
"""

from sks_search.mirror.duel import Duel
from sks_search.mirror.rules import Marks
from sks_search.proofs.row_axioms import Monotonicity, PositiveResponsiveness
from sks_search.proofs.watching import Fact, Moment
from sks_search.smt.terms import Bool, and_, equal, not_, or_


def _majority(marks: Marks) -> Bool:
    return 2 * marks.score > marks.n


def _level(duel: Duel) -> Bool:
    return not_(or_(duel.ahead, duel.behind))


def _reached(at: Moment) -> Bool:
    return or_(_majority(at.c), _majority(at.d))


def _first(at: Moment) -> Bool:
    """Where `seen` is `_reached`: this is the first stage in which either has a majority."""
    return and_(_reached(at), not_(at.seen))


def _same_score(at: Moment) -> Bool:
    return equal(at.c.score, at.d.score)


def _alike(at: Moment) -> Bool:
    return and_(_same_score(at), equal(at.c.sum_pos, at.d.sum_pos))


def _tied(at: Moment) -> Bool:
    return and_(_majority(at.c), _alike(at), _level(at.now))


NOT_BEFORE = Fact(
    "Two candidates are level until one of them has a majority.",
    _reached,
    lambda at: not_(or_(at.seen, _reached(at), _level(at.now))),
)
WITH_MAJORITY = Fact(
    "In the first stage in which one of two has a majority, the other has one too or falls behind; "
    "so all who remain after stage i* have a majority in it.",
    _reached,
    lambda at: and_(_first(at), not_(_majority(at.c)), not_(at.now.behind)),
)
WITH_HIGHEST_SCORE = Fact(
    "In the first stage in which one of two has a majority, the one with the lower score falls behind.",
    _reached,
    lambda at: and_(_first(at), at.c.score < at.d.score, not_(at.now.behind)),
)
AHEAD_AT_ONCE = Fact(
    "One who ends ahead of another has the higher score in the first stage in which either has a majority.",
    _reached,
    lambda at: and_(_first(at), at.c.score <= at.d.score),
    lambda end: and_(end.wrong, end.duel.ahead),
)
EQUAL_ROWS = Fact(
    "Two candidates with the same score in every stage end level.",
    lambda at: not_(_same_score(at)),
    breach=lambda end: not_(or_(end.seen, _level(end.duel))),
)
FIRST_AND_LAST = Fact(
    "No two have a majority in stage 1, and two who have none before the last stage end level.",
    lambda at: and_(_reached(at), at.c.stage < at.c.m),
    lambda at: and_(equal(at.c.stage, 1), _majority(at.c), _majority(at.d)),
    lambda end: or_(end.wrong, not_(or_(end.seen, _level(end.duel)))),
)
AHEAD_BY_SCORE = Fact(
    "If two are level after a tie in score and sum, with a majority, then one gets ahead only in a later stage in "
    "which its score is higher. A unique winner gets ahead of every other.",
    _tied,
    lambda at: and_(at.seen, _level(at.was), at.now.ahead, at.c.score <= at.d.score),
)
LEVEL_BY_SCORE = Fact(
    "If two end level after a tie in score and sum, with a majority, all their later scores are equal. "
    "Any two winners end level.",
    _tied,
    lambda at: and_(at.seen, not_(_same_score(at))),
    lambda end: and_(end.wrong, _level(end.duel)),
)
ONLY_SCORES = Fact(
    "After a stage in which one of two has a majority, no stage parts them in which their scores are equal.",
    _reached,
    lambda at: and_(at.seen, _level(at.was), _same_score(at), not_(_level(at.now))),
)
WINNERS_ALIKE = Fact(
    "Two who end level have the same score and sum in each stage in which one of them has a majority.",
    wrong=lambda at: and_(_reached(at), not_(_alike(at))),
    breach=lambda end: and_(end.wrong, _level(end.duel)),
)
NO_LATER = Fact(
    "When any voters raise c, it keeps its majority in each stage, and no other candidate gains one.",
    wrong=lambda at: or_(
        and_(_majority(at.c), not_(_majority(at.later[0]))), and_(_majority(at.later[1]), not_(_majority(at.d)))
    ),
    rows=Monotonicity,
)
STAYS_AHEAD = Fact(
    "When any voters raise c, it stays ahead of each candidate whom it was ahead of.",
    breach=lambda end: and_(end.duel.ahead, not_(end.later.ahead)),
    rows=Monotonicity,
)
OWN_SCORE_RISES = Fact(
    "When one or more voters raise c, its score rises in some stage, and no other candidate's does in any.",
    lambda at: at.later[0].score > at.c.score,
    lambda at: at.later[1].score > at.d.score,
    lambda end: or_(end.wrong, not_(end.seen)),
    PositiveResponsiveness,
)
