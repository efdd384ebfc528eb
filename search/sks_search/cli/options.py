"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from sks_search.rules import RuleLike, load_rule

RULE_HELP = "A built-in name (see `sks rules`), a .toml rule file, file.py:function or module:function."

Rule = Annotated[str, typer.Option("--rule", metavar="RULE", help=RULE_HELP)]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
Timeout = Annotated[float | None, typer.Option(metavar="SECONDS", help="A hard deadline; then 'unknown'.")]
Jobs = Annotated[int | None, typer.Option(metavar="N", help="Worker processes. Default: one a core.")]
MaxCandidates = Annotated[int, typer.Option(metavar="M", help="The most candidates to consider.")]
MaxVoters = Annotated[int, typer.Option(metavar="N", help="The most voters to consider.")]
Assume = Annotated[
    list[str] | None,
    typer.Option(metavar="anonymous|neutral", help="Of a Python rule that is enumerated. May be repeated."),
]


def assuming(rule: str, assume: list[str] | None) -> RuleLike:
    """A sweep's folder is no rule, and its files need no assumption."""
    words = [word.strip() for entry in assume or () for word in entry.split(",")]
    return load_rule(rule, words) if words and not Path(rule).is_dir() else rule
