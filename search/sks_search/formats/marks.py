"""A marks sheet: a row for each couple and a column for each judge, or the transpose."""

import unicodedata
from collections import Counter
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from sks_search.formats import headings
from sks_search.formats.ballot_box import loaded
from sks_search.formats.grids import Row
from sks_search.formats.limits import MAX_CANDIDATES, MAX_CELLS, within
from sks_search.formats.request import Loaded, ReadOptions
from sks_search.formats.tokens import excerpt, mark, some, tidy
from sks_spec import Election, InputError, Vote
from sks_spec.axioms.axiom import listed

_NO_MARK = ("", "-", "\u2013", "\u2014")


class _Column(NamedTuple):
    """What one judge would have filled in; in a transposed sheet, a row. `title` is for messages."""

    title: str
    heading: str
    cells: tuple[str, ...]

    @property
    def is_ranking(self) -> bool:
        return _is_ranking(self.cells)


def read_marks(rows: list[Row], options: ReadOptions) -> Loaded:
    table, notes = _table(rows)
    try:
        return _election(table, options).noting(*notes)
    except InputError as error:
        try:
            _election(table, replace(options, judges_in_rows=not options.judges_in_rows, only_complete=False))
        except InputError:
            raise error from None
        cure = "columns: drop" if options.judges_in_rows else "rows: add"
        raise InputError(f"{error}; the sheet makes sense with judges in {cure} --judges-in-rows") from None


def _is_ranking(cells: tuple[str, ...]) -> bool:
    return set(map(mark, cells)) == set(range(1, len(cells) + 1))


def _has_marks(row: Row) -> bool:
    return any(mark(cell) is not None for cell in row.cells[1:])


def _table(rows: list[Row]) -> tuple[list[Row], list[str]]:
    """The header and all below it. Above it are titles: rows that are narrower, or not followed by marks."""
    rows = [row for row in rows if not row.cells[0].startswith("#") or _has_marks(row) or row.cells[0] == "#"]
    widths = Counter(len(row.cells) for row in reversed(rows) if _has_marks(row))
    if not widths:
        raise InputError("there are no marks; a sheet has a header like Couple,A,B,C and then rows like 31,1,2,1")
    width = widths.most_common(1)[0][0]
    first = next(index for index, row in enumerate(rows) if _has_marks(row) and len(row.cells) >= width)
    words = [index for index in range(first) if len(rows[index].cells) > 1 and not _has_marks(rows[index])]
    wide = [index for index in words if len(rows[index].cells) >= width]
    if wide:
        start = wide[-1]
    elif words and (
        mark(next(filter(None, rows[first].cells))) is not None or 2 < len(rows[words[-1]].cells) == width - 1
    ):
        start = words[-1]  # a header with a heading too few
    else:
        start = first
    skipped = [str(row.number) for row in rows[:start] if sum(map(bool, row.cells)) > 1]
    within(len(rows) * max(len(row.cells) for row in rows), MAX_CELLS, "cells")
    return rows[start:], [f"took row {some(skipped)}, above the header, for a title"] if skipped else []


def _columns(table: list[Row], options: ReadOptions) -> list[_Column]:
    ignored = {tidy(name).casefold() for name in options.ignore}
    grid = [row for row in table if row is table[0] or next(filter(None, row.cells)).casefold() not in ignored]
    numbered = enumerate(zip_longest(*(row.cells for row in grid), fillvalue=""), 1)
    kept = [(n, cells) for n, cells in numbered if any(cells) and cells[0].casefold() not in ignored]
    present = {cell.casefold() for cell in (*table[0].cells, *(next(filter(None, row.cells)) for row in table))}
    for name in (*options.ignore, *options.judges):
        if tidy(name).casefold() not in present:
            raise InputError(
                f"no column or row is headed {name!r}; the header has {some(filter(None, table[0].cells))}"
            )
    kind = "column"
    if options.judges_in_rows:
        across = zip(*(cells for _, cells in kept), strict=True)
        kind, kept = "row", [(row.number, cells) for row, cells in zip(grid, across, strict=False)]
    return [_Column(f"{kind} {excerpt(cells[0]) if cells[0] else n}", cells[0], cells[1:]) for n, cells in kept]


def _election(table: list[Row], options: ReadOptions) -> Loaded:
    columns = _columns(table, options)
    if len(columns) < 2 or not columns[0].cells:
        raise InputError("a sheet needs a header that names the judges, and a row of marks for each couple")
    within(len(columns[0].cells), MAX_CANDIDATES, "couples")
    if all(_is_ranking((column.heading, *column.cells)) for column in columns[1:]):
        raise InputError(f"{columns[1].title} has a mark for its heading; add a header that names the judges")
    names, judges, notes = _roles(columns, options)
    couples = _couples(names)
    votes, dropped = [], []
    for judge in judges:
        marks = _marks(judge, couples)
        if judge.is_ranking:
            votes.append(Vote(tuple(sorted(marks, key=marks.__getitem__)), 1, judge.heading))
        elif options.only_complete:
            dropped.append(judge.heading)
        else:
            raise InputError(_fault(judge.heading, marks, couples))
    notes += [f"left out the marks of {some(dropped)}"] if dropped else []
    return loaded(Election(couples, tuple(votes)), len(dropped)).noting(*notes)


def _roles(columns: list[_Column], options: ReadOptions) -> tuple[_Column, list[_Column], list[str]]:
    """The column that names the couples, the judges' columns, and notes on how they were told apart."""
    vouched = {tidy(name).casefold() for name in options.judges}
    open_to_doubt = [column for column in columns if column.heading.casefold() not in vouched]
    rest = [column for column in open_to_doubt if not headings.is_result(column.heading)]
    if not rest:
        raise InputError("no column names the couples; put their numbers or names first, headed Couple")
    labels = [column for column in rest if headings.is_label(column.heading)]
    first = rest[0]  # names the couples whatever its heading, unless it is like a judge's and another column does
    judge_like = first.heading and first.is_ranking and (headings.is_code(first.heading) or not _counts_rows(first))
    if first not in labels and not (labels and judge_like):
        labels.insert(0, first)
    names = next((column for column in labels if not _counts_rows(column)), labels[0])
    aside = {id(column) for column in open_to_doubt} - {id(column) for column in rest} | set(map(id, labels))
    judges = [column for column in columns if id(column) not in aside]
    if not judges:
        raise InputError("no column holds a judge's marks; name one with --judge")
    _check_judges(judges, vouched)
    titles = [judge.heading for judge in judges]
    if names.is_ranking and names.heading and headings.is_series([names.heading, *titles]):
        raise InputError(f"{names.title} looks like a judge's; put the couples' numbers or names before it")
    notes = [f"{c.title} is not counted as a judge" for c in columns if id(c) in aside and c is not names]
    if not headings.is_series(titles):
        notes.append(f"counted as judges: {listed(titles) if len(titles) < 50 else some(reversed(titles))}")
    if headings.speaks_of_judges(names.heading) and not options.judges_in_rows:
        notes.append(f"{names.title} is read as the couples; if it names judges, add --judges-in-rows")
    return names, judges, notes


def _counts_rows(column: _Column) -> bool:
    numbers = list(map(mark, column.cells))
    return numbers in (list(range(len(numbers))), list(range(1, len(numbers) + 1)))


def _check_judges(judges: list[_Column], vouched: set[str]) -> None:
    for judge in judges:
        if not judge.heading:
            raise InputError(f"{judge.title} has no heading; name its judge, or delete it")
        if any(judge.cells) and all(mark(cell) is None for cell in judge.cells):
            raise InputError(f"{judge.title} holds no marks; leave it out with --ignore {judge.heading!r}")
    heading, uses = Counter(judge.heading for judge in judges).most_common(1)[0]
    if uses > 1:
        raise InputError(f"{uses} judges are named {heading}; give each a name of their own, in the header")
    if odd := headings.doubtful([judge.heading for judge in judges if judge.heading.casefold() not in vouched]):
        title = next(judge.title for judge in judges if judge.heading == odd)
        raise InputError(
            f"{title} may not be a judge's; leave it out with --ignore {odd!r}, or count it with --judge {odd!r}"
        )


def _couples(names: _Column) -> tuple[str, ...]:
    """A spreadsheet's 31.0 is couple 31."""
    couples = tuple(
        cell.partition(".")[0].partition(",")[0] if mark(cell) is not None and not cell.endswith("000") else cell
        for cell in (unicodedata.normalize("NFKC", name) if name.isdecimal() else name for name in names.cells)
    )
    if "" in couples:
        index = couples.index("")
        which = f"the couple after {couples[index - 1]}" if index else "the first couple"
        raise InputError(f"{names.title}: {which} has no number or name; add one")
    couple, uses = Counter(couples).most_common(1)[0]
    if uses > 1:
        raise InputError(f"{names.title}: couple {couple} appears {uses} times; keep one dance a sheet")
    return couples


def _marks(judge: _Column, couples: tuple[str, ...]) -> dict[str, int]:
    marks = {}
    for couple, cell in zip(couples, judge.cells, strict=True):
        if (place := mark(cell)) is not None:
            marks[couple] = place
        elif cell not in _NO_MARK:
            raise InputError(
                f"judge {judge.heading} gives {couple} the mark {excerpt(cell)}; "
                f"a mark is a whole number from 1 to {len(couples)}"
            )
    return marks


def _fault(judge: str, marks: dict[str, int], couples: tuple[str, ...]) -> str:
    faults = []
    for place in sorted(set(marks.values())):
        given = [couple for couple in marks if marks[couple] == place]
        if not 1 <= place <= len(couples):
            faults.append(f"place {place} to {some(given)}, though the places are 1 to {len(couples)}")
        elif len(given) > 1:
            faults.append(f"place {place} to {'both ' * (len(given) == 2)}{some(given)}")
    faults = faults[:3]
    if unmarked := [couple for couple in couples if couple not in marks]:
        faults.append(f"no mark to {some(unmarked)}")
    unused = [str(place) for place in range(1, len(couples) + 1) if place not in marks.values()]
    return f"judge {judge} gives {', '.join(faults)}, and place{'s' * (len(unused) > 1)} {some(unused)} to nobody"
