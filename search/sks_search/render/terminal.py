"""Building blocks for the terminal. Users' names pass through `visible`, and are never markup."""

from collections.abc import Iterable, Sequence

from rich import box
from rich.table import Table
from rich.text import Text


def visible(text: str) -> str:
    """Text with its control characters spelt out, so that a name cannot drive the terminal.

    >>> print(visible("a\\x1b[2Jb"))
    a\\x1b[2Jb
    """
    return "".join(c if c.isprintable() or c == "\n" or (c.isspace() and c > "\x9f") else repr(c)[1:-1] for c in text)


def table(header: Sequence[str], rows: Iterable[Sequence[str | Text] | None], *, left: int = 1) -> Table:
    """The first `left` columns are set left and the others right. A row of None is a rule."""
    grid = Table(box=box.HORIZONTALS, show_edge=False, pad_edge=False, collapse_padding=True)
    for index, title in enumerate(header):
        grid.add_column(Text(visible(title)), justify="left" if index < left else "right", overflow="fold")
    for row in rows:
        if row is None:
            grid.add_section()
        else:
            grid.add_row(*(Text(visible(cell)) if isinstance(cell, str) else cell for cell in row))
    return grid
