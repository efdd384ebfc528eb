"""The options of every command that reads an election."""

from typing import Annotated

import typer

from sks_search.cli.output import note
from sks_search.formats import Loaded, ReadOptions, read_election

File = Annotated[
    str, typer.Argument(metavar="FILE", help="Plain ballots, a marks sheet, PrefLib or JSON; - for stdin.")
]
JudgesInRows = Annotated[bool, typer.Option("--judges-in-rows", help="The sheet has a row for each judge.")]
OnlyComplete = Annotated[bool, typer.Option("--only-complete", help="Leave out tied and partial ballots.")]
Ignore = Annotated[list[str] | None, typer.Option(metavar="HEADING", help="A sheet's column that is no judge.")]
Encoding = Annotated[str | None, typer.Option(metavar="NAME", help="A code page, such as cp1250.")]


def load(
    file: str, judges_in_rows: bool, only_complete: bool, ignore: list[str] | None, encoding: str | None
) -> Loaded:
    loaded = read_election(file, ReadOptions(judges_in_rows, only_complete, tuple(ignore or ()), encoding))
    for remark in loaded.notes:
        note(f"{file}: {remark}")
    return loaded
