"""The votes of a panel, or of an election that a function has made itself."""

from dataclasses import dataclass
from itertools import combinations, groupby, product
from typing import NamedTuple, TypeAlias

from sks_search.compiler.containers import MAX_LENGTH, kind_of, new_tuple, possible, snapshot
from sks_search.compiler.features import Cast
from sks_search.compiler.graph import (
    Truth,
    Whole,
    all_of,
    and_,
    any_of,
    casts,
    equals,
    for_panel,
    how_many,
    not_,
    or_,
    plus,
    remembered,
    when,
)
from sks_search.compiler.masks import MAX_MASKED, placed
from sks_search.compiler.refusals import TooLarge, Untranslatable
from sks_search.compiler.sequences import in_order
from sks_search.compiler.state import State
from sks_search.compiler.values import Item, Opaque, Record, Row, Value, cases_of, exists, merged, split_up, sum_of
from sks_spec import Vote

Field: TypeAlias = tuple[tuple[str, Truth], ...]


NAME = Opaque(Untranslatable("a voter's name is not translated"))


class Slot(NamedTuple):
    """A place on a ballot, if it is `filled`. Then it holds the one name whose guard is true."""

    filled: Truth
    names: tuple[tuple[Truth, Value], ...]

    @property
    def cases(self) -> list[tuple[Truth, Value]]:
        return [(and_(self.filled, guard), name) for guard, name in self.names]


Ballot: TypeAlias = tuple[Slot, ...]


class Entry(NamedTuple):
    """A vote, which is there as an `Item` is."""

    guard: Truth
    ballot: Ballot
    weight: int
    cast: Cast | None


@dataclass(frozen=True, eq=False)
class Poll:
    """The ballots still hold those who have been deleted since; each question names the field that is left."""

    entries: tuple[Entry, ...]
    ordered: bool

    @property
    def voters(self) -> Whole:
        return sum_of(Item(guard, weight, cast) for guard, _, weight, cast in self.entries)

    def spelled_out(self) -> "Poll":
        if all(entry.weight == 1 for entry in self.entries):
            return self
        if sum(entry.weight for entry in self.entries) > MAX_LENGTH:
            raise Untranslatable(f"these weights add up to more than {MAX_LENGTH:,} voters")
        return Poll(tuple(one._replace(weight=1) for one in self.entries for _ in range(one.weight)), self.ordered)

    def votes(self, field: Field, *, by_places: bool) -> Row:
        ranking = _ranking if by_places else _names_in_turn
        items = (
            Item(guard, Record(Vote, {"ranking": ranking(ballot, field), "weight": weight, "voter": NAME}), cast)
            for guard, ballot, weight, cast in self.entries
        )
        return Row(tuple(items), order="fixed" if self.ordered else "any")

    def weight_at(self, field: Field, c: str, place: int) -> Whole:
        if for_panel():
            return self.weight_by_pairs(field, c, place)
        return plus(*(_weights(part, field).get((c, place), 0) for part in _parts(self)))

    def weight_by_pairs(self, field: Field, c: str, place: int) -> Whole:
        """With one truth value for each voter. The place -1 is the last."""
        return _weight_in_panel(self, field, c, place)

    def support(self, c: str, d: str) -> Whole:
        if for_panel():
            return _support_in_panel(self, c, d)
        return plus(*(_supports(part).get((c, d), 0) for part in _parts(self)))


@remembered
def seated_ballot(candidates: tuple[str, ...], seat: int) -> Ballot:
    if (m := len(candidates)) > MAX_MASKED:
        raise TooLarge(f"a function is compiled for a given number of voters with at most {MAX_MASKED} candidates")
    slots = (
        [(casts(seat, m, row[index]), c) for row, c in zip(placed(m), candidates, strict=True)] for index in range(m)
    )
    return tuple(Slot(True, tuple(names)) for names in slots)


def poll_of(s: State, field: Field, votes: Value) -> Poll:
    row, entries = snapshot(s, votes), []
    for guard, vote, cast in split_up(row.items):
        if type(vote) is not Record or vote.kind is not Vote:
            raise Untranslatable("an election is made of Vote objects")
        ranking, weight = vote.fields["ranking"], vote.fields["weight"]
        if any(kind_of(one) is not tuple for _, one in cases_of(ranking)):
            raise Untranslatable("a vote's ranking must be a tuple")
        if type(weight) is not int or weight < 0:
            raise Untranslatable("a vote's weight must be a constant, 0 or more")
        slots = in_order(s, snapshot(s, ranking))
        ballot = tuple(Slot(there, tuple(possible(one))) for there, one, _ in slots)
        entries.append(Entry(guard, ballot, weight, cast))
    invalid = (Item(and_(one.guard, not_(_ranks_all(one.ballot, field))), None, one.cast) for one in entries)
    s.require(not_(exists(invalid)), ValueError("a vote does not rank each candidate once"))
    return Poll(tuple(entries), row.order == "fixed" and not row.per_voter)


@remembered
def _ranks_all(ballot: Ballot, field: Field) -> Truth:
    names = dict.fromkeys(name for slot in ballot for _, name in slot.names) | dict(field)
    times = {c: how_many(guard for slot in ballot for guard, name in slot.cases if name == c) for c in names}
    return all_of(equals(times[c], when(dict(field).get(c, False), 1)) for c in names)


def _among(ballot: Ballot, field: Field) -> Ballot:
    there = dict(field)
    gone = (any_of(and_(guard, not_(there.get(name, False))) for guard, name in slot.names) for slot in ballot)
    return tuple(slot._replace(filled=and_(slot.filled, not_(out))) for slot, out in zip(ballot, gone, strict=True))


@remembered
def _ranking(ballot: Ballot, field: Field) -> Value:
    return new_tuple(Row(tuple(Item(filled, merged(names)) for filled, names in _among(ballot, field))))


@remembered
def _names_in_turn(ballot: Ballot, field: Field) -> Value:
    """The same as a row in which each name has its place as its turn, unless the places are known."""
    turns = tuple(how_many(truth for (_, d), truth in _above(ballot).items() if d == c) for c, _ in field)
    if all(isinstance(turn, int) for turn in turns):
        return _ranking(ballot, field)
    return Row(tuple(Item(there, c) for c, there in field), order="any", turns=turns)


@remembered
def _parts(poll: Poll) -> list[tuple[Entry, ...]]:
    """Many polls share the votes of one argument, and so their sums."""
    return [tuple(part) for _, part in groupby(poll.entries, lambda entry: entry.cast and entry.cast.source)]


@remembered
def _places(ballot: Ballot, field: Field) -> list[tuple[Truth, str, int]]:
    found: list[tuple[Truth, str, int]] = []
    place: Whole = 1
    for slot in _among(ballot, field):
        for p in (p for p in range(1, len(field) + 1) if equals(place, p) is not False):
            found += ((and_(guard, equals(place, p)), name, p) for guard, name in slot.cases)
        place = plus(place, when(slot.filled, 1))
    return found


@remembered
def _weights(entries: tuple[Entry, ...], field: Field) -> dict[tuple[str, int], Whole]:
    items: dict[tuple[str, int], list[Item]] = {}
    for guard, ballot, weight, cast in entries:
        for there, c, place in _places(ballot, field):
            items.setdefault((c, place), []).append(Item(and_(guard, there), weight, cast))
    return {key: sum_of(some) for key, some in items.items()}


@remembered
def _supports(entries: tuple[Entry, ...]) -> dict[tuple[str, str], Whole]:
    items: dict[tuple[str, str], list[Item]] = {}
    for guard, ballot, weight, cast in entries:
        for upper, lower in combinations(ballot, 2):
            for (above, c), (below, d) in product(upper.cases, lower.cases):
                items.setdefault((c, d), []).append(Item(and_(guard, above, below), weight, cast))
    return {key: sum_of(some) for key, some in items.items()}


@remembered
def _above(ballot: Ballot) -> dict[tuple[Value, Value], Truth]:
    """For each pair that may be on the ballot, that both are, and the first is higher."""
    earlier: dict[Value, Truth] = {}
    above: dict[tuple[Value, Value], Truth] = {}
    for slot in ballot:
        for (guard, d), (c, seen) in product(slot.cases, earlier.items()):
            above[c, d] = or_(above.get((c, d), False), and_(seen, guard))
        earlier |= {c: or_(earlier.get(c, False), guard) for guard, c in slot.cases}
    return above


@remembered
def _weight_in_panel(poll: Poll, field: Field, c: str, place: int) -> Whole:
    return sum_of(Item(and_(one.guard, _is_at(one.ballot, field, c, place)), one.weight) for one in poll.entries)


def _is_at(ballot: Ballot, field: Field, c: str, place: int) -> Truth:
    pairs = ((there, (c, d) if place < 0 else (d, c)) for d, there in field if d != c)
    passed = [and_(there, _above(ballot).get(pair, False)) for there, pair in pairs]
    return not_(any_of(passed)) if abs(place) == 1 else equals(how_many(passed), place - 1)


@remembered
def _support_in_panel(poll: Poll, c: str, d: str) -> Whole:
    return sum_of(Item(and_(one.guard, _above(one.ballot).get((c, d), False)), one.weight) for one in poll.entries)
