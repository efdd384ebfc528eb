"""What all readers share: the options, the limits, and the demand for strict, complete ballots."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sks_search.sizes import counted
from sks_spec import Election, InputError, Vote

MAX_BYTES = 200_000_000
MAX_CANDIDATES = 250
MAX_DIGITS = 30


@dataclass(frozen=True)
class ReadOptions:
    judges_in_rows: bool = False
    only_complete: bool = False
    ignore: tuple[str, ...] = ()  # headings of a sheet's columns
    encoding: str | None = None


@dataclass(frozen=True)
class Loaded:
    """`left_out` counts the voters whose ballots were tied or partial. `notes` are for the user to read."""

    election: Election
    left_out: int = 0
    notes: tuple[str, ...] = ()


class Line(NamedTuple):
    """A ballot as a file has it, and where."""

    number: int
    vote: Vote
    tied: bool = False


def whole_number(text: str) -> int | None:
    """
    >>> [whole_number(text) for text in ("3", " 3.0", "3,00", "3.", "3.5", "1.000")]
    [3, 3, 3, 3, None, None]
    """
    match = re.fullmatch(rf"([0-9]{{1,{MAX_DIGITS}}})(?:[.,]0{{0,2}})?", text.strip())
    return int(match[1]) if match else None


def collect(
    candidates: Sequence[str],
    lines: Iterable[Line],
    options: ReadOptions,
    notes: Sequence[str] = (),
    unit: str = "line",
) -> Loaded:
    if len(candidates) > MAX_CANDIDATES:
        raise InputError(f"there are {len(candidates):,} candidates; the limit is {MAX_CANDIDATES}")
    field, votes, left_out = set(candidates), [], 0
    for number, vote, tied in lines:
        named = set(vote.ranking)
        if len(named) < len(vote.ranking):
            raise InputError(f"{unit} {number}: {Counter(vote.ranking).most_common(1)[0][0]} is ranked twice")
        if named - field:
            raise InputError(f"{unit} {number}: {min(named - field)} is not one of the candidates")
        if not tied and len(named) == len(field):
            votes.append(vote)
        elif options.only_complete:
            left_out += vote.weight
        else:
            fault = "has a tie" if tied else f"leaves out {', '.join(c for c in candidates if c not in named)}"
            raise InputError(
                f"{unit} {number}: the ballot {fault}; the rule needs strict, complete rankings (--only-complete tallies the rest)"
            )
    if not votes:
        raise InputError("there is no strict, complete ballot" if left_out else "there are no ballots")
    dropped = [f"left out {counted(left_out, 'voter')} with a tied or partial ballot"] if left_out else []
    return Loaded(Election(tuple(candidates), tuple(votes)), left_out, (*notes, *dropped))
