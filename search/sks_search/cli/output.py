"""Standard output for results, standard error for progress and errors, and the exit status."""

import errno
import json
import os
import signal
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any, NoReturn, TextIO

from rich.console import Console, RenderableType
from rich.text import Text

from sks_search.render.terminal import visible

OK, FAILED, BAD_INPUT, UNKNOWN, INTERNAL, INTERRUPTED = 0, 1, 2, 3, 4, 130


class Stop(BaseException):
    """The command ends with this status. Unlike `SystemExit`, it is not taken for a failure of a user's function."""


class GuardedOutput:
    """Standard output. Typer, Rich and Python would each answer a failure to write with status 1, "violated"."""

    def __init__(self, stream: TextIO | None) -> None:
        if stream is None:
            self._lost(OSError(errno.EBADF, "it is closed"))
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._guard():
            return self._stream.write(text)

    def flush(self) -> None:
        with self._guard():
            self._stream.flush()

    @contextmanager
    def _guard(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())  # for Python's last flush
            self._lost(error)

    def _lost(self, error: OSError) -> NoReturn:
        if isinstance(error, BrokenPipeError):
            raise Stop(128 + signal.SIGPIPE)
        note(f"error: cannot write to standard output: {error.strerror}")
        raise Stop(BAD_INPUT)


def show(*parts: RenderableType) -> None:
    """Print strings as they are, never as markup. Off a terminal, nothing is wrapped."""
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")
    console = Console(markup=False, emoji=False, highlight=False, width=None if sys.stdout.isatty() else 100_000)
    for part in parts:
        with console.capture() as captured:
            console.print(Text(visible(part)) if isinstance(part, str) else part)
        print("\n".join(line.rstrip() for line in captured.get().splitlines()), flush=True)


def show_json(keys: Mapping[str, object]) -> None:
    print(json.dumps({"format": 1, **keys}), flush=True)


def note(message: str) -> None:
    with suppress(OSError):
        print(visible(message), file=sys.stderr)


def fail(message: str, status: int) -> NoReturn:
    note(f"error: {message}")
    if "--json" in sys.argv:
        show_json({"error": message})
    sys.exit(status)


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """A line on standard error that says what is being worked on, if that is a terminal."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    with Console(stderr=True).status("starting") as status:
        yield lambda doing: status.update(Text(visible(doing)))
