"""The search for the frontier: every size is decided, or lies above a violation, or is reported as open.

Violations are not monotone in the exact size, so nothing is inferred from a neighbouring size. What is
needed next is a function of the findings alone, which makes the result the same for any number of workers.
"""

import math
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from sks_search.engines.engine import Engine, Finding, OutOfReach, Safe
from sks_search.errors import GaveUp
from sks_search.question import Question
from sks_search.results import Counterexample, Example
from sks_search.sizes import Band, Bound
from sks_search.workers import Deadline, Job, Workers

Progress = Callable[[str], None]

_GRACE = 0.2  # a job that is no longer needed may run this long: a new worker costs about as much


@dataclass(frozen=True)
class Effort:
    """The workers, the time and the progress line of one run. `patience` limits each single task."""

    workers: Workers
    deadline: Deadline = field(default_factory=Deadline)
    progress: Progress | None = None
    patience: float = math.inf

    def tell(self, question: Question, doing: str) -> None:
        if self.progress:
            self.progress(f"{question.rule.name}, {question.name}: {doing}")


@dataclass
class Survey:
    """`gave_up` says why sizes are open, unless it is only that they are out of an enumeration's reach."""

    found: list[Counterexample] = field(default_factory=list)
    open_sizes: list[Band] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    waiting: list[Band] = field(default_factory=list)
    gave_up: str | None = None


def survey(question: Question, engine: Engine, candidates: range, voters: Bound, effort: Effort) -> Survey:
    workers = effort.workers
    finished: dict[Band, Job[Finding]] = {}
    running: dict[Band, Job[Finding]] = {}
    state = _take_stock(question, engine, candidates, voters, finished)
    try:
        while state.waiting and not effort.deadline.passed:
            for band in [band for band in state.waiting if band not in running][: workers.free]:
                running[band] = workers.start(effort.deadline.within(effort.patience), engine.decide, question, band)
            effort.tell(question, f"searching {state.waiting[0]}; violations so far: {len(state.found)}")
            workers.wait()
            for band in [band for band, job in running.items() if job.done]:
                finished[band] = running.pop(band)
                state = _take_stock(question, engine, candidates, voters, finished)
            for band, job in list(running.items()):
                if band not in state.waiting and time.monotonic() - job.started > _GRACE:
                    workers.cancel(running.pop(band))
    finally:
        for job in running.values():
            workers.cancel(job)
    if state.waiting:
        state.gave_up = "time ran out"
    return state


def _take_stock(
    question: Question, engine: Engine, candidates: range, voters: Bound, finished: Mapping[Band, Job[Finding]]
) -> Survey:
    state = Survey()
    fewest_candidates, fewest_voters = question.axiom.smallest
    for m in range(max(candidates.start, fewest_candidates), candidates.stop):
        for band in engine.bands(question, m, fewest_voters, voters):
            job = finished.get(band)
            if job is None:
                state.waiting.append(band)
                _leave_open(state, band)
            elif isinstance(job.error, GaveUp):  # more voters would only be harder
                state.gave_up = str(job.error)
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


def _record(state: Survey, finding: Counterexample | OutOfReach, rest: Band) -> Counterexample | None:
    """Note what ends the search at one number of candidates; `rest` is all that was left there."""
    if isinstance(finding, Counterexample):
        minimal = all(band.low > finding.size.voters for band in state.open_sizes)
        state.found.append(replace(finding, minimal=minimal))
        return finding
    if finding.sampled is None:
        _leave_open(state, rest)
        return None
    if finding.sampled.size.voters > rest.low:
        _leave_open(state, rest._replace(high=finding.sampled.size.voters - 1))
    state.found.append(finding.sampled)
    return finding.sampled


def _leave_open(state: Survey, band: Band) -> None:
    last = state.open_sizes[-1] if state.open_sizes else None
    if last and last.candidates == band.candidates and last.high == band.low - 1:
        band = state.open_sizes.pop()._replace(high=band.high)
    state.open_sizes.append(band)
