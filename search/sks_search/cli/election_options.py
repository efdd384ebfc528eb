"""The options of every command that reads an election.

Add them all with the decorator. It replaces the keyword-only parameter `reading` by the options, and
passes their values in it:

    @reads_elections
    def tally(file: ElectionFile, json: options.Json = False, *, reading: ReadOptions) -> None:
        election = load(file, reading).election
"""

import inspect
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from sks_search.cli.output import note
from sks_search.formats import Loaded, ReadOptions, read_election

__all__ = ["ElectionFile", "ReadOptions", "load", "reads_elections"]

ElectionFile = Annotated[
    str, typer.Argument(metavar="FILE", help="Plain ballots, a marks sheet, PrefLib or JSON; - is standard input.")
]


def _option(kind: object, flag: str, metavar: str | None, text: str) -> object:
    return Annotated[kind, typer.Option(flag, metavar=metavar, help=text, rich_help_panel="Reading the election")]


_OPTIONS = {
    "judges_in_rows": _option(bool, "--judges-in-rows", None, "The sheet has a row for each judge."),
    "only_complete": _option(bool, "--only-complete", None, "Leave out tied and partial ballots."),
    "encoding": _option(str | None, "--encoding", "NAME", "The file's code page, such as cp1250."),
    "format": _option(str | None, "--format", "NAME", "plain, csv, tsv, xlsx, preflib or json."),
    "ignore": _option(list[str] | None, "--ignore", "HEADING", "Skip this column or row. May be repeated."),
    "judges": _option(list[str] | None, "--judge", "HEADING", "This column is a judge's. May be repeated."),
    "sheet": _option(str | None, "--sheet", "NAME", "The worksheet of an xlsx file."),
    "pick": _option(int | None, "--pick", "N", "Which election of a JSON file, from 1."),
}


def reads_elections(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def with_options(**arguments: Any) -> None:
        given = {name: arguments.pop(f"read_{name}") for name in _OPTIONS}
        given |= {name: tuple(given[name] or ()) for name in ("ignore", "judges")}
        command(**arguments, reading=ReadOptions(**given))

    parameters = [p for p in inspect.signature(command, eval_str=True).parameters.values() if p.name != "reading"]
    for name, annotation in _OPTIONS.items():
        default = False if getattr(ReadOptions(), name) is False else None
        parameters.append(
            inspect.Parameter(f"read_{name}", inspect.Parameter.KEYWORD_ONLY, default=default, annotation=annotation)
        )
    with_options.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    with_options.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return with_options


def load(source: str | Path, reading: ReadOptions) -> Loaded:
    """Read the election, and print the reader's notes on standard error."""
    loaded = read_election(source, reading)
    for message in loaded.notes:
        note(f"note: {message}")
    return loaded
