"""From a file or standard input to an election: find the format, and hand over to its reader."""

import re
from itertools import islice
from pathlib import Path

from sks_search import files
from sks_search.formats import preflib
from sks_search.formats.grids import delimited_rows, workbook_rows
from sks_search.formats.json_format import read_json
from sks_search.formats.limits import MAX_BYTES
from sks_search.formats.marks import read_marks
from sks_search.formats.plain import DECLARATION, read_plain
from sks_search.formats.request import Loaded, ReadOptions
from sks_search.formats.tokens import excerpt, lines
from sks_spec import InputError
from sks_spec.errors import nearest

FORMATS = ("plain", "csv", "tsv", "xlsx", "preflib", "json")

_BY_SUFFIX = {"csv": "csv", "tsv": "tsv", "json": "json"} | dict.fromkeys(preflib.TYPES, "preflib")
_DEFAULTS = ReadOptions()


def read_election(source: str | Path, options: ReadOptions = _DEFAULTS) -> Loaded:
    """The election in a file, or for "-" on standard input. Errors and notes begin with the file's name."""
    if options.format not in (None, *FORMATS):
        raise InputError(f"unknown format {options.format!r}; {nearest(str(options.format), FORMATS)}")
    piped = str(source) == "-"
    name = "standard input" if piped else str(source)
    data = files.read_standard_input(MAX_BYTES) if piped else files.read_bytes(Path(source), MAX_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{name}: this is an old or encrypted Excel file; save it as plain xlsx or CSV")
    is_workbook = options.format == "xlsx" or data.startswith(b"PK\x03\x04")
    text = "" if is_workbook else files.decode(data, name, options.encoding)
    try:
        kind = "xlsx" if is_workbook else options.format or _format_of(text, Path(source).suffix[1:].lower())
        _check_options(kind, options)
        if is_workbook:
            rows, notes = workbook_rows(data, options.sheet)
            result = read_marks(rows, options).noting(*notes)
        elif kind in ("csv", "tsv"):
            result = read_marks(delimited_rows(text), options)
        else:
            result = {"plain": read_plain, "preflib": preflib.read_preflib, "json": read_json}[kind](text, options)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    if not is_workbook and not options.encoding and files.needs_code_page(data):
        result = result.noting("it is not UTF-8, and was read as Windows-1252; if names look wrong, give --encoding")
    return Loaded(result.election, result.left_out, tuple(f"{name}: {note}" for note in result.notes))


def _format_of(text: str, suffix: str) -> str:
    """What the first lines show for certain; else what the suffix says; else what they suggest."""
    if "\0" in text:
        raise InputError("this is not a text file; save it as CSV, xlsx or plain text")
    if re.match(r'\s*(\{\s*("(?:[^"\\]|\\.)*"\s*:|\})|\[\s*[\[{\]])', text) or suffix == "json":
        return "json"
    head = [line for _, line in islice(lines(text), 400)]
    body = [line for line in head if not line.startswith("#")]
    if not head:
        raise InputError("it is empty")
    if any(map(DECLARATION.match, head)) and suffix not in _BY_SUFFIX:
        return "plain"
    if 2 * sum(">" in line for line in body) > len(body) and not re.search(r"[,;\t]\s*\d+$", body[-1]):
        return "plain"
    if any(map(preflib.HEADER.match, head)):
        return "preflib"
    if suffix in _BY_SUFFIX:
        return _BY_SUFFIX[suffix]
    if head[0].isdecimal() and len(head) > 1 and re.match(r"[01]\s*,", head[1]):
        return "preflib"
    if body and all(re.fullmatch(r"\d+\s*:[\d\s{}]*,[\d\s{},]*", line) for line in body):
        return "preflib"
    if any(">" in line for line in body) or all(re.fullmatch(r"([^:]*:\s*)*\w+", line) for line in body):
        return "plain"
    if any(re.search(r'[\t;,| ]"?\d', line) for line in body):
        return "csv"
    raise InputError(f"cannot tell its format from {excerpt(body[0])}; write ballots like a > b > c, or give --format")


def _check_options(kind: str, options: ReadOptions) -> None:
    sheets = ("csv", "tsv", "xlsx")
    for flag, given, kinds in (
        ("--judges-in-rows", options.judges_in_rows, sheets),
        ("--ignore", options.ignore, sheets),
        ("--judge", options.judges, sheets),
        ("--sheet", options.sheet is not None, ("xlsx",)),
        ("--pick", options.pick not in (None, 1), ("json",)),
    ):
        if given and kind not in kinds:
            raise InputError(f"{flag} is for {', '.join(kinds)} files, but this one is {kind}")
