"""The one search: it hands the cheapest useful task to each free worker, and enters the findings in the chart.

The solvers have the last word wherever they can have one, since only their results have certificates. The helpers run
the real function. They give the early answers, take over where the solvers are refused or slow, and check their
formulas.
"""

import math
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from operator import attrgetter, eq

from sks_search.engines.effort import Effort
from sks_search.engines.engine import Declined, Engine, Fault, Finding, Stopped, Task
from sks_search.engines.solving import VETTED_FIRST
from sks_search.errors import GaveUp, Mistranslated, Refused
from sks_search.search.alarms import advised, require_agreement
from sks_search.search.chart import Chart, settling
from sks_search.search.translation import after, not_compiled, only_for_panels
from sks_search.sizes import AnyBand, Bound, Scope, contains, undercuts
from sks_search.verdicts.question import Question
from sks_search.workers import Deadline, Job
from sks_search.workers.pool import TICK
from sks_spec import InputError

CROSS_CHECK = 150
"""Up to this cost, a user's function is enumerated even where the solver has decided."""
BASIC = 3500
"""Up to this cost, a helper's task is always worth waiting for. That covers the multisets of (3,9) and (4,3)."""

_GRACE = 0.4  # a job that is no longer needed may run this long: a new worker costs about as much
_VETTING = 15.0
_SMALLER_FAULT = 5.0  # for how long a smaller election is sought on which a function fails
_LONG, _SHARE = 3.0, 0.03  # with built-in rules, once the solver has had so many seconds, the helpers get this share
_USERS_SHARE = 0.25


@dataclass
class _Side:
    """The solvers or the helpers: the tasks that they want done, cheapest first, and those under way."""

    plan: list[Task] = field(default_factory=list)
    running: dict[Task, Job[Finding]] = field(default_factory=dict)
    ended: float = 0

    @property
    def spent(self) -> float:
        return self.ended + sum(time.monotonic() - job.started for job in self.running.values())

    def end(self, task: Task) -> Job[Finding]:
        job = self.running.pop(task)
        self.ended += time.monotonic() - job.started
        return job


class Survey:
    """One search, with up to `voters` voters. It keeps its findings, so it can be taken further.

    Of the `solvers`, only the first is sure to take any number of voters. The `question` changes when a function has
    to be compiled in another way.
    """

    def __init__(
        self,
        question: Question,
        solvers: Sequence[Engine],
        voters: Bound,
        effort: Effort,
        helpers: Sequence[Engine] = (),
    ) -> None:
        self.question, self.voters, self.effort = question, voters, effort
        self.solvers, self.helpers = solvers, helpers
        self.chart = Chart(question, [*solvers, *helpers])
        self._leaders: dict[Task, list[Task]] = {}
        self._solving, self._helping = self._sides = _Side(), _Side()
        self._refusals: dict[Task, Refused] = {}
        self._began, self._told = time.monotonic(), -math.inf
        self._ends: dict[str, Deadline] = {}

    def over(self, candidates: range, fewest_voters: Callable[[int], int] = lambda m: 1) -> None:
        """With m candidates, the sizes below `fewest_voters(m)` are known to be safe; so are all with fewer candidates.

        Raises the `InputError` of a function that fails.
        """
        chart, self._ends = self.chart, {}
        chart.scope = Scope(candidates.stop - 1, self.voters)
        chart.wanted = [band for m in candidates for band in self.question.bands(m, fewest_voters(m), self.voters)]
        try:
            self._plan()
            while (self._solving.plan or self._helping.plan) and not self._is_over():
                self._make_room()
                while self.effort.workers.free and self._start_one():
                    pass
                self._tell()
                self.effort.workers.wait()
                if self._collect():
                    self._plan()
            self._note_what_is_late()
        finally:
            for side in self._sides:
                for task in list(side.running):
                    self.effort.workers.cancel(side.end(task))
        for fault in chart.faults():
            raise advised(self.question, fault.error)

    @property
    def has_solved(self) -> bool:
        """Whether a solver has found any size safe."""
        return any(self.chart.safe(self.is_solver))

    def _plan(self) -> None:
        chart, pace, cost = self.chart, self.effort.pace, attrgetter("cost")
        plans = [sorted(self._tasks(solver, self.is_solver), key=cost) for solver in self.solvers]
        if refused := [plan[0] for plan in plans if plan and plan[0] in self._refusals]:
            self._accept_refusal(refused[0])
            self._plan()
            return
        self._solving.plan = sorted(dict.fromkeys(self._as_begun(task) for plan in plans for task in plan), key=cost)
        self._leaders = {task: self._leaders_of(task) for task in self._solving.plan if self.solvers[1:]}
        helping = [task for helper in self.helpers for task in self._tasks(helper, settling)]
        if self.question.is_users and self.solvers:
            unaided = (task for helper in self.helpers for task in self._tasks(helper, self._is_helper))
            helping += (task for task in unaided if 0 < task.cost <= CROSS_CHECK)
        self._helping.plan = sorted(dict.fromkeys(helping), key=cost)
        self._end_if(bool(chart.faults()), "a function fails", _SMALLER_FAULT)
        self._end_if(not chart.open(), "all is settled", pace.confirming)
        self._end_if(self._solver_is_stuck(), "it cannot be completed", pace.hoping - self._age)
        self._end_if(bool(chart.witnesses()), "there is a witness", pace.completing - self._age)

    def _as_begun(self, task: Task) -> Task:
        """One that is under way goes on, even if another solver has decided its first sizes since."""
        begun = (one for one in self._solving.running if one.engine == task.engine and one.band.high == task.band.high)
        return next((one for one in begun if contains(one.band, task.band)), task)

    def _leaders_of(self, task: Task) -> list[Task]:
        """The tasks of other solvers that have the first go at its size, or at a smaller one."""
        smaller = (one for one in self._solving.plan if one.engine != task.engine and undercuts(one.band, task.band))
        return [one for one in smaller if self._turn(one.engine, one.band) < self._turn(task.engine, one.band)]

    def _turn(self, solver: Engine, band: AnyBand) -> tuple[int, int]:
        return solver.turn(band, self.chart.findings), self.solvers.index(solver)

    def _may_start(self, task: Task) -> bool:
        def has_had_its_start(leader: Task) -> bool:
            if not (job := self._solving.running.get(leader) or self._vetting_for(leader)):
                return leader in self._refusals
            same_field = leader.band.candidates == task.band.candidates
            return not same_field or time.monotonic() - job.started > leader.engine.head_start(leader.band)

        waits = task in self._refusals or self._vetting_for(task)
        return not waits and all(map(has_had_its_start, self._leaders.get(task, ())))

    def _vetting_for(self, task: Task) -> Job[Finding] | None:
        """The first job of the counts for a user's field. A second would only repeat its vetting, which can be long."""
        m, running = task.band.candidates, self._solving.running
        if not self.question.is_users or task.engine not in self.solvers[:1] or self._has_got_on(task):
            return None
        return next((running[one] for one in running if one.engine == task.engine and one.band.candidates == m), None)

    def _end_if(self, so: bool, reason: str, seconds: float) -> None:
        """The search ends so many seconds after the reason has come about, unless it goes away again."""
        if so:
            self._ends.setdefault(reason, Deadline().within(seconds))
        else:
            self._ends.pop(reason, None)

    def _is_over(self) -> bool:
        return any(deadline.passed for deadline in (self.effort.deadline, *self._ends.values()))

    def _tasks(self, engine: Engine, trusted: Callable[[Engine], bool]) -> Iterator[Task]:
        return engine.tasks(self.question, self.chart.left(engine, trusted), self.chart.findings)

    def is_solver(self, engine: Engine) -> bool:
        return engine in self.solvers

    def _is_helper(self, engine: Engine) -> bool:
        return engine in self.helpers and engine.settles

    @property
    def _age(self) -> float:
        return time.monotonic() - self._began

    def _solver_is_stuck(self) -> bool:
        return any(self._is_stuck(solver) and not solver.is_a_try for solver in self.solvers)

    def _is_stuck(self, engine: Engine) -> bool:
        findings = self.chart.findings.items()
        return any(task.engine == engine and isinstance(one, Stopped | Declined) for task, one in findings)

    def _make_room(self) -> None:
        """A slow solver must not keep all the workers from another that has got on with a user's field."""
        running = self._solving.running
        if self.effort.workers.free or not self.question.is_users or len(running) < 2:
            return
        last = max(running, key=attrgetter("cost"))
        waiting = (task for task in self._solving.plan if task.cost < last.cost and task.engine != last.engine)
        if all(task.engine == last.engine for task in running) and any(
            self._has_got_on(task) and self._may_start(task) for task in waiting
        ):
            self.effort.workers.cancel(self._solving.end(last))

    def _has_got_on(self, task: Task) -> bool:
        """Whether its engine has found any size with as many candidates safe."""
        return any(band.candidates == task.band.candidates for band in self.chart.safe(partial(eq, task.engine)))

    def _start_one(self) -> bool:
        own, other = (
            next((task for task in side.plan if task not in side.running and self._may_start(task)), None)
            for side in self._sides
        )
        side, task = (self._helping, other) if other and self._is_helpers_turn(own, other) else (self._solving, own)
        if task:
            deadline = self.effort.deadline.within(min(self.effort.patience, task.engine.patience()))
            job = self.effort.workers.start(deadline, task.engine.decide, self.question, task.band, *task.given)
            job.step_limit = self._compiling_time(task)
            side.running[task] = job
        return task is not None

    def _compiling_time(self, task: Task) -> float:
        """A small field's first compilation gets less if it starts late, so that slow ones do not add up."""
        limit, m = self.effort.pace.compiling, task.band.candidates
        if m > VETTED_FIRST or task.engine.way:
            return min(3 * limit, task.engine.patience() / 3)
        if any(band.candidates == m for band in self.chart.safe(self.is_solver)):
            return limit
        return max(limit / 3, min(limit, 1.6 * limit - self._age))

    def _is_helpers_turn(self, own: Task | None, other: Task) -> bool:
        """The two sides share the workers evenly, and a single worker's time; but while the solvers get on, the
        helpers' costly tasks have less. Our own rules seldom need the helpers."""
        solving, helping = self._sides
        if (
            own
            and other.cost > CROSS_CHECK
            and self.question.is_users
            and self.has_solved
            and not self._is_stuck(own.engine)
        ):
            return helping.spent < _USERS_SHARE * solving.spent and not helping.running
        if self.question.is_users or not solving.plan or self._solver_is_stuck():
            return own is None or (len(helping.running), helping.spent) <= (len(solving.running), solving.spent)
        return solving.spent > _LONG and helping.spent < _SHARE * solving.spent and not helping.running

    def _tell(self) -> None:
        if self.effort.progress and time.monotonic() - self._told > TICK:
            doing = dict.fromkeys(job.step or str(task) for side in self._sides for task, job in side.running.items())
            self._told = time.monotonic()
            found = len(self.chart.witnesses())
            self.effort.tell(self.question, f"{', '.join(doing)}; violations so far: {found}; {self._age:.0f} s")

    def _collect(self) -> bool:
        """Enter what has ended, and end what is of no more use. Says whether there is news."""
        news = False
        for side in self._sides:
            for task, job in list(side.running.items()):
                if job.done:
                    self._enter(task, side.end(task))
                    news = True
                elif task not in side.plan and time.monotonic() - job.started > self._grace(task, job):
                    self.effort.workers.cancel(side.end(task))
        if not news and self._age > self.effort.pace.helping:
            return self._drop_what_is_not_worth_the_wait()
        return news

    def _grace(self, task: Task, job: Job[Finding]) -> float:
        """A vetting serves the whole field, even if another solver has decided the size that it began with."""
        is_wanted = any(other.band.candidates == task.band.candidates for other in self._solving.plan)
        return _VETTING if is_wanted and self._vetting_for(task) is job else _GRACE

    def _enter(self, task: Task, job: Job[Finding]) -> None:
        chart = self.chart
        try:
            chart.findings[task] = job.result()
        except Mistranslated:
            raise
        except Refused as refusal:
            self._refusals[task] = refusal
        except GaveUp as error:
            chart.findings[task] = Stopped(f"{error} in {job.step or task}")
        except InputError as error:
            chart.findings[task] = Fault(task.band, error)
        require_agreement(self.question, chart, self.is_solver)

    def _accept_refusal(self, task: Task) -> None:
        """Only that of a solver's cheapest task counts, since a smaller violation may make any other needless."""
        refusal = self._refusals.pop(task)
        if refusal.remedy is None:
            if task.engine != self.solvers[-1]:
                self.chart.findings[task] = Declined(only_for_panels(self.question, refusal))
            elif self.helpers:
                since = task.band.candidates if self.has_solved else None
                self.chart.findings[task] = Declined(not_compiled(self.question, refusal, since))
            else:
                raise refusal
            return
        self.question, self._refusals = after(self.question, refusal), {}
        for running in list(self._solving.running):
            self.effort.workers.cancel(self._solving.end(running))

    def _drop_what_is_not_worth_the_wait(self) -> bool:
        """The helpers go on only with the basic tasks, and with those that lead to "holds" or to "minimal"."""
        costly = [task for task in self._helping.running if task in self._helping.plan and task.cost > BASIC]
        if not costly:
            return False
        unsettled, found = self.chart.open(), [one.band for _, one in self.chart.witnesses()]
        goals = [[band for band in unsettled if undercuts(band, size)] for size in found] or [unsettled]
        needed = [
            band
            for goal in goals
            if all(any(helper.can_settle(self.question, band) for helper in self.helpers) for band in goal)
            for band in goal
        ]
        dropped = [task for task in costly if not any(contains(band, task.band) for band in needed)]
        if needed or self._solving.plan:  # while the search goes on anyway, so does that for a witness
            dropped = [task for task in dropped if task.engine.can_settle(self.question, task.band)]
        for task in dropped:
            self.effort.workers.cancel(self._helping.end(task))
            self.chart.findings[task] = Stopped(f"time ran out in {task}")
        return bool(dropped)

    def _note_what_is_late(self) -> None:
        """Name the steps that were under way when time ran out; or, if there were none, the next one."""
        for side in self._sides:
            late = {task: side.running[task].step for task in side.plan if task in side.running}
            for task, step in (late or dict.fromkeys(side.plan[:1])).items():
                self.chart.findings[task] = Stopped(f"time ran out in {step or task}")
