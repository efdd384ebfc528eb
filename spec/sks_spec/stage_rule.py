"""The family of staged rules that a rule file describes."""

from dataclasses import dataclass, field
from functools import partial

from sks_spec.election import Candidate, Election
from sks_spec.errors import InputError, nearest
from sks_spec.expressions import Condition, Expression, Linear, evaluate, parse
from sks_spec.outcome import Outcome, Stage
from sks_spec.scores import argmax, score, sum_pos

TIE_POLICIES = ("next-stage", "stop")
MAX_CRITERIA = 10


@dataclass(frozen=True)
class StageRule:
    """A rule that goes through the stages 1 to m. `keep` defaults to all of `prefer`.

    >>> rule = StageRule("2 * score > n", ("score",), "stop")
    >>> sorted(rule(Election.of("XYZ", "YXZ", "YZX", "ZXY")).winners)
    ['X', 'Y']
    """

    qualify: str
    prefer: tuple[str, ...]
    on_tie: str
    keep: int | None = None
    condition: Condition = field(init=False, repr=False, compare=False)
    criteria: tuple[Expression, ...] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        condition = _parse("qualify", self.qualify)
        if isinstance(condition, Linear):
            raise InputError(f"qualify: {self.qualify!r} is a number; write a condition like '2 * score > n'")
        if len(self.prefer) > MAX_CRITERIA:
            raise InputError(f"prefer: there are {len(self.prefer)} criteria; the limit is {MAX_CRITERIA}")
        if self.on_tie not in TIE_POLICIES:
            raise InputError(f"on_tie: unknown value {self.on_tie!r}; {nearest(self.on_tie, TIE_POLICIES)}")
        if not 0 <= self.kept <= len(self.prefer):
            raise InputError(f"keep: {self.keep} is not from 0 to {len(self.prefer)}, the length of prefer")
        object.__setattr__(self, "condition", condition)
        object.__setattr__(self, "criteria", tuple(_parse("prefer", text) for text in self.prefer))

    @property
    def kept(self) -> int:
        """On how many criteria a candidate must tie with the best to remain."""
        return len(self.prefer) if self.keep is None else self.keep

    def __call__(self, election: Election, among: frozenset[Candidate] | None = None) -> Outcome:
        running = among or frozenset(election.candidates)
        last = len(election.candidates)
        stages = []
        for stage in range(1, last + 1):
            qualified = frozenset(c for c in running if _value(self.condition, election, stage, c))
            if not qualified:
                stages.append(Stage(stage, running, qualified, (), running))
                continue
            best = [qualified]  # best[k]: those who lead on the first k criteria
            for criterion in self.criteria:
                best.append(argmax(best[-1], partial(_value, criterion, election, stage)))
            decided = len(best[-1]) == 1 or self.on_tie == "stop" or stage == last
            remaining = best[-1] if decided else best[self.kept]
            stages.append(Stage(stage, running, qualified, tuple(best[1:]), remaining))
            running = remaining
            if decided:
                break
        return Outcome(running, tuple(stages), tuple(f"highest {text}" for text in self.prefer))


def _parse(key: str, text: str) -> Expression:
    try:
        return parse(text)
    except InputError as error:
        raise InputError(f"{key}: {error}") from None


def _value(expression: Expression, election: Election, stage: int, candidate: Candidate) -> int:
    values = {
        "score": score(election, candidate, stage),
        "sum_pos": sum_pos(election, candidate, stage),
        "stage": stage,
        "n": election.voters,
        "m": len(election.candidates),
    }
    return evaluate(expression, values)
