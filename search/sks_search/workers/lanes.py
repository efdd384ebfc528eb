"""Independent tasks side by side, each in a thread with a worker of its own.

One search keeps a second worker busy only by guessing ahead. Many searches, one to a worker, waste nothing.
"""

import threading
from collections import deque
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from queue import SimpleQueue
from typing import TypeVar

from sks_search.workers.pool import Workers

T = TypeVar("T")

Tell = Callable[[str], None]
Task = Callable[..., T]
"""It takes `jobs` and `progress`, as the commands' functions do."""


def side_by_side(
    workers: Workers, tasks: Sequence[Task[T]], progress: Tell | None = None
) -> Generator[tuple[int, T], None, None]:
    """Each task's index and value, as it is finished. `progress` is called in the caller's thread."""
    tell = progress or (lambda doing: None)
    if min(len(tasks), workers.jobs) < 2:
        yield from ((index, task(jobs=workers, progress=tell)) for index, task in enumerate(tasks))
        return
    waiting, lanes = deque(enumerate(tasks)), workers.lanes()[: len(tasks)]
    news: SimpleQueue[str | BaseException | tuple[int, T]] = SimpleQueue()

    def work(lane: Workers) -> None:
        while True:
            try:
                index, task = waiting.popleft()
            except IndexError:
                return
            try:
                news.put((index, task(jobs=lane, progress=news.put)))
            except BaseException as error:
                news.put(error)

    threads = [threading.Thread(target=work, args=(lane,), daemon=True) for lane in lanes]
    try:
        for thread in threads:
            thread.start()
        for _ in tasks:
            while isinstance(item := news.get(), str):
                tell(item)
            if isinstance(item, BaseException):
                raise item
            yield item
    finally:
        waiting.clear()
        for lane, thread in zip(lanes, threads, strict=True):
            lane.halted = True
            with suppress(RuntimeError):  # it was never started
                thread.join()
            lane.halted = False


def in_order(workers: Workers, tasks: Sequence[Task[T]], progress: Tell | None = None) -> list[T]:
    values = dict(side_by_side(workers, tasks, progress))
    return [values[index] for index in range(len(tasks))]
