"""Each rule as one step from stage to stage, and the winners that m such steps give."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Generic, NamedTuple, Protocol

from sks_search.mirror.field import C, Field, FiniteField, Members
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, all_of, and_, any_of, either, equal, ite, not_, or_, total
from sks_spec.expressions import Comparison, Condition, Expression, Linear
from sks_spec.stage_rule import StageRule


class Marks(NamedTuple):
    """All that a rule may read about one candidate in one stage."""

    score: Int
    sum_pos: Int
    stage: Int
    n: Int
    m: Int


@dataclass(frozen=True)
class Standing(Generic[C]):
    """Who is still running, and whether the rule has stopped. After stage m, those running have won."""

    running: Members[C]
    stopped: Bool


class Step(Protocol):
    def __call__(self, field: Field[C], before: Standing[C], marks: Callable[[C], Marks], tag: str) -> Standing[C]: ...


def _majority_reached(field: Field[C], running: Members[C], marks: Callable[[C], Marks], tag: str) -> Bool:
    # score >= floor(n / 2) + 1 is 2 * score > n, over the integers.
    reached = field.some(lambda c: and_(running(c), 2 * marks(c).score > marks(c).n))
    return field.script.define(f"{tag}_reached", "Bool", reached)


def sks_step(field: Field[C], before: Standing[C], marks: Callable[[C], Marks], tag: str) -> Standing[C]:
    """Definition 1. Scores never fall, so j >= i* exactly if someone still running has a majority. A sole
    survivor survives every later stage, so there is no need to stop."""
    reached = _majority_reached(field, before.running, marks, tag)
    highest = field.argmax(f"{tag}_highest", before.running, lambda c: marks(c).score)
    lowest = field.argmax(f"{tag}_lowest", highest, lambda c: -marks(c).sum_pos)
    return Standing(field.define(f"{tag}_running", lambda c: either(reached, lowest(c), before.running(c))), False)


def bucklin_step(field: Field[C], before: Standing[C], marks: Callable[[C], Marks], tag: str) -> Standing[C]:
    reached = _majority_reached(field, before.running, marks, tag)
    highest = field.argmax(f"{tag}_highest", before.running, lambda c: marks(c).score)
    decides = and_(reached, not_(before.stopped))
    return Standing(
        field.define(f"{tag}_running", lambda c: either(decides, highest(c), before.running(c))),
        field.script.define(f"{tag}_stopped", "Bool", or_(before.stopped, reached)),
    )


@dataclass(frozen=True)
class StageRuleStep:
    """The step of a rule file."""

    rule: StageRule

    def __call__(self, field: Field[C], before: Standing[C], marks: Callable[[C], Marks], tag: str) -> Standing[C]:
        def value(criterion: Expression, c: C) -> Int:
            return number(criterion, marks(c))

        rule, script = self.rule, field.script
        best = [field.define(f"{tag}_qualified", lambda c: and_(before.running(c), qualifies(rule, marks(c))))]
        counts = script.define(f"{tag}_counts", "Bool", and_(not_(before.stopped), field.some(best[0])))
        if counts is False:
            return before
        for index, criterion in enumerate(rule.criteria, 1):
            best.append(field.argmax(f"{tag}_best{index}", best[-1], partial(value, criterion)))
        remaining = best[-1]
        if rule.on_tie != "stop" and rule.kept < len(rule.criteria):
            last = field.some(lambda c: equal(marks(c).stage, marks(c).m))
            decided = script.define(f"{tag}_decided", "Bool", or_(last, field.single(best[-1])))
            remaining = field.define(f"{tag}_kept", lambda c: either(decided, best[-1](c), best[rule.kept](c)))
        # A sole survivor survives every later stage, so only a tie needs a stop.
        stopped = or_(before.stopped, counts) if rule.on_tie == "stop" else False
        return Standing(
            field.define(f"{tag}_running", lambda c: either(counts, remaining(c), before.running(c))),
            script.define(f"{tag}_stopped", "Bool", stopped),
        )


def qualifies(rule: StageRule, marks: Marks) -> Bool:
    return _truth(rule.condition, marks)


def number(expression: Expression, marks: Marks) -> Int:
    """An expression's value; true is 1 and false is 0."""
    if isinstance(expression, Linear):
        return total([*(factor * getattr(marks, name) for name, factor in expression.factors), expression.constant])
    return ite(_truth(expression, marks), 1, 0)


def _truth(condition: Condition, marks: Marks) -> Bool:
    if isinstance(condition, Comparison):
        left, right = number(condition.left, marks), number(condition.right, marks)
        same = equal(left, right)
        relations = {"<": left < right, "<=": left <= right, ">": left > right, ">=": left >= right}
        return (relations | {"==": same, "!=": not_(same)})[condition.relation]
    parts = [_truth(part, marks) for part in condition.parts]
    return {"and": all_of(parts), "or": any_of(parts), "not": not_(any_of(parts))}[condition.connective]


def sum_of_positions(scores: Sequence[Int], stage: int) -> Int:
    """sum_pos(j) = j * score(j) - (score(1) + ... + score(j - 1)), where `scores` starts at stage 0."""
    return stage * scores[stage] - total(scores[1:stage])


def winners(
    script: Script,
    step: Step,
    scores: Sequence[Sequence[Int]],
    voters: Int,
    tag: str,
    running: Members[int] = lambda c: True,
) -> Members[int]:
    """Who wins, given scores[c][j] for each candidate c and each stage j from 0 to m.

    There may be more than m rows, if only m of their candidates are `running`.
    """
    m = len(scores[0]) - 1
    field = FiniteField(script, len(scores))
    standing: Standing[int] = Standing(running, False)
    for stage in range(1, m + 1):
        marks = [
            Marks(
                row[stage],
                script.define(f"{tag}{stage}_sum_c{c}", "Int", sum_of_positions(row, stage)),
                stage,
                voters,
                m,
            )
            for c, row in enumerate(scores)
        ]
        standing = step(field, standing, marks.__getitem__, f"{tag}{stage}")
    return standing.running
