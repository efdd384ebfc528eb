"""On which line of the user's code a compilation spends its time."""

import threading
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from sks_search.compiler.refusals import START, Endless, Place, TooLarge, cited
from sks_search.workers import beacon

_EVERY = 0.05


@contextmanager
def naming_the_costliest_line(place: Callable[[], Place]) -> Iterator[None]:
    """In the name of the worker's step, where the parent finds it if time runs out; and in a `TooLarge`."""
    lines: Counter[tuple[str, int]] = Counter()
    places: Counter[Place] = Counter()
    done, name = threading.Event(), beacon.step_name()

    def costliest() -> str:
        line = lines.most_common(1)[0][0]
        return f", mostly of {cited(next(one for one, _ in places.most_common() if _line(one) == line))}"

    def sample() -> None:
        while not done.wait(_EVERY):
            if (now := place()) is not START:
                lines[_line(now)] += 1
                places[now] += 1
                beacon.rename_step(name + costliest())

    sampler = threading.Thread(target=sample, daemon=True)
    sampler.start()
    try:
        try:
            yield
        finally:
            done.set()
            sampler.join()
    except (RecursionError, Endless) as error:
        what = "is nested too deeply" if isinstance(error, RecursionError) else "takes too many steps"
        raise TooLarge(f"the function's formula {what}{costliest() if lines else ''}") from None


def _line(place: Place) -> tuple[str, int]:
    return place[0], getattr(place[1], "lineno", 0)
