"""The search for the frontier: every size is decided, or lies above a violation, or is reported as open.

Violations are not monotone in the exact size, so nothing is inferred from a neighbouring size. What is
needed next is a function of the findings alone, which makes the result the same for any number of workers.
"""

import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from sks_search.engines.effort import Effort
from sks_search.engines.engine import Engine, Finding, OutOfReach, Safe
from sks_search.errors import GaveUp
from sks_search.sizes import AnyBand, Bound, below, undercuts
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Example
from sks_search.workers import Job

_GRACE = 0.2  # a job that is no longer needed may run this long: a new worker costs about as much


@dataclass
class Stock:
    """What the findings so far add up to. `gave_up` and `out_of_reach` say why sizes are open."""

    found: list[Counterexample] = field(default_factory=list)
    open_sizes: list[AnyBand] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    waiting: list[AnyBand] = field(default_factory=list)
    gave_up: list[str] = field(default_factory=list)
    out_of_reach: list[str] = field(default_factory=list)

    def leave_open(self, band: AnyBand) -> None:
        last = self.open_sizes[-1] if self.open_sizes else None
        if last and last._replace(low=band.low, high=band.high) == band and last.high == band.low - 1:
            band = self.open_sizes.pop()._replace(high=band.high)
        self.open_sizes.append(band)

    def record(self, finding: Counterexample | OutOfReach, rest: AnyBand) -> None:
        """Note what ends the search of a band; `rest` is all that was left of it."""
        if isinstance(finding, Counterexample):
            minimal = not any(undercuts(band, finding.band) for band in self.open_sizes)
            self.found.append(replace(finding, minimal=minimal))
        elif finding.sampled is None:
            self.out_of_reach.append(finding.reason)
            self.leave_open(rest)
        else:
            if finding.sampled.size.voters > rest.low:
                self.leave_open(rest._replace(high=finding.sampled.size.voters - 1))
            self.found.append(finding.sampled)


@dataclass(frozen=True)
class Survey:
    """One search, with up to `voters` voters. It keeps its findings, so it can be taken further."""

    question: Question
    engine: Engine
    voters: Bound
    effort: Effort
    finished: dict[AnyBand, Job[Finding]] = field(default_factory=dict)

    def over(self, candidates: range, fewest_voters: Callable[[int], int] = lambda m: 1) -> Stock:
        """With m candidates, the sizes below `fewest_voters(m)` are known to be safe."""
        question, effort, workers = self.question, self.effort, self.effort.workers
        wanted = [band for m in candidates for band in question.bands(m, fewest_voters(m), self.voters)]
        running: dict[AnyBand, Job[Finding]] = {}
        state = self._take_stock(wanted)
        try:
            while state.waiting and not effort.deadline.passed:
                for band in [band for band in state.waiting if band not in running][: workers.free]:
                    deadline = effort.deadline.within(effort.patience)
                    running[band] = workers.start(deadline, self.engine.decide, question, band)
                effort.tell(question, f"searching {state.waiting[0]}; violations so far: {len(state.found)}")
                workers.wait()
                for band in [band for band, job in running.items() if job.done]:
                    self.finished[band] = running.pop(band)
                    state = self._take_stock(wanted)
                for band, job in list(running.items()):
                    if band not in state.waiting and time.monotonic() - job.started > _GRACE:
                        workers.cancel(running.pop(band))
        finally:
            for job in running.values():
                workers.cancel(job)
        if state.waiting and not state.gave_up:
            state.gave_up.append(f"time ran out in the search of {state.waiting[0]}")
        return state

    def _take_stock(self, wanted: list[AnyBand]) -> Stock:
        state, question, too_hard = Stock(), self.question, list[AnyBand]()
        for whole in wanted:
            whole = below(whole, [found.band for found in state.found])
            bands = self.engine.bands(question, trimmed) if (trimmed := question.trimmed(whole)) else ()
            for band in filter(None, map(question.trimmed, bands)):
                job, rest = self.finished.get(band), whole._replace(low=band.low)
                if below(band, too_hard) != band:
                    state.leave_open(rest)
                elif job is None:
                    state.waiting.append(band)
                    state.leave_open(band)
                    continue
                elif isinstance(job.error, GaveUp):  # anything larger would only be harder
                    state.gave_up.append(f"{job.error} in the search of {band}")
                    too_hard.append(band)
                    state.leave_open(rest)
                elif job.error and state.waiting:  # a smaller size may yet make this one needless
                    state.leave_open(rest)
                elif isinstance(finding := job.result(), Safe):
                    state.examples += finding.examples
                    continue
                else:
                    state.record(finding, rest)
                break
        return state
