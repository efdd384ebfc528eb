"""PrefLib's ordinal formats (.soc, .soi, .toc, .toi): the current one, and the one used until 2022."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain

from sks_search.formats.ballot_box import BallotBox
from sks_search.formats.limits import MAX_CANDIDATES, within
from sks_search.formats.request import Loaded, ReadOptions
from sks_search.formats.tokens import count, excerpt, lines, tidy
from sks_spec import Election, InputError, Ranking, Vote

TYPES = ("soc", "soi", "toc", "toi")
HEADER = re.compile(
    r"#\s*(DATA\s+TYPE|NUMBER\s+(?:ALTERNATIVES|VOTERS|UNIQUE\s+ORDERS)|ALTERNATIVE\s+NAME\s+([0-9]{1,9}))\s*:(.*)",
    re.IGNORECASE,
)

_PLACE = r"\s*(?:[0-9]{1,9}|\{\s*(?:[0-9]{1,9}\s*(?:,\s*[0-9]{1,9}\s*)*)?\})\s*"
_ORDER = re.compile(rf"{_PLACE}(?:,{_PLACE})*,?")

Lines = Iterator[tuple[int, str]]


@dataclass
class _Header:
    separator: str
    names: dict[int, str] = field(default_factory=dict)
    numbers: dict[str, int] = field(default_factory=dict)
    data_type: str = ""

    def name(self, alternative: int, name: str) -> None:
        if alternative in self.names:
            raise InputError(f"alternative {alternative} is named twice")
        self.names[alternative] = tidy(name) or str(alternative)
        within(len(self.names), MAX_CANDIDATES, "candidates")


def read_preflib(text: str, options: ReadOptions) -> Loaded:
    first = next(lines(text), (0, ""))[1]
    header, body = (_old_header if first.isdecimal() else _current_header)(lines(text))
    stated = header.numbers.get("NUMBER ALTERNATIVES")
    if stated is not None and not header.names:
        within(stated, MAX_CANDIDATES, "candidates")
        header.names = {alternative: str(alternative) for alternative in range(1, stated + 1)}
    if stated is not None and stated != len(header.names):
        raise InputError(f"the header says that there are {stated} alternatives but names {len(header.names)}")
    notes = _tell_namesakes_apart(header.names)
    box = BallotBox("line", options.only_complete, list(header.names.values()) or None)
    orders: dict[tuple[Ranking, tuple[Ranking, ...]], list[int]] = {}
    data_lines = 0
    for number, line in body:
        try:
            if line.startswith("#"):
                if HEADER.match(line):
                    raise InputError("a header line follows the data; keep one election a file, header first")
                continue
            weight, names, ties = _order(line, header)
            ranking = box.ranking(number, names)
            if not options.only_complete and (ties or len(ranking) < len(header.names)):
                box.add(number, Vote(ranking, weight), ties[0] if ties else ())
        except InputError as error:
            raise InputError(f"line {number}: {error}") from None
        orders.setdefault((ranking, ties), [number, 0])[1] += weight
        data_lines += 1
    voters = sum(weight for _, weight in orders.values())
    if (said := header.numbers.get("NUMBER VOTERS", voters)) != voters:
        raise InputError(
            f"the header says that there are {said} voters, but the counts add up to {voters}; "
            "the file may be cut short, or else correct its header"
        )
    if not orders and "NUMBER VOTERS" not in header.numbers:
        raise InputError("there are no ballots; write one a line, like 3: 1,2,3")
    if (said := header.numbers.get("NUMBER UNIQUE ORDERS", len(orders))) != len(orders):
        notes.append(f"the header says that there are {said} unique orders, but {data_lines} lines hold {len(orders)}")
    for (ranking, ties), (number, weight) in orders.items():
        box.add(number, Vote(ranking, weight), ties[0] if ties else ())
    if header.data_type.startswith("s") and any(ties for _, ties in orders):
        notes.append(f"the header says {header.data_type}, but some orders have ties")
    if header.data_type.endswith("c") and any(len(ranking) < len(header.names) for ranking, _ in orders):
        notes.append(f"the header says {header.data_type}, but some orders are partial")
    return box.close().noting(*notes)


def _current_header(rows: Lines) -> tuple[_Header, Lines]:
    header = _Header(":")
    for number, line in rows:
        if not line.startswith("#"):
            return header, chain([(number, line)], rows)
        if not (match := HEADER.match(line)):
            continue
        key, value = tidy(match[1]).upper(), match[3].strip()
        try:
            if match[2]:
                header.name(int(match[2]), value)
            elif key != "DATA TYPE":
                header.numbers[key] = count(value)
            elif value.lower() in (*TYPES, ""):
                header.data_type = value.lower()
            else:
                raise InputError(f"the data type {excerpt(value)} holds no rankings; use {', '.join(TYPES)}")
        except InputError as error:
            raise InputError(f"line {number}: {error}") from None
    return header, rows


def _old_header(rows: Lines) -> tuple[_Header, Lines]:
    """The number of alternatives; `number,name` for each; and `voters,sum of counts,unique orders`."""
    header = _Header(",")
    number, line = next(rows)
    try:
        within(alternatives := count(line), MAX_CANDIDATES, "candidates")
        for _ in range(alternatives):
            number, line = next(rows, (number, ""))
            alternative, comma, name = line.partition(",")
            if not comma or re.fullmatch(r"\s*\d+\s*,\s*\d+", name):
                raise InputError(f"the header says that there are {alternatives} alternatives but names fewer")
            header.name(count(alternative), name)
        number, line = next(rows, (number, ""))
        if line.count(",") != 2:
            raise InputError(f"after {alternatives} names there must be three totals, like 9,9,4, not {excerpt(line)}")
        voters, total, unique = map(count, line.split(","))
        if voters != total:
            raise InputError(f"the header gives both {voters} and {total} as the number of voters; correct one")
    except InputError as error:
        raise InputError(f"line {number}: {error}") from None
    header.numbers = {"NUMBER VOTERS": total, "NUMBER UNIQUE ORDERS": unique}
    return header, rows


def _tell_namesakes_apart(names: dict[int, str]) -> list[str]:
    shared = [name for name, uses in Counter(names.values()).items() if uses > 1]
    names |= {number: f"{name} ({number})" for number, name in names.items() if name in shared}
    return [f"several alternatives are named {name}; each has its number added" for name in shared]


def _order(line: str, header: _Header) -> tuple[int, list[str], tuple[Ranking, ...]]:
    """A data line's count, its names in order, and its ties."""
    weight, _, order = line.partition(header.separator)
    if not _ORDER.fullmatch(order):
        raise InputError(f"cannot read {excerpt(line)}; write a count and an order, like 3{header.separator} 1,2,3")

    def named(part: str) -> list[str]:
        numbers = map(int, re.findall(r"[0-9]+", part))
        try:
            return list(map(header.names.__getitem__ if header.names else str, numbers))
        except KeyError as error:
            raise InputError(f"the header names no alternative {error}") from None

    if "{" not in order:
        return count(weight), named(order), ()
    places = [sorted(named(place)) for place in re.findall(r"\{[^}]*\}|[0-9]+", order)]
    return count(weight), list(chain(*places)), tuple(tuple(place) for place in places if len(place) > 1)


def soc_text(election: Election, file_name: str, title: str, description: str) -> str:
    """The format has each order once, the most frequent first, and no voters' names."""
    numbers = {name: str(number) for number, name in enumerate(election.candidates, 1)}
    orders: Counter[Ranking] = Counter()
    for vote in election.votes:
        orders[vote.ranking] += vote.weight
    orders = +orders
    header = {
        "FILE NAME": file_name,
        "TITLE": title,
        "DESCRIPTION": description,
        "DATA TYPE": "soc",
        "MODIFICATION TYPE": "synthetic",
        **dict.fromkeys(("RELATES TO", "RELATED FILES", "PUBLICATION DATE", "MODIFICATION DATE"), ""),
        "NUMBER ALTERNATIVES": str(len(numbers)),
        "NUMBER VOTERS": str(election.voters),
        "NUMBER UNIQUE ORDERS": str(len(orders)),
        **{f"ALTERNATIVE NAME {number}": name for name, number in numbers.items()},
    }
    rows = [f"# {key}: {tidy(value)}" for key, value in header.items()]
    rows += [f"{weight}: {','.join(numbers[name] for name in order)}" for order, weight in orders.most_common()]
    return "\n".join(rows) + "\n"
