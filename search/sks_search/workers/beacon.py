"""A page of memory on which a worker notes what it is doing, for its parent to read: which user's code it is in, and
which step of its task.

If that hangs or crashes, the worker can no longer say so itself.
"""

import mmap
import struct
import time
from collections.abc import Iterator
from contextlib import contextmanager

SIZE = 4096
_HEADER = struct.Struct("ddI")  # when the call began (0 if there is none), its time limit, the note's length
_STEP = struct.Struct("d?255p")  # when the step began (0 if there is none), whether it has a time limit, its name
_STEP_AT = SIZE - _STEP.size

_page: mmap.mmap | None = None


def attach(descriptor: int) -> None:
    global _page
    _page = mmap.mmap(descriptor, SIZE)


class watched:
    """Mark a call of a user's code. Outside a worker nobody is watching, and this does nothing."""

    def __init__(self, note: str, limit: float) -> None:
        self._note, self._limit = note, limit

    def __enter__(self) -> None:
        if _page is not None:
            self._now, (began, limit, length) = time.monotonic(), _HEADER.unpack_from(_page)
            self._outer = began, limit, _page[_HEADER.size : _HEADER.size + length]  # a claim, which calls a rule
            _write(_page, self._now, self._limit, self._note.encode(errors="replace")[: _STEP_AT - _HEADER.size])

    def __exit__(self, *_: object) -> None:
        if _page is not None:
            began, limit, note = self._outer
            _write(_page, began and began + time.monotonic() - self._now, limit, note)


def _write(page: mmap.mmap, began: float, limit: float, note: bytes) -> None:
    page[_HEADER.size : _HEADER.size + len(note)] = note
    page[: _HEADER.size] = _HEADER.pack(began, limit, len(note))


@contextmanager
def step(name: str, *, limited: bool = False) -> Iterator[None]:
    """Mark a part of a task, so that a message can name it. One that is `limited` has a time limit of its own, which
    it shares with any limited step around it. The time of one that is not counts for no other."""
    if _page is None:
        yield
        return
    now, (began, outer_limited, outer_name) = time.monotonic(), _STEP.unpack_from(_page, _STEP_AT)
    _page[_STEP_AT:] = _STEP.pack(began if outer_limited else now, limited, name.encode(errors="replace"))
    try:
        yield
    finally:
        pause = time.monotonic() - now if began and not limited else 0
        _page[_STEP_AT:] = _STEP.pack(began + pause, outer_limited, outer_name)


def step_name() -> str:
    return "" if _page is None else str(_STEP.unpack_from(_page, _STEP_AT)[2].decode(errors="replace"))


def rename_step(name: str) -> None:
    if _page is not None:
        _page[_STEP_AT:] = _STEP.pack(*_STEP.unpack_from(_page, _STEP_AT)[:2], name.encode(errors="replace"))


def current_step(page: mmap.mmap) -> tuple[str | None, float]:
    """The step in progress, and for how long it has been under its time limit."""
    data = page[_STEP_AT:]
    began, limited, name = _STEP.unpack(data)
    if not began or data != page[_STEP_AT:]:
        return None, 0
    return name.decode(errors="replace"), time.monotonic() - began if limited else 0


def restart(grace: float = 0) -> None:
    """Count the time of the call in progress from `grace` seconds from now."""
    if _page is not None and (header := _HEADER.unpack(_page[: _HEADER.size]))[0]:
        _page[: _HEADER.size] = _HEADER.pack(time.monotonic() + grace, *header[1:])


def current(page: mmap.mmap) -> tuple[str, float, bool] | None:
    """The call in progress: its note, its limit, and whether it has overrun that."""
    header = page[: _HEADER.size]
    began, limit, length = _HEADER.unpack(header)
    note = page[_HEADER.size : _HEADER.size + length].decode(errors="replace")
    overdue = time.monotonic() - began > limit
    return (note, limit, overdue) if began and length and header == page[: _HEADER.size] else None
