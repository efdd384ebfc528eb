"""The parent's side: start calls in workers, wait for them, kill them.

Z3's own time-outs are soft and it can swallow Ctrl-C, so a deadline is a kill. The workers are plain
subprocesses because those of `multiprocessing`, which Pebble uses, re-run a caller's script unless it has
a main guard, and may not be started from a Dask worker.
"""

import json
import math
import mmap
import os
import pickle
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from queue import Empty, SimpleQueue
from typing import IO, Any, Generic, Self, TypeVar, cast

import cloudpickle

from sks_search.errors import Crashed, GaveUp
from sks_search.workers import beacon
from sks_search.workers.environment import environment
from sks_spec import InputError

T = TypeVar("T")

MAX_JOBS = 256
TICK = 0.05
_BOOT = (
    "import json, sys; sys.path[:] = json.loads(sys.argv[1]); "
    "from sks_search.workers.child import serve; serve(int(sys.argv[2]))"
)


@dataclass(frozen=True)
class Deadline:
    at: float = math.inf

    @classmethod
    def after(cls, seconds: float | None) -> "Deadline":
        if seconds is not None and not seconds > 0:
            raise InputError(f"the time-out must be a positive number of seconds, not {seconds:g}")
        return cls() if seconds is None else cls(time.monotonic() + seconds)

    @property
    def passed(self) -> bool:
        return time.monotonic() >= self.at

    @property
    def left(self) -> float:
        return self.at - time.monotonic()

    def within(self, seconds: float) -> "Deadline":
        """This deadline, or `seconds` from now if that is sooner."""
        return Deadline(min(self.at, time.monotonic() + seconds))


NEVER = Deadline()


@dataclass(eq=False)
class Job(Generic[T]):
    """`step` is the part of the call that the worker has last been seen in, if it has named one."""

    deadline: Deadline
    started: float = field(default_factory=time.monotonic)
    done: bool = False
    value: T | None = None
    error: Exception | None = None
    step: str | None = None
    step_limit: float = math.inf

    def result(self) -> T:
        """The call's value, or its exception; `GaveUp` if it ran out of time."""
        if self.error:
            raise self.error
        return cast(T, self.value)


class _Worker:
    def __init__(self, replies: "SimpleQueue[tuple[_Worker, bytes | None]]", hash_seed: str) -> None:
        self.job: Job[Any] | None = None
        with tempfile.TemporaryFile() as file:
            file.truncate(beacon.SIZE)
            self.page = mmap.mmap(file.fileno(), beacon.SIZE)
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-c", _BOOT, json.dumps(sys.path, default=str), str(file.fileno())],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=environment(hash_seed),
                pass_fds=[file.fileno()],
                start_new_session=True,  # Ctrl-C goes to the parent alone, which then kills this group
            )
        self.requests = cast(IO[bytes], self.process.stdin)
        threading.Thread(target=self._listen, args=(replies,), daemon=True).start()

    def _listen(self, replies: "SimpleQueue[tuple[_Worker, bytes | None]]") -> None:
        with cast(IO[bytes], self.process.stdout) as pipe, suppress(EOFError, pickle.UnpicklingError):
            while True:
                replies.put((self, pickle.load(pipe)))
        replies.put((self, None))

    def cause_of_death(self) -> GaveUp:
        self.kill()  # one that is already on its way out keeps its status
        status = self.process.returncode
        if -status in (signal.SIGKILL, signal.SIGTERM):
            return GaveUp("a worker was killed, perhaps for lack of memory")
        return Crashed(f"a worker crashed ({signal.strsignal(-status) if status < 0 else f'exit status {status}'})")

    def kill(self) -> None:
        with suppress(ProcessLookupError, PermissionError):
            if self.process.returncode is None:
                os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        with suppress(OSError):
            self.requests.close()


class Workers:
    """Up to `jobs` workers (default: one a core, at most 8), started as needed. For use by one thread."""

    def __init__(self, jobs: int | None = None, *, hash_seed: int | None = None) -> None:
        if jobs is not None and not 1 <= jobs <= MAX_JOBS:
            raise InputError(f"the number of jobs must be from 1 to {MAX_JOBS}, not {jobs}")
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self.jobs = jobs or min(cores, 8)
        seed = os.environ.get("PYTHONHASHSEED", "") if hash_seed is None else str(hash_seed)
        self._hash_seed = seed if seed.isdecimal() else "0"  # workers share counts, so sets must have one order in all
        self._workers: list[_Worker] = []
        self._replies: SimpleQueue[tuple[_Worker, bytes | None]] = SimpleQueue()
        self._lanes: list[Workers] = []
        self.halted = False  # set by another thread, to make this one's `wait` raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        while self._workers:
            self._workers.pop().kill()
        for lane in self._lanes:
            lane.__exit__()

    def lanes(self) -> "list[Workers]":
        """A pool of one worker for each job, for as many threads. They end with this pool."""
        self._lanes = self._lanes or [Workers(1) for _ in range(self.jobs)]
        return self._lanes

    @property
    def free(self) -> int:
        return self.jobs - sum(worker.job is not None for worker in self._workers)

    def start(self, deadline: Deadline, function: Callable[..., T], *arguments: object) -> Job[T]:
        """Begin a call. There must be a `free` worker."""
        call = cloudpickle.dumps((function, arguments))
        worker = next((w for w in self._workers if w.job is None), None)
        if worker is None:
            worker = _Worker(self._replies, self._hash_seed)
            self._workers.append(worker)
        job: Job[T] = Job(deadline)
        worker.job = job
        with suppress(BrokenPipeError):  # `wait` reports the death
            pickle.dump(call, worker.requests)
            worker.requests.flush()
        return job

    def wait(self) -> None:
        """Wait a moment for news, and mark as done each job that has ended or must be ended."""
        if self.halted:
            raise KeyboardInterrupt
        with suppress(Empty):
            worker, reply = self._replies.get(timeout=TICK)
            if worker in self._workers and reply is None:
                call = beacon.current(worker.page)
                self._end(worker, InputError(f"{call[0]}: it ended the process") if call else worker.cause_of_death())
            elif worker.job and reply:
                worker.job.value, worker.job.error = pickle.loads(reply)
                worker.job.step, worker.job.done, worker.job = None, True, None
        for worker in list(self._workers):
            call = beacon.current(worker.page)
            if call and call[2]:
                self._end(worker, InputError(f"{call[0]}: it did not return within {call[1]:g} s"))
            elif job := worker.job:
                job.step, seconds = beacon.current_step(worker.page)
                if job.deadline.passed or seconds > job.step_limit:
                    self._end(worker, GaveUp("time ran out"))

    def cancel(self, job: Job[Any]) -> None:
        for worker in [w for w in self._workers if w.job is job]:
            self._end(worker, GaveUp("it was cancelled"))

    def run(self, deadline: Deadline, function: Callable[..., T], *arguments: object) -> T:
        """Make one call in a worker and wait for it."""
        return self.finished(deadline, function, *arguments).result()

    def finished(self, deadline: Deadline, function: Callable[..., T], *arguments: object) -> Job[T]:
        """The same, as its job."""
        if deadline.passed:
            return Job(deadline, done=True, error=GaveUp("time ran out"))
        job = self.start(deadline, function, *arguments)
        try:
            while not job.done:
                self.wait()
        finally:
            self.cancel(job)
        return job

    def each(
        self, calls: list[tuple[Callable[..., T], tuple[object, ...]]], limit: float, deadline: Deadline = NEVER
    ) -> Iterator[Job[T]]:
        """Make the calls side by side, each within `limit` seconds, and yield their jobs in order."""
        jobs: list[Job[T]] = []
        try:
            for index in range(len(calls)):
                while len(jobs) <= index or not jobs[index].done:
                    while self.free and len(jobs) < len(calls):
                        function, arguments = calls[len(jobs)]
                        begin = self.finished if deadline.passed else self.start
                        jobs.append(begin(deadline.within(limit), function, *arguments))
                    if len(jobs) <= index or not jobs[index].done:
                        self.wait()
                yield jobs[index]
        finally:
            for job in jobs:
                self.cancel(job)

    def _end(self, worker: _Worker, error: Exception) -> None:
        worker.kill()
        self._workers.remove(worker)
        if worker.job:
            worker.job.error, worker.job.done, worker.job = error, True, None


@contextmanager
def hired(jobs: int | Workers | None) -> Iterator[Workers]:
    """The caller's own workers, which stay; or new ones, which are killed on the way out."""
    if isinstance(jobs, Workers):
        yield jobs
    else:
        with Workers(jobs) as workers:
            yield workers
