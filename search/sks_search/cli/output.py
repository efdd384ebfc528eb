"""Standard output for results, standard error for progress and errors, and the exit status."""

import json
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NoReturn

from rich.console import Console, RenderableType
from rich.text import Text

from sks_search.render.terminal import visible

OK, FAILED, BAD_INPUT, UNKNOWN, INTERNAL, INTERRUPTED = 0, 1, 2, 3, 4, 130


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
    print(json.dumps({"format": 1, **keys}))


def note(message: str) -> None:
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
