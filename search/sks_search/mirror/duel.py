"""The pairwise order: two candidates compared stage by stage, on their own marks alone."""

from collections.abc import Sequence
from typing import NamedTuple

from sks_search.mirror.rules import Marks, number, qualifies, sum_of_positions
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, and_, equal, implies, not_, or_
from sks_spec import StageRule


class Duel(NamedTuple):
    """Whether c is `ahead` of d, or `behind`, or the comparison is `closed`, after some stages."""

    ahead: Bool = False
    behind: Bool = False
    closed: Bool = False

    def named(self, script: Script, name: str) -> "Duel":
        return Duel(*(script.define(f"{name}_{flag}", "Bool", value) for flag, value in self._asdict().items()))


def is_pairwise(rule: StageRule) -> bool:
    """Whether the winners are those who lose no duel.

    If a tie keeps more than the best, then whether c or d gets through depends on whether two others tie.
    This test only saves time: every proof also discharges the order lemma for its own rule.
    """
    return rule.on_tie == "stop" or rule.kept == len(rule.criteria)


def advance(rule: StageRule, duel: Duel, c: Marks, d: Marks) -> Duel:
    """The duel one stage later. The first stage that tells the two apart settles it."""
    level = and_(not_(duel.ahead), not_(duel.behind), not_(duel.closed))
    return Duel(
        or_(duel.ahead, and_(level, _better(rule, c, d))),
        or_(duel.behind, and_(level, _better(rule, d, c))),
        rule.on_tie == "stop" and or_(duel.closed, qualifies(rule, c), qualifies(rule, d)),
    )


def duels_of(script: Script, rule: StageRule, scores: Sequence[Sequence[Int]], n: Int, c: int) -> dict[int, Duel]:
    """How c's duel with each other candidate ends, given everybody's scores in the stages 0 to m."""
    duels, m = {d: Duel() for d in range(len(scores)) if d != c}, len(scores[0]) - 1
    for j in range(1, m + 1):
        marks = [
            Marks(row[j], script.define(f"sum{x}_{j}", "Int", sum_of_positions(row, j)), j, n, m)
            for x, row in enumerate(scores)
        ]
        duels = {d: advance(rule, duel, marks[c], marks[d]).named(script, f"duel{d}_{j}") for d, duel in duels.items()}
    return duels


def _better(rule: StageRule, c: Marks, d: Marks) -> Bool:
    preferred: Bool = False
    for criterion in reversed(rule.criteria):
        ours, theirs = number(criterion, c), number(criterion, d)
        preferred = or_(ours > theirs, and_(equal(ours, theirs), preferred))
    return and_(qualifies(rule, c), or_(not_(qualifies(rule, d)), preferred))


def explains(duel: Duel, c_runs: Bool, d_runs: Bool) -> Bool:
    """Two who are both still running are level, and one who is running is ahead of one who is not."""
    return implies(or_(c_runs, d_runs), and_(equal(duel.ahead, not_(d_runs)), equal(duel.behind, not_(c_runs))))
