"""LaTeX tables to paste into a paper. They need the booktabs package and nothing else."""

import unicodedata
from collections.abc import Iterable, Sequence
from itertools import groupby

from sks_spec import Candidate, Election

_SPELT = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*`"},  # else they would bind to a row's \\, or form a ligature
    **{sign: f"${sign}$" for sign in "<>|"},
    **dict(zip("ßæÆœŒøØłŁ", (rf"\{name}{{}}" for name in "ss ae AE oe OE o O l L".split()), strict=True)),  # noqa: SIM905
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    '"': r"\texttt{\char34}",
    "≤": r"$\leq$",
    "≥": r"$\geq$",
    "✓": r"$\surd$",
    "✗": r"$\times$",
    "\u2013": r"\textendash{}",
    "\u2014": r"\textemdash{}",
    "\u2019": "'",
}
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "`'^~=u.\"rHvc", strict=True)
)


def escape(text: str) -> str:
    r"""Text that stays text. A letter that plain pdflatex cannot set becomes its code point.

    >>> print(escape("Zoë & 50% 李"))
    Zo\"{e} \& 50\% (U+674E)
    """
    return "".join(map(_character, unicodedata.normalize("NFC", " ".join(text.split())))).replace("--", "-{}-{}")


def _character(character: str) -> str:
    if character in _SPELT or " " <= character <= "~":
        return _SPELT.get(character, character)
    letter, *accents = list(unicodedata.normalize("NFD", character))
    if letter.isascii() and letter.isalpha() and len(accents) == 1 and accents[0] in _ACCENTS:
        return f"\\{_ACCENTS[accents[0]]}{{{letter}}}"
    return f"(U+{ord(character):04X})"


def booktabs(header: Sequence[str], rows: Iterable[Sequence[str] | None], caption: str) -> str:
    """A floating table. Every cell and the caption are plain text, escaped here. A row of None is a rule."""
    return _table(len(header), [_row(header), r"\midrule", *(_row(r) if r else r"\midrule" for r in rows)], caption)


def witness_table(parts: Sequence[tuple[Election, frozenset[Candidate], str]], caption: str) -> str:
    """Each election under its role, with its winners. Neighbours who vote alike share a row."""
    body = [_row(("Voters", "Ballot"))]
    for election, winners, role in parts:
        body += [r"\midrule", rf"\multicolumn{{2}}{{l}}{{\emph{{{escape(role)}}}}} \\"]
        before = 0
        for (voter, ranking), votes in groupby(election.votes, lambda vote: (vote.voter, vote.ranking)):
            if weight := sum(vote.weight for vote in votes):
                numbers = f"{before + 1}--{before + weight}" if weight > 1 else str(before + 1)
                label = escape(voter if weight == 1 else f"{voter} ({weight})") if voter else numbers
                body.append(label + " & " + r" $\succ$ ".join(map(escape, ranking)) + r" \\")
                before += weight
        if winners:
            body.append(_row(("Winner" + "s" * (len(winners) > 1), ", ".join(election.in_order(winners)))))
    return _table(2, body, caption)


def _row(cells: Sequence[str]) -> str:
    return " & ".join(map(escape, cells)) + r" \\"


def _table(columns: int, body: list[str], caption: str) -> str:
    rows = (f"    {row}" for row in (r"\toprule", *body, r"\bottomrule"))
    opening = (r"\begin{table}", r"  \centering", rf"  \caption{{{escape(caption)}}}")
    tabular = (rf"  \begin{{tabular}}{{{'l' * columns}}}", *rows, r"  \end{tabular}")
    return "\n".join((*opening, *tabular, r"\end{table}", ""))
