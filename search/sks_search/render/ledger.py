"""The ledger of claims, as JSON, as Markdown and for the terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rich.console import RenderableType

from sks_search.ledger import Entry
from sks_search.render import markdown, terminal
from sks_search.render.results_text import counterexample_text
from sks_search.render.stages import heading
from sks_search.verdicts.witness_json import Json, counterexample_json

_HEADER = ("claim", "where", "status", "scope")


def ledger_json(entries: Sequence[Entry]) -> Json:
    return {
        "claims": [
            vars(entry)
            | {
                "scope": entry.scope._asdict() if entry.scope else None,
                "witnesses": list(map(counterexample_json, entry.witnesses)),
            }
            for entry in entries
        ]
    }


def ledger_markdown(entries: Sequence[Entry]) -> str:
    escape = markdown.escape
    overview = markdown.table(
        (*_HEADER, "in Coq"), ([*map(escape, _row(entry)), markdown.theorem_link(entry.theorem)] for entry in entries)
    )
    parts = ["# The paper's claims", _summary(entries), overview]
    for entry in entries:
        parts += [f"## {entry.id}", escape(f"{entry.where}: {entry.statement}")]
        parts += [f"**{_status(entry)}.** {escape(entry.finding)}", *map(markdown.counterexample, entry.witnesses)]
    return "\n\n".join(parts) + "\n"


def ledger_text(entries: Sequence[Entry], *, in_full: bool) -> Iterator[RenderableType]:
    """A table, and what was found amiss; or, `in_full`, each entry with its witnesses."""
    if not in_full:
        yield from (terminal.table(_HEADER, map(_row, entries), left=len(_HEADER)), "")
    for entry in entries:
        if in_full or entry.status in ("refuted", "misprint") or entry.status != entry.recorded:
            yield from (f"{entry.id}: {_status(entry)}", f"{entry.where}: {entry.statement}", entry.finding, "")
        for witness in entry.witnesses if in_full else ():
            yield from (f"{heading(witness)}:", *counterexample_text(witness), "")
    yield _summary(entries)


def _status(entry: Entry) -> str:
    return entry.status if entry.status == entry.recorded else f"{entry.status} (recorded: {entry.recorded})"


def _row(entry: Entry) -> tuple[str, ...]:
    return entry.id, entry.where, _status(entry), str(entry.scope or "see the finding")


def _summary(entries: Sequence[Entry]) -> str:
    counts = ", ".join(f"{count} {status}" for status, count in sorted(Counter(e.status for e in entries).items()))
    return f"{counts}. As recorded: {sum(e.status == e.recorded for e in entries)} of {len(entries)}."
