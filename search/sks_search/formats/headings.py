"""What a column's heading says about it. A column of results can look just like a judge's marks."""

import re
import unicodedata
from collections.abc import Sequence


def _any_of(words: str) -> frozenset[str]:
    return frozenset(words.split())


_RESULTS = _any_of(
    "place places placing placement placed pl plc pos position result results res rank ranking total totals sum "
    "score points pts final overall average avg mean median majority outcome standing winner rule "
    "platz platzierung platzziffer pz rang ergebnis summe gesamt punkte classement resultat puesto lugar resultado "
    "posto posizione classifica risultato totale plaats uitslag miejsce wynik suma plass placering sija poradi "
    "место итог сумма результат \u03c3 ∑"
)
_LABELS = _any_of(
    "couple couples candidate candidates competitor competitors entry number no nr num # id bib start startnr "
    "startnummer name names leader follower lead partner man lady team club country school studio city "
    "paar paare nummer namen verein land nom dossard nombre pareja coppia nome para пара номер "
    "note notes comment comments remarks date dance heat round"
)
_JUDGES = _any_of("judge judges adjudicator adjudicators voter voters wertungsrichter wr juge juez giudice судья")


def _words(heading: str) -> list[str]:
    bare = "".join(c for c in unicodedata.normalize("NFD", heading.casefold()) if not unicodedata.combining(c))
    return re.findall(r"[^\W\d_]+|\d+|[#∑]", bare)


def is_result(heading: str) -> bool:
    """Also true of a scrutineer's running counts, headed 1-2, 1-3 and so on."""
    words = _words(heading)
    return bool(words and _RESULTS.issuperset(words)) or bool(re.fullmatch(r"1\.? ?[-\u2013] ?\d+\.?", heading))


def is_label(heading: str) -> bool:
    """Whether the column tells who a couple is."""
    words = _words(heading)
    return bool(words) and _LABELS.issuperset(words)


def speaks_of_judges(heading: str) -> bool:
    return not _JUDGES.isdisjoint(_words(heading))


def doubtful(headings: Sequence[str]) -> str | None:
    """A heading that hints at results or names, or breaks the pattern that most of the others follow.

    >>> doubtful(["A", "B", "C", "Endstand"]), doubtful(["Anne", "Bob", "Caro"])
    ('Endstand', None)
    """
    for heading in headings:
        if not _RESULTS.isdisjoint(_words(heading)) and not speaks_of_judges(heading):
            return heading
    odd = [heading for heading in headings if not is_code(heading)]
    return odd[0] if odd and len(headings) - len(odd) >= max(2, 2 * len(odd)) else None


def is_code(heading: str) -> bool:
    """Whether it is like B, AK, 7, J3 or Judge C."""
    return bool(re.fullmatch(r"[A-Z]{2}|[^\W\d]|\D*\d+(\.0*)?|\w+\.? [A-Z]", heading)) or speaks_of_judges(heading)


def is_series(headings: Sequence[str]) -> bool:
    """Whether they count up from the start, as A, B, C or J1, J2, J3 do, and so leave no doubt."""
    ends = [heading.removeprefix(headings[0][:-1]).upper() for heading in headings]
    return all(end == str(i) for i, end in enumerate(ends, 1)) or ends == list(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[: len(ends)]
    )
