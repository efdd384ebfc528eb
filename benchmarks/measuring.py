"""Timing, and reporting against targets."""

import sys
import time
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


def timed(work: Callable[[], T]) -> tuple[float, T]:
    start = time.perf_counter()
    value = work()
    return time.perf_counter() - start, value


def report(*lines: tuple[str, bool]) -> None:
    """Print each measurement with whether it met its target; exit 1 if any didn't."""
    for text, met in lines:
        print(f"{'ok    ' if met else 'MISSED'} {text}")
    sys.exit(not all(met for _, met in lines))
