"""Loops, and above all those whose order is open: over a set, or over the voters.

Each pass of such a loop is run on the state before the loop, and then all their effects are applied together. That
is what the loop does in every order, provided that no pass reads what another changes, and that the changes commute.
If not, a loop over a set is compiled anew with a symbolic order. A loop over the voters is refused.

In a panel, a loop over a ballot is tried in the same way, since each of its passes then has a name that is known.
"""

import operator
from collections.abc import Callable
from collections.abc import Set as AbstractSet
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from sks_search.compiler import numbers
from sks_search.compiler.containers import List, extend, kind_of, new_list, require_unchanged, snapshot
from sks_search.compiler.functions import Function, Unbound
from sks_search.compiler.graph import Truth, Whole, and_, any_of, not_, plus, when
from sks_search.compiler.operators import binary
from sks_search.compiler.ownership import belongs_to_a_voter, parts_of
from sks_search.compiler.refusals import SORTED_VOTERS, STALE_TALLY, VOTER_ORDER, Again, Dead, Untranslatable
from sks_search.compiler.sequences import comes_first, in_order
from sks_search.compiler.state import ALWAYS, Cell, Effect, Exit, Path, State, Trouble, Voter, Watch, alive
from sks_search.compiler.values import Item, Opaque, Row, Value, cases_of, exists, identity, is_plain, split_up, sum_of

Body = Callable[[Value], object]


class Pass(NamedTuple):
    item: Item
    watch: Watch
    exits: list[Exit]
    troubles: list[Trouble]


def loop(s: State, iterable: Value, body: Body) -> None:
    with s.watching() as source:
        row = snapshot(s, iterable)
    if row.per_voter or (row.order != "fixed" and s.place not in s.wary):
        _in_any_order(s, row, body, source)
        return
    since = s.now()
    for guard, value, _ in in_order(s, row):
        s.branch(guard, body, value)
        require_unchanged(s, source.reads, since)


def collected(s: State, fill: Callable[[Callable[[Value], None]], object]) -> Row:
    """The values that `fill` hands to the function that it is given."""
    found = new_list(s, Row(()))
    fill(lambda value: extend(s, found, Row((Item(True, value),))))
    return replace(snapshot(s, found), source=None)


def generated(s: State, fill: Callable[[Callable[[Value], None]], object]) -> Row:
    """The same for a generator. Its user gets each value at once, so the generator must be done with that value."""
    start, yielded = s.now(), []

    def noting(emit: Callable[[Value], None], value: Value) -> None:
        yielded.append((s.now(), value))
        emit(value)

    row = collected(s, lambda emit: fill(partial(noting, emit)))
    for time, value in yielded:
        for part in () if is_plain(value) else parts_of(value):
            if isinstance(part, Cell):
                shared = part.origin.time > start and part.touched > time
            else:
                shared = part.scope is not None if isinstance(part, Function) else not part.ready
            if shared:
                raise Untranslatable("a generator goes on using what it has yielded; yield a copy, or build a list")
    return row


def total(items: list[Item]) -> Value:
    items = list(split_up(items))
    tops, bottom, kind = numbers.summands([item.value for item in items])
    if kind == "int or fraction" and any(
        g is True and numbers.quotient(x).kind == "fraction" and not c for g, x, c in items
    ):
        kind = "fraction"
    return numbers.number(sum_of(item._replace(value=top) for item, top in zip(items, tops, strict=True)), bottom, kind)


def increase(s: State, cell: Cell, amount: Value) -> None:
    if s.can_defer(cell):
        s.defer("add", cell, amount)
    else:
        write_sum(s, cell, binary(s, operator.add, s.read(cell), amount), amount)


def write_sum(s: State, cell: Cell, value: Value, amount: Value) -> None:
    """The value is what the cell holds now, plus the amount."""

    def widened(old: Value, guard: Truth) -> Value:
        return plus(old, when(guard, numbers.whole(amount)))

    if not (kind_of(amount) in (int, bool) and s.amend(cell, value, lambda old: kind_of(old) is int, widened)):
        s.write(cell, value)


def _in_any_order(s: State, row: Row, body: Body, source: Watch) -> None:
    earlier, since = s.lemmas, s.now()
    there = [i for i, item in enumerate(row.items) if item.guard is not False]
    passes = [_isolated(s, Item(*row.items[i]), body) for i in there]
    turns = {id(one.item): row.turns[i] for one, i in zip(passes, there, strict=True) if row.turns}
    if turns and any(one.exits for one in passes):
        _up_to_the_first_exit(s, row, dict(zip(there, passes, strict=True)), source)
        return
    reason = VOTER_ORDER if row.order in ("any", "fixed") else SORTED_VOTERS
    conflict = Untranslatable(reason, s.place) if row.per_voter else Again(s.place)
    troubles: dict[tuple[object, ...], tuple[Trouble, list[Item]]] = {}
    changes: dict[Cell, list[tuple[Item, Effect]]] = {}
    for one in passes:
        for trouble in one.troubles:
            same = troubles.setdefault((trouble.place, type(trouble.error), str(trouble.error)), (trouble, []))
            same[1].append(Item(s.guard(trouble.path), None, one.item.cast))
        for effect in one.watch.effects:
            changes.setdefault(effect.cell, []).append((one.item, effect))
    place, later, s.lemmas = s.place, s.lemmas, earlier
    for (_, s.place, error), items in troubles.values():
        s.require(not_(exists(items)), error)
    s.place, s.lemmas = place, later
    stale = exists(
        Item(and_(s.guard(path), unread), None, one.item.cast)
        for one in passes
        for cell, reads in one.watch.reads.items()
        if cell in changes and not _is_private(s, cell, changes[cell], one.item, read=True)
        for path, unread in reads
    )
    if isinstance(conflict, Again) and (stale is not False or not changes.keys().isdisjoint(source.reads)):
        raise conflict
    s.require(not_(stale), Untranslatable(STALE_TALLY))
    require_unchanged(s, {cell: reads for cell, reads in source.reads.items() if cell in changes}, since)
    exits = [(one.item, taken) for one in passes for taken in one.exits]
    if len({(id(taken.target), identity(taken.value)) for _, taken in exits}) > 1:
        raise conflict
    if any(item.cast and belongs_to_a_voter(taken.value) for item, taken in exits):
        raise conflict
    leaving = {(id(item), taken.path) for item, taken in exits}
    for cell, effects in changes.items():
        _apply(s, cell, effects, leaving, conflict, turns)
    if turns and any(cell.role == "keys" for cell in changes):
        s.blurred.add(s.place)
    if exits:
        left = exists(Item(s.guard(taken.path), None, item.cast) for item, taken in exits)
        s.branch(left, s.leave, exits[0][1].target, exits[0][1].value)


def _up_to_the_first_exit(s: State, row: Row, passes: dict[int, Pass], source: Watch) -> None:
    """A search along a row with turns. Only the pass that ends it may leave a trace, so none can see another's."""
    again, place = Again(s.place), s.place
    leaves = {i: any_of(s.guard(taken.path) for taken in one.exits) for i, one in passes.items()}
    reached = {i: not_(any_of(comes_first(s, row, j, i, leaves[j]) for j in passes if j != i)) for i in passes}
    effects = [(i, effect) for i, one in passes.items() for effect in one.watch.effects]
    blurred = {x.cell for i, x in effects if not any(taken.path <= x.path for taken in passes[i].exits)}
    for one in passes.values():  # a pass does not see what it has itself left until the end
        deferred = {effect.cell for effect in one.watch.effects if effect.kind != "write"}
        if not (blurred | deferred).isdisjoint(one.watch.reads):
            raise again
    if any(
        effect.cell in source.reads or (effect.cell in blurred and effect.cell.role != "value") for _, effect in effects
    ):
        raise again
    if any(_may_raise({effect.kind for _, effect in effects if effect.cell is cell}) for cell in blurred):
        raise again
    for i, one in passes.items():
        for path, s.place, error in one.troubles:
            s.require(not_(and_(reached[i], s.guard(path))), error)
    s.place = place
    for i, effect in effects:
        if effect.cell in blurred:
            s.write(effect.cell, Opaque(again))
        else:
            s.branch(and_(reached[i], s.guard(effect.path)), _repeat, s, effect, True)
    s.blurred.update([place] if any(effect.cell.role == "keys" for _, effect in effects) else ())
    exits = [(and_(reached[i], s.guard(x.path)), x) for i, one in passes.items() for x in one.exits]
    targets = {id(taken.target): taken.target for _, taken in exits}
    for target in targets.values():
        cases = [(guard, taken.value) for guard, taken in exits if taken.target is target]
        leaving = any_of(guard for guard, _ in cases) if len(targets) > 1 else any_of(leaves.values())
        s.branch(leaving, lambda target, cases: s.leave(target, alive(cases)), target, cases)


def _entered(s: State, item: Item) -> tuple[Voter, ...]:
    return (*s.voters, Voter(item.cast, bool(s.voters))) if item.cast else s.voters


def _isolated(s: State, item: Item, body: Body) -> Pass:
    before = s.path, s.voters, s.exits, s.troubles
    s.voters, s.exits, s.troubles = _entered(s, item), [], []
    with s.watching(isolates=True) as watch, suppress(Dead):
        s.branch(item.guard, body, item.value)
    owned = item.cast and not before[1] and any(s.is_own(effect.cell, item.cast) for effect in watch.effects)
    if owned and any(map(belongs_to_a_voter, s.voters[0].seen)):  # it may have read a twin's copy as if it were its own
        s.troubles.append(Trouble(before[0], s.place, Untranslatable(STALE_TALLY)))
    for cell, log in watch.saved.items():
        cell.log = log
    done = Pass(item, watch, s.exits, s.troubles)
    s.path, s.voters, s.exits, s.troubles = before
    return done


def _is_private(s: State, cell: Cell, effects: list[tuple[Item, Effect]], item: Item, *, read: bool = False) -> bool:
    """Whether only the pass at this item changes the cell. Several voters are one pass only for what each owns."""
    if item.cast and (s.voters or not s.is_own(cell, item.cast)):
        return False
    return all(other is item and (effect.kind == "write" or not read) for other, effect in effects)


def _apply(
    s: State,
    cell: Cell,
    effects: list[tuple[Item, Effect]],
    leaving: set[tuple[int, Path]],
    conflict: Exception,
    turns: dict[int, Whole],
) -> None:
    """If passes leave the loop, others may never run; then only a constant that is set on leaving is known."""
    kinds = {effect.kind for _, effect in effects}
    items = [Item(s.guard(effect.path), effect.value, item.cast) for item, effect in effects]
    constant = kinds == {"write"} and len({identity(item.value) for item in items}) == 1
    constant = constant and not (any(item.cast for item in items) and belongs_to_a_voter(items[0].value))
    if not leaving and _is_private(s, cell, effects, effects[0][0]):
        voters, s.voters = s.voters, _entered(s, effects[0][0])
        for item, (_, effect) in zip(items, effects, strict=True):
            s.branch(item.guard, _repeat, s, effect)
        s.voters = voters
    elif not leaving and kinds == {"add"}:
        for _, held in cases_of(s.read(cell, noticed=False)):
            if type(held) is float:  # the order of the additions must not matter, so none may round
                numbers.summands([held, *(item.value for item in split_up(items))])
        increase(s, cell, total(items))
    elif not leaving and kinds in ({"remove"}, {"unite"}):
        for item in items:
            s.branch(item.guard, item.value)
    elif not leaving and kinds == {"append"}:
        rows = [(item, part) for item in items for part in item.value.items]
        if any(item.cast and part.cast for item, part in rows):
            raise Untranslatable("this has an item for each pair of voters, which is not linear")
        parts = (Item(and_(item.guard, part.guard), part.value, item.cast or part.cast) for item, part in rows)
        known = turns and all(item.value.order == "fixed" for item in items)
        of_parts = (turns[id(item)] for item, effect in effects for _ in effect.value.items) if known else ()
        extend(s, List(cell), Row(tuple(parts), order="any", turns=tuple(of_parts)))
        s.blurred.update([s.place] if turns and not known else ())
    elif constant and leaving in (set(), {(id(item), effect.path) for item, effect in effects}):
        s.branch(exists(items), s.write, cell, items[0].value)
    elif _may_raise(kinds):  # even if the cell is never read again
        raise conflict
    elif isinstance(conflict, Untranslatable) and _may_be_unbound(s.read(cell, noticed=False), items):
        s.write(cell, Opaque(Unbound(str(conflict), conflict.place)))
    else:
        s.write(cell, True if cell.role == "keys" else Opaque(conflict))


def _may_raise(kinds: AbstractSet[str]) -> bool:
    """In some order: by removing what is not there, or by adding to whatever another pass has written."""
    return "remove" in kinds or ("write" in kinds and not kinds.isdisjoint({"add", "unite"}))


def _may_be_unbound(before: Value, written: list[Item]) -> bool:
    """What an inner loop has left open may be no value too."""
    cases = (one for value in (before, *(item.value for item in written)) for _, one in cases_of(value))
    return any(type(one) is Opaque and isinstance(one.error, Unbound | Again) for one in cases)


def _repeat(s: State, effect: Effect, only_here: bool = False) -> None:
    if effect.kind == "write":
        s.write(effect.cell, effect.value, ALWAYS if effect.path == ALWAYS and not only_here else None)
    elif effect.kind == "add":
        increase(s, effect.cell, effect.value)
    elif effect.kind == "append":
        extend(s, List(effect.cell), effect.value)
    else:
        effect.value()
