"""The search for the frontier: every size is decided, or lies above a violation, or is reported as open.

Violations are not monotone in the exact size, so nothing is inferred from a neighbouring size. What is
needed next is a function of the findings alone, which makes the result the same for any number of workers.
"""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from sks_search.engines.effort import Effort
from sks_search.engines.engine import Engine, Finding, OutOfReach, Safe
from sks_search.errors import GaveUp
from sks_search.sizes import Band, Bound, at_most, capped
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Example
from sks_search.workers import Job

_GRACE = 0.2  # a job that is no longer needed may run this long: a new worker costs about as much


@dataclass
class Stock:
    """What the findings so far add up to. `gave_up` and `out_of_reach` say why sizes are open."""

    found: list[Counterexample] = field(default_factory=list)
    open_sizes: list[Band] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    waiting: list[Band] = field(default_factory=list)
    gave_up: list[str] = field(default_factory=list)
    out_of_reach: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Survey:
    """One search, with up to `voters` voters. It keeps its findings, so it can be taken further.

    Sizes above those of the violations `below`, which have fewer dances, are left out.
    """

    question: Question
    engine: Engine
    voters: Bound
    effort: Effort
    finished: dict[Band, Job[Finding]] = field(default_factory=dict)
    below: Sequence[Counterexample] = ()

    def over(self, candidates: range, fewest_voters: Callable[[int], int] = lambda m: 1) -> Stock:
        """With m candidates, the sizes below `fewest_voters(m)` are known to be safe."""
        effort, workers = self.effort, self.effort.workers
        running: dict[Band, Job[Finding]] = {}
        state = self._take_stock(candidates, fewest_voters)
        try:
            while state.waiting and not effort.deadline.passed:
                for band in [band for band in state.waiting if band not in running][: workers.free]:
                    deadline = effort.deadline.within(effort.patience)
                    running[band] = workers.start(deadline, self.engine.decide, self.question, band)
                effort.tell(self.question, f"searching {state.waiting[0]}; violations so far: {len(state.found)}")
                workers.wait()
                for band in [band for band, job in running.items() if job.done]:
                    self.finished[band] = running.pop(band)
                    state = self._take_stock(candidates, fewest_voters)
                for band, job in list(running.items()):
                    if band not in state.waiting and time.monotonic() - job.started > _GRACE:
                        workers.cancel(running.pop(band))
        finally:
            for job in running.values():
                workers.cancel(job)
        if state.waiting and not state.gave_up:
            state.gave_up.append(f"time ran out in the search of {state.waiting[0]}")
        return state

    def _take_stock(self, candidates: range, fewest_voters: Callable[[int], int]) -> Stock:
        state, voters, smallest = Stock(), self.voters, self.question.smallest
        too_hard: int | None = None  # with a compiled rule or in a final, more candidates would only be harder too
        for m in range(max(candidates.start, smallest[0]), candidates.stop):
            for found in (found for found in self.below if found.size.candidates <= m):
                voters = capped(found.size.voters - 1, voters)
            for band in self.engine.bands(self.question, m, max(smallest[1], fewest_voters(m)), voters):
                job = self.finished.get(band)
                if too_hard and at_most(too_hard, band.high):
                    _leave_open(state, Band(m, band.low, voters))
                    break
                if job is None:
                    state.waiting.append(band)
                    _leave_open(state, band)
                elif isinstance(job.error, GaveUp):  # more voters would only be harder
                    state.gave_up.append(f"{job.error} in the search of {band}")
                    too_hard = band.low if self.question.compiled or self.question.finals else None
                    _leave_open(state, Band(m, band.low, voters))
                    break
                elif job.error and state.waiting:  # a smaller size may yet make this one needless
                    _leave_open(state, Band(m, band.low, voters))
                    break
                elif isinstance(finding := job.result(), Safe):
                    state.examples += finding.examples
                else:
                    witness = _record(state, finding, Band(m, band.low, voters))
                    voters = witness.size.voters - 1 if witness else voters
                    break
        return state


def _record(state: Stock, finding: Counterexample | OutOfReach, rest: Band) -> Counterexample | None:
    """Note what ends the search at one number of candidates; `rest` is all that was left there."""
    if isinstance(finding, Counterexample):
        minimal = all(band.low > finding.size.voters for band in state.open_sizes)
        state.found.append(replace(finding, minimal=minimal))
        return finding
    if finding.sampled is None:
        state.out_of_reach.append(finding.reason)
        _leave_open(state, rest)
        return None
    if finding.sampled.size.voters > rest.low:
        _leave_open(state, rest._replace(high=finding.sampled.size.voters - 1))
    state.found.append(finding.sampled)
    return finding.sampled


def _leave_open(state: Stock, band: Band) -> None:
    last = state.open_sizes[-1] if state.open_sizes else None
    if last and last.candidates == band.candidates and last.high == band.low - 1:
        band = state.open_sizes.pop()._replace(high=band.high)
    state.open_sizes.append(band)
