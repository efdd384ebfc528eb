"""`sks claims`."""

from typing import Annotated

import typer

from sks_search.cli import options
from sks_search.cli.output import FAILED, OK, UNKNOWN, progress, show, show_json


def claims(
    ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Show these, with witnesses.")] = None,
    timeout: options.Timeout = None,
    jobs: options.Jobs = None,
    json: options.Json = False,
) -> None:
    """Check the paper's claims, and compare each status with the recorded one."""
    from sks_search.ledger import audit
    from sks_search.render.ledger import ledger_json, ledger_text

    with progress() as tell:
        entries = audit(ids=ids or (), timeout=timeout, jobs=jobs, progress=tell)
    if json:
        show_json(ledger_json(entries))
    else:
        show(*ledger_text(entries, in_full=bool(ids)))
    differing = {entry.status for entry in entries if entry.status != entry.recorded}
    raise typer.Exit(UNKNOWN if "unknown" in differing else FAILED if differing else OK)
