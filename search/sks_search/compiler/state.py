"""All executions of a function at once: the conditions of the branch at hand, and memory with guarded writes.

An error does not end anything but its branch. It is noted as a trouble, with the condition under which it happens.
Up to the first trouble an execution is followed exactly, and a formula is used only where no trouble can happen.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count
from typing import Literal, NamedTuple

from sks_search.compiler.features import Cast, Feature
from sks_search.compiler.graph import Node, Truth, Whole, all_of, and_, conjuncts, feature, for_panel, given, not_, or_
from sks_search.compiler.numbers import is_truth
from sks_search.compiler.refusals import BY_PLACES, Again, Dead, Place, Untranslatable
from sks_search.compiler.values import NOTHING, Case, Cases, Opaque, Value, merged

Path = frozenset[Node]
Role = Literal["value", "items", "keys", "key", "default key", "stamp", "used"]
"""What a cell holds: a value, a list's items, that a table's keys or an object's attributes changed, that a key is
there (in a defaultdict, or in another), when it was put there, or an iterator's use."""
Log = tuple[tuple[int, Path, Value], ...]
ALWAYS: Path = frozenset()
_SET, _CLEARED = or_, lambda old, guard: and_(old, not_(guard))
_ERRORS = (Untranslatable, ArithmeticError, AttributeError, LookupError, TypeError, ValueError)


@dataclass(frozen=True, eq=False)
class Voter:
    """One pass of a loop over the voters, which stands for all who cast a ranking. It may be `nested` in another.

    `seen` has the rows with an item for each voter that it has looked at.
    """

    cast: Cast
    nested: bool
    seen: list[Value] = field(default_factory=list)


class Origin(NamedTuple):
    """When a container was made, and in which pass of a loop over the voters."""

    time: int
    voter: Voter | None = None


OUTSIDE = Origin(0)


class Cell:
    """The last entry of `log` whose path holds has the value. `changes` says when, and on which paths, it changed.

    `latest` is a plainer form of the value for the path on which it was last amended, with the log that it belongs to.
    """

    __slots__ = ("changes", "latest", "log", "origin", "role", "touched")

    def __init__(self, origin: Origin, value: Value, role: Role = "value") -> None:
        self.origin, self.role = origin, role
        self.latest: tuple[Log, tuple[int, Path, Value]] | None = None
        self.log: Log = ((origin.time, ALWAYS, value),)
        self.changes: list[tuple[int, Path]] = []
        self.touched = 0  # when it was last read or changed


Reads = dict[Cell, list[tuple[Path, Truth]]]


class Effect(NamedTuple):
    kind: Literal["write", "add", "append", "remove", "unite"]
    cell: Cell
    path: Path
    value: Value


@dataclass
class Watch:
    """What happens to the cells from before `since`: on which conditions their old values are read, and which change.

    If it `isolates`, all changes are also kept as `effects`, to be undone with `saved`.
    """

    since: int
    isolates: bool = False
    reads: Reads = field(default_factory=dict)
    changed: set[Cell] = field(default_factory=set)
    effects: list[Effect] = field(default_factory=list)
    saved: dict[Cell, Log] = field(default_factory=dict)


class Exit(NamedTuple):
    """A return, break or continue that is on its way to `target`."""

    target: object
    path: Path
    value: Value


class Trouble(NamedTuple):
    path: Path
    place: Place
    error: Exception


class State:
    """Unless it is `choosing`, whatever Python leaves open goes by the order of the candidates."""

    def __init__(self, place: Place, wary: set[object], *, choosing: bool) -> None:
        self.place, self.wary, self.choosing = place, wary, choosing
        self.path = ALWAYS
        self.lemmas = ALWAYS
        self.exits: list[Exit] = []
        self.troubles: list[Trouble] = []
        self.watches: list[Watch] = []
        self.voters: tuple[Voter, ...] = ()  # the passes at hand, from the outermost
        self.sealed = [range(1)]  # the times of origin of what must not change
        self.choices: dict[object, tuple[Whole, Place]] = {}
        self.blurred: set[object] = set()  # the shortcuts that have left an order open which a panel could know
        self.imports: dict[int, tuple[object, Value]] = {}
        self.backdated: Origin | None = None
        self.draining: list[int] = []  # when the iterators were made whose items are being taken
        self.made: list[type] = []  # the class of each object so far
        self.outsiders: dict[int, object] = {}  # the values from outside that it has taken as they are
        self.cached_kinds: dict[tuple[object, ...], object] = {}
        self.may_assume = False
        self.sums_floats = False
        self.now = count(1).__next__

    def call(self, function: Value, /, *arguments: Value, **keywords: Value) -> Value:
        raise NotImplementedError

    def attribute(self, value: Value, name: str) -> Value:
        raise NotImplementedError

    def bound(self, cell: Cell) -> Value:
        raise NotImplementedError

    def origin(self) -> Origin:
        return self.backdated or Origin(self.now(), self.voters[-1] if self.voters else None)

    def is_own(self, cell: Cell, cast: Cast) -> bool:
        """Whether each voter who casts this ranking has a copy of the cell."""
        owner = cell.origin.voter
        return owner is not None and not owner.nested and owner.cast == cast

    @contextmanager
    def as_of(self, origin: Origin) -> Iterator[None]:
        """Make containers as if at another time, and on every path."""
        before = self.backdated, self.path, self.watches
        self.backdated, self.path, self.watches = origin, ALWAYS, []
        try:
            yield
        finally:
            self.backdated, self.path, self.watches = before

    @contextmanager
    def assuming(self, *, allowed: bool) -> Iterator[None]:
        before, self.may_assume = self.may_assume, allowed
        try:
            yield
        finally:
            self.may_assume = before

    def choice(self, key: object) -> Whole:
        if not self.blurred <= self.wary:
            raise Again(*self.blurred)
        if for_panel() and BY_PLACES not in self.wary:
            raise Again(BY_PLACES)
        return self.choices.setdefault(key, (feature(Feature("choice", (len(self.choices),))), self.place))[0]

    def given(self, truth: Truth) -> Truth:
        """The same on this path, and simpler."""
        return truth if isinstance(truth, bool) or not self.path else given(truth, self.path)

    def guard(self, path: Path) -> Truth:
        """What else it takes, on this path, to be on that one."""
        return True if path <= self.path else self.given(all_of(path - self.path))

    def branch(self, guard: Truth, action: Callable[..., Value], *arguments: Value) -> Value:
        """Act on the elections that meet the guard. Those that take an exit are off the path afterwards."""
        if (guard := self.given(guard)) is False:
            return NOTHING
        before, place, mark = self.path, self.place, len(self.exits)
        self.path = before if guard is True else before | conjuncts(guard)
        value = NOTHING
        try:
            value = action(*arguments)
        except Dead:
            pass
        except _ERRORS as error:
            self.troubles.append(Trouble(self.path | self.lemmas, self.place, error))
        self.path, self.place = before, place
        if len(self.exits) > mark:
            self._stay(mark)
        return value

    def _stay(self, mark: int) -> None:
        stays = all_of([not_(self.guard(taken.path)) for taken in self.exits[mark:]])
        if stays is False:
            raise Dead
        self.path = self.path if stays is True else self.path | conjuncts(stays)

    def either(self, *branches: tuple[Truth, Callable[[], Value]]) -> Value:
        """The value of the one branch whose guard holds."""
        return alive([(guard, self.branch(guard, action)) for guard, action in branches])

    def each_case(self, value: Value, action: Callable[[Value], Value]) -> Value:
        if type(value) is Opaque:
            raise value.error
        if type(value) is not Cases:
            return action(value)
        return self.each(value.cases, lambda one: self.each_case(one, action))

    def each(self, cases: Iterable[Case], action: Callable[[Value], Value]) -> Value:
        return alive([(self.given(guard), self.branch(guard, action, value)) for guard, value in cases])

    def leave(self, target: object, value: Value = None) -> None:
        self.exits.append(Exit(target, self.path, value))
        raise Dead

    def catch(self, target: object, action: Callable[[], Value]) -> Value:
        """The value with which the action leaves for `target`, or else ends."""

        def run() -> None:
            self.leave(target, action())

        before, mark = self.path, len(self.exits)
        with suppress(Dead):
            self.branch(True, run)
        self.path, taken = before, self.exits[mark:]
        self.exits[mark:] = [other for other in taken if other.target is not target]
        self._stay(mark)
        return alive([(self.guard(one.path), one.value) for one in taken if one.target is target])

    def require(self, truth: Truth, reason: str | Exception) -> None:
        error = Untranslatable(reason) if isinstance(reason, str) else reason
        if (failing := self.given(not_(truth))) is True:
            raise error
        if failing is not False:
            self.troubles.append(Trouble(self.path | conjuncts(failing) | self.lemmas, self.place, error))

    def note(self, truth: Callable[[], Truth]) -> None:
        """A truth that holds on this path unless there was a trouble. Later troubles carry it, to help Z3."""
        if not self.voters and not for_panel() and (lemma := not_(and_(*self.path, not_(truth())))) is not False:
            self.lemmas |= conjuncts(lemma)

    @contextmanager
    def watching(self, *, isolates: bool = False) -> Iterator[Watch]:
        self.watches.append(Watch(self.now(), isolates))
        try:
            yield self.watches[-1]
        finally:
            self.watches.pop()

    def read(self, cell: Cell, *, noticed: bool = True) -> Value:
        cases: list[Case] = []
        unread: Truth = True
        cell.touched = self.now()
        watches = [watch for watch in self.watches if cell.origin.time < watch.since] if noticed else []
        while watches and cell.role == "keys":  # to add a key does not replace the others
            watches.pop().reads.setdefault(cell, []).append((self.path, True))
        log = cell.log
        if cell.latest and cell.latest[0] is log and cell.latest[1][1] <= self.path:
            log = (cell.latest[1],)
        for time, path, value in reversed(log):
            if (guard := self.guard(path)) is False:
                continue
            while watches and time < watches[-1].since:
                watches.pop().reads.setdefault(cell, []).append((self.path, unread))
            cases.append((guard if unread is True else and_(unread, guard), value))
            if guard is True or (unread := self.given(and_(unread, not_(guard)))) is False:
                break
        value = merged(cases) if cases[1:] else cases[0][1]
        return self.given(value) if is_truth(value) else value

    def write(self, cell: Cell, value: Value, path: Path | None = None) -> None:
        """`path` is for a value that is right beyond the path at hand."""
        if path is None and type(value) is bool and self.amend(cell, value, is_truth, _SET if value else _CLEARED):
            return
        path = self.path if path is None else path
        if (watch := self._note(Effect("write", cell, path, value))) and cell not in watch.saved:
            watch.saved[cell] = cell.log
        time = self.backdated.time if self.backdated else self.now()
        cell.log = (*(entry for entry in cell.log if not path <= entry[1]), (time, path, value))

    def amend(
        self, cell: Cell, value: Value, suits: Callable[[Value], bool], widened: Callable[[Value, Truth], Value]
    ) -> bool:
        """Write the value by changing the last entry, if that `suits` and its path holds; and say whether it did.

        The new entry is `widened` from the old one and the guard of this write. So what one voter after the other adds
        to a cell is one sum, and not a case for each of them.
        """
        time, path, old = cell.log[-1]
        if not (for_panel() and path < self.path and suits(old)) or self.backdated or self.isolating(cell):
            return False
        self._note(Effect("write", cell, self.path, value))
        cell.log = (*cell.log[:-1], (time, path, widened(old, all_of(self.path - path))))
        cell.latest = cell.log, (self.now(), self.path, value)
        return True

    def isolating(self, cell: Cell) -> Watch | None:
        """The pass of a loop that the cell outlasts, if the order of that loop is open."""
        watch = next((watch for watch in reversed(self.watches) if watch.isolates), None)
        return watch if watch and cell.origin.time < watch.since else None

    def can_defer(self, cell: Cell) -> bool:
        return (watch := self.isolating(cell)) is not None and cell not in watch.saved

    def defer(self, kind: Literal["add", "append", "remove", "unite"], cell: Cell, value: Value) -> None:
        """The value of a removal or of a union is the function that does it."""
        self._note(Effect(kind, cell, self.path, value))

    def _note(self, effect: Effect) -> Watch | None:
        cell, watch = effect.cell, self.isolating(effect.cell)
        cell.touched = self.now()
        if cell.origin != self.backdated:
            if any(cell.origin.time in times for times in self.sealed):
                raise Untranslatable("this changes something that outlives the call; change a copy instead")
            own = len(self.voters) == 1 and self.is_own(
                cell, self.voters[0].cast
            )  # in two passes, it could be a twin's
            if not own and cell.origin.voter not in (None, *self.voters):
                raise Untranslatable(
                    "this changes what belongs to one voter; change it in one plain loop over all of them"
                )
            cell.changes.append((self.now(), self.path))
        for other in self.watches:
            other.changed.update([cell] if cell.origin.time < other.since else ())
        if watch:
            watch.effects.append(effect)
        return watch


def alive(cases: list[Case]) -> Value:
    if (value := merged(cases)) is NOTHING:
        raise Dead
    return value
