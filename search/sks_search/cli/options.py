"""Options that several commands share."""

from typing import Annotated

import typer

RULE_HELP = "A built-in name (see `sks rules`), a .toml rule file, file.py:function or module:function."

Rule = Annotated[str, typer.Option("--rule", metavar="RULE", help=RULE_HELP)]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
Timeout = Annotated[float | None, typer.Option(metavar="SECONDS", help="A hard deadline; then 'unknown'.")]
Jobs = Annotated[int | None, typer.Option(metavar="N", help="Worker processes. Default: one a core.")]
MaxCandidates = Annotated[int, typer.Option(metavar="M", help="The most candidates to consider.")]
MaxVoters = Annotated[int, typer.Option(metavar="N", help="The most voters to consider.")]
