"""Markdown."""

import re
from collections.abc import Iterable, Sequence

from sks_search.render.stages import election_tables, heading
from sks_search.verdicts.results import Counterexample


def theorem_path(theorem: str) -> str:
    """From the reports to the file of a theorem, which is given as module.name."""
    return f"../proofs_checked/coq/{theorem.partition('.')[0]}.v"


def theorem_link(theorem: str | None) -> str:
    return f"[{escape(theorem.partition('.')[2])}]({theorem_path(theorem)})" if theorem else ""


def escape(text: str) -> str:
    """Text that stays text, in a paragraph or in a table's cell.

    >>> print(escape("*a* | <b> sum_pos"))
    \\*a\\* \\| \\<b> sum_pos
    """
    text = re.sub(r"[\\`*\[\]<|~&$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(text.split()))
    return re.sub(r"^(\d+(?=[.)] )|(?=[#>+=-].))", r"\1\\", text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The cells are Markdown already."""
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))


def counterexample(found: Counterexample, rule_names: tuple[str, ...] = ()) -> str:
    """Changed ballots and deciding stages are in bold."""
    parts = [f"**{heading(found)}{' (minimal)' if found.minimal else ''}.** {escape(found.explanation)}"]
    for election in election_tables(found, rule_names):
        rows = (
            [f"**{escape(text)}**" if row.marked and text else escape(text) for text in row.texts]
            for row in election.ballots + election.counts
        )
        parts += [escape(election.title), table(list(map(escape, election.header)), rows)]
    return "\n\n".join(parts)
