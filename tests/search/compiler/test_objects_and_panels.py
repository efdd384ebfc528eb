"""Classes and lists whose formula is easy to get wrong. It is right or refused, in both compilations."""

import copy
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from enum import Enum
from functools import cache, lru_cache, partial, total_ordering
from itertools import compress
from operator import itemgetter
from types import SimpleNamespace

import pytest

from sks_search.compiler.batches import evaluated_together, panel_reader
from sks_search.compiler.compiling import compile_function
from sks_spec.election import every_election

FIELD = ("a", "b", "c")
_Private__bonus, __bonus = 1, 2


class Box:
    def __init__(self, *items):
        self.items = list(items)

    def __iter__(self):
        return iter(self.items)


class Wrapped(Box):
    def __init__(self, item):
        super(Wrapped, self).__init__(item, item)  # noqa: UP008


class Around:
    def __init__(self, inner):
        self.inner = inner

    def __iter__(self):
        return iter(self.inner)


class Keyed(Box):
    def keys(self):
        return ["x", "y"]

    def __getitem__(self, key):
        return 0


class Counting:
    def __iter__(self):
        return self


class Loud:
    calls = 0

    def __repr__(self):
        self.calls += 1
        return "loud"


class Named:
    def __init__(self, name, marks=()):
        self.name, self.marks = name, marks

    def __str__(self):
        return f"{self.name}: {self.marks[0]}"


class Anyone:
    def __eq__(self, other):
        return True

    __hash__ = object.__hash__


class Nobody:
    def __eq__(self, other):
        return False


class Clamped:
    def __set__(self, owner, value):
        owner.__dict__["level"] = 0


class Gauge:
    level = Clamped()


class Private:
    def bonus(self):
        return __bonus


class Calling:
    def __init__(self):
        self.__call__ = lambda: 1


class Plain:
    seen = False


@total_ordering
class Ordered:
    def __lt__(self, other):
        return False


@dataclass
class Base:
    points: int = field(init=False, default=1)


class Derived(Base):
    points = 2


@dataclass(frozen=True)
class Entry:
    name: str


class State(Enum):
    IN, OUT = range(2)


OUTSIDER = Nobody()


@cache
def box_of(name):
    return Box(name)


@cache
def maker_of(name):
    box = Box(name)
    return lambda: box


@cache
def points_of(base):
    return base.points


def moved_to_the_end(e):
    queue = list(e.candidates)
    for ballot in e.ballots:
        if ballot[0] == "b":
            queue.append(queue.pop(0))
    return e.candidates.index(queue[0])


def cached_object(e):
    return int(box_of("a") is box_of("a"))


def iterated_early(e):
    box = Box(1)
    pairs = enumerate(box)
    box.items = [1, 2]
    return len(list(pairs))


def copied_before_an_attribute_is_set(e):
    last, copies = Plain(), []
    for ballot in e.ballots:
        if ballot[0] == "a":
            copies.append(copy.copy(last))
        elif ballot[0] == "b":
            last.seen = True
    return sum(one.seen for one in copies)


def copied_along_a_ballot(e):
    last, copies = Plain(), []
    for name in e.ballots[0]:
        if name == "a":
            copies.append(copy.copy(last))
        elif name == "b":
            last.seen = True
    return sum(one.seen for one in copies)


def removed_twice(e):
    left = ["a", "b"]
    for name in e.ballots[0]:
        if name == "a":
            left.append("c")
        else:
            left.remove(name)
    return 0


def printed_with_an_effect(e):
    print([loud := Loud()])
    return loud.calls


def printed_with_an_error(e):
    print(f"{Named('a', [1 for b in e.ballots if b[0] == 'a'])}")
    return 0


def printed_quietly(e):
    print(Named("a", [e.voters]), str(Entry("b")), e)
    return 1


def default_of_a_subclass(e):
    return Derived().points


def assigned_through_a_descriptor(e):
    gauge = Gauge()
    gauge.level = 1
    return gauge.level


def compared_with_an_outsider(e):
    return int(OUTSIDER == Anyone())  # noqa: SIM300


def looked_up_by_its_hash(e):
    return int(Anyone() in frozenset(e.candidates))


def found_first(e):
    names = list(e.candidates)
    names.remove(Anyone())
    return len(names)


def nested_defaultdict(e):
    table = defaultdict(lambda: {"b": 0})
    table["a"]["b"] = table["a"]["b"] + len(table)
    return table["a"]["b"]


def taken_for_a_dict(e):
    return len(dict(Keyed(("a", 1))))


def default_of_false(e):
    flags = {}
    for _ in e.ballots:
        flags.setdefault("a", False)
    return int(flags["a"] is False)


def bound_only_in_some_orders(e):
    for name in e.ballots[0]:
        if name == "a":
            break
        passed = name
    _kept = passed
    return 0


def private_global(e):
    return Private().bonus()


def called_by_its_class(e):
    return Calling()()


def super_with_arguments(e):
    return len(Wrapped(0).items)


def which_member(e):
    state = State.IN if e.weight_at("a", 1) else State.OUT
    return int(state is State.OUT)


def iterated_early_within(e):
    inner = Box(1)
    pairs = enumerate(Around(inner))
    inner.items = [1, 2]
    return len(list(pairs))


def made_in_a_generator(e):
    return sum(list(Box(*b)).index("a") for b in e.ballots)


def printed_where_it_exists(e):
    print([Named(c, [1]) for c in e.candidates if e.weight_at(c, 1)])
    return 0


def printed_while_others_add(e):
    loud, shown = Loud(), []
    for ballot in e.ballots:
        if ballot[0] == "a":
            shown.append(loud)
        elif ballot[0] == "b":
            print(shown)
    return loud.calls


def last_voter_printed(e):
    last = None
    for ballot in e.ballots:
        last = Named("x", [1] if ballot[0] == "a" else [])
    print(last)
    return 0


def bound_only_by_some_voters(e):
    for ballot in e.ballots:
        if ballot[0] == "a":
            last = ballot
    _kept = last
    return 0


def texts_of_all_kinds(e):
    first = e.weight_at("a", 1)
    print("a: " + str(first), "%s (%d)" % ("a", first), "{} {:3d}".format("a", first), f"{first!r:>4}")  # noqa: UP031
    return 0


def text_in_a_wrong_format(e):
    print("%d" % (str(e.weight_at("a", 1)),))  # noqa: UP031
    return 0


def terms_that_round(e):
    total = 0.1
    for _ in e.ballots:
        total = total + 0.2 - 0.2
    return int(total == 0.1)


def terms_added_to_a_float(e):
    changed = 0
    for _ in e.ballots:
        share = 0.1
        share = share + 1 - 1
        changed += share != 0.1
    return changed


def cached_while_it_changes(e):
    bonus = 0

    @cache
    def points():
        return bonus

    first = points()
    bonus = 1
    return first + points()


def cached_with_an_effect(e):
    calls = []

    @lru_cache(maxsize=None)  # noqa: UP033
    def noted():
        calls.append(1)

    noted()
    noted()
    return len(calls)


def cache_from_a_cache(e):
    @cache
    def make():
        return cache(lambda: bonus)

    bonus = 1
    make()()
    bonus = 0
    return make()()


def cached_copy(e):
    box = Box()

    @cache
    def spare():
        return copy.copy(box)

    return int(spare() is spare())


def cached_for_the_first_voter(e):
    papers = [Box(ballot[0]) for ballot in e.ballots]

    @cache
    def current():
        return paper

    for paper in papers:
        if paper.items == ["a"]:
            current().items = []
    return sum(len(paper.items) for paper in papers)


@cache
def one_list():
    return [0]


def cached_for_every_key(e):
    lists = defaultdict(lambda: one_list())
    lists[1][0] = 1
    seen, lists[1][0] = lists[2][0], 0
    return seen


def owner_rebound_on_the_right(e):
    first, second = Box(), Box()
    first.count, second.count = 0, 1
    for _ in {0}:
        box = first
        box.count = box.count + (box := second).count
    return first.count


def deleted_by_some_voters(e):
    first = ""
    for ballot in e.ballots:
        first = ballot[0]
        if first == "a":
            del first
    _ = first
    return 0


def added_to_nothing(e):
    count = 0
    for ballot in e.ballots:
        if ballot[0] == "a":
            count = None
        else:
            count += 1
    return 0


def united_with_nothing(e):
    seen = frozenset()
    for name in e.ballots[0]:
        if name == "a":
            seen = None
        else:
            seen |= {name}
    return 0


def added_to_nothing_on_leaving(e):
    count = 0
    for name in e.ballots[0]:
        if name == "c":
            count += 1
            break
        count = None
    return 0


def deleted_in_an_inner_loop(e):
    last = 0
    for ballot in e.ballots:
        for name in {"a", "b"}:
            last = name
            if ballot[0] == "a":
                del last
    _ = last
    return 0


def cached_twice_and_copied(e):
    lists = copy.deepcopy([one_list(), one_list()])
    lists[0][0] = 1
    return lists[1][0]


def cached_for_each_voter_and_copied(e):
    lists = copy.deepcopy([one_list() for _ in e.ballots])
    for one in lists:
        one[0] += 1
    return sum(one[0] for one in lists)


def index_changed_on_the_right(e):
    seen, counts = set(), [0, 0]

    def noted():
        seen.add(1)
        return 1

    for _ in {0}:
        counts[1 in seen] = counts[1 in seen] + noted()
    return counts[0]


def key_changed_on_the_right(e):
    counts = {}
    for _ in e.ballots:
        seen = set()
        if (1 in seen) in counts:
            counts[1 in seen] += seen.add(1) or 1
        else:
            counts[1 in seen] = seen.add(1) or 1
    return int(True in counts)


def target_found_twice(e):
    counts = [0, 0]
    for _ in {0}:
        ones = iter([1])
        counts[1 in ones] = counts[1 in ones] + 1
    return counts[0]


class Visited:
    visits = points = 0

    @property
    def itself(self):
        self.visits += 1
        return self


def target_found_through_a_property(e):
    entry = Visited()
    for _ in {0}:
        entry.itself.points = entry.itself.points + 1
    return entry.visits


def target_found_anew_in_a_defaultdict(e):
    counts = defaultdict(lambda: [0])
    for _ in {0}:
        counts[False in counts][0] = counts[False in counts][0] + 1
    return len(counts)


def key_found_before_its_table(e):
    tables = defaultdict(lambda: defaultdict(int))
    if tables["b"][0] in tables["a"]:
        tables["a"][tables["b"][0]] += 1
    else:
        tables["a"][tables["b"][0]] = 1
    return FIELD.index(next(iter(tables)))


@dataclass(frozen=True)
class Settings:
    weight: object


class Unshowable:
    def __call__(self):
        return 0

    def __repr__(self):
        raise ValueError

    def __bool__(self):
        raise ValueError


UNSHOWABLE = Unshowable()
HIDDEN = SimpleNamespace(part=UNSHOWABLE)
ONE, UNSETTLED = Settings(1), Settings(UNSHOWABLE)


def outsider_printed_after_the_voters(e):
    last = 0
    for ballot in e.ballots:
        last = (UNSHOWABLE, ballot)
    return print(last) or 0


@dataclass
class Forgetful:
    points: int

    def __init__(self):
        pass


@dataclass
class Unfinished:
    points: int = field(init=False)


def united_and_read(e):
    seen, sizes = frozenset(), []
    for name in e.ballots[0]:
        seen |= {name}
        if name == "a":
            sizes.append(len(seen))
    return sizes[0]


def piles(e):
    pile = {c: [b for b in e.ballots if b[0] == c] for c in e.candidates}
    low = min(e.candidates, key=lambda c: len(pile[c]))
    for ballot in pile[low]:
        pile[ballot[1]].append(ballot)
    return len(pile["a"])


def right_or_refused(number, voters):
    """The reasons for which it is refused, if it is on some election."""

    def rule(e):
        return [e.candidates[number(e) % 3]]

    program = compile_function(rule, FIELD, 3, voters=voters)
    elections = list(every_election(3, 2))
    panels = [[tuple(map(FIELD.index, ballot)) for ballot in election.ballots] for election in elections]
    winners, obstructed = evaluated_together(program, panel_reader(panels), len(panels))
    for election, won, left_out in zip(elections, winners, obstructed, strict=True):
        assert left_out or list(compress(FIELD, won)) == rule(election), election
    return " ".join(obstacle.reason for obstacle in program.obstacles if obstructed.any())


@pytest.mark.parametrize(
    ("number", "refusal"),
    [
        (moved_to_the_end, ""),
        (cached_object, "returns one object again and again"),
        (iterated_early, "changes what it iterates over"),
        (copied_before_an_attribute_is_set, ""),
        (copied_along_a_ballot, ""),
        (removed_twice, "the value is not there"),
        (printed_with_an_effect, "Loud.__repr__ changes something"),
        (printed_with_an_error, r"self.marks[0]"),
        (printed_quietly, ""),
        (default_of_a_subclass, ""),
        (assigned_through_a_descriptor, "assign to a plain attribute"),
        (compared_with_an_outsider, "cannot be compared here"),
        (looked_up_by_its_hash, "not translated as a key"),
        (found_first, ""),
        (nested_defaultdict, ""),
        (taken_for_a_dict, "can be taken for a dict"),
        (default_of_false, ""),
        (bound_only_in_some_orders, "passed may have no value"),
        (private_global, ""),
        (called_by_its_class, "Calling has no __call__"),
        (super_with_arguments, ""),
        (which_member, ""),
        (iterated_early_within, "changes what it iterates over"),
        (made_in_a_generator, ""),
        (printed_where_it_exists, ""),
        (printed_while_others_add, "changes something"),
        (last_voter_printed, "self.marks[0]"),
        (bound_only_by_some_voters, "last may have no value"),
        (texts_of_all_kinds, ""),
        (text_in_a_wrong_format, "a real number is required"),
        (piles, ""),
        (cached_while_it_changes, "what a cached function reads has changed"),
        (cached_with_an_effect, "a cached function changes something"),
        (cache_from_a_cache, "returns one object again and again"),
        (cached_copy, "returns one object again and again"),
        (cached_for_the_first_voter, "what a cached function reads has changed"),
        (cached_for_every_key, "shares what a cached function returns"),
        (owner_rebound_on_the_right, ""),
        (index_changed_on_the_right, ""),
        (key_changed_on_the_right, ""),
        (key_found_before_its_table, ""),
        (lambda e: print(itemgetter(Unshowable())) or 0, "a function is not shown"),
        (lambda e: print(UNSETTLED) or 0, "a Settings from outside"),
        (target_found_twice, "used a second time"),
        (target_found_through_a_property, ""),
        (target_found_anew_in_a_defaultdict, ""),
        (outsider_printed_after_the_voters, "raise ValueError"),
        (lambda e: print(partial(Unshowable())) or 0, "raise ValueError"),
        (lambda e: print(flush=Unshowable()) or 0, "raise ValueError"),
        (lambda e: print([HIDDEN]) or 0, "a SimpleNamespace from outside the function is not shown"),
        (lambda e: print(10**5000) or 0, "Exceeds the limit"),
        (added_to_nothing_on_leaving, "count += 1"),
        (deleted_in_an_inner_loop, "last"),
        (cached_twice_and_copied, "may have returned twice"),
        (cached_for_each_voter_and_copied, "may have returned twice"),
        (lambda e: copy.deepcopy(one_list())[0], ""),
        (deleted_by_some_voters, "first"),
        (added_to_nothing, "count += 1"),
        (united_with_nothing, "seen |= {name}"),
        (lambda e: print("{:{}}".format("x", e.weight_at("a", 1) - 1)) or 0, "a field within a field"),
        (lambda e: print(f"{e.weight_at('a', 1) - 1:c}") or 0, "not in range"),
        (lambda e: print(end=e.voters) or 0, "no string"),
        (lambda e: print(1, 2, sep=0) or 0, "no string"),
        (lambda e: print(Unfinished()) or 0, "points"),
        (lambda e: print(Forgetful()) or 0, "points"),
        (lambda e: print(partial(max, key=Loud())) or 0, "Loud.__repr__ changes something"),
        (lambda e: print("{0.__bool__}".format([e.voters])) or 0, "an attribute, an index"),  # noqa: UP030, UP032
        (united_and_read, ""),
        (terms_that_round, ""),
        (terms_added_to_a_float, ""),
        (lambda e: int(maker_of("a")() is maker_of("a")()), "returns one object again and again"),
        (lambda e: points_of(Base()), "not hashable"),
        (lambda e: len({Entry("a")}), "a dataclass, or an object with an __eq__"),
        (lambda e: len(list(Counting())), "__iter__ is translated only if"),
        (lambda e: int(Ordered() <= Ordered()), "functools has made it"),
        (lambda e: getattr(Plain(), "absent", 0), "getattr with a default"),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_the_formula_is_right_or_refused(number, refusal):
    right_or_refused(number, None)
    reasons = right_or_refused(number, 2)
    assert refusal in reasons if refusal else not reasons


def test_an_inner_cache_of_lists_compiles_for_any_number_of_voters():
    def borda(e):
        @cache
        def points(m):
            return list(reversed(range(m)))

        return sum(points(3)[ballot.index("a")] for ballot in e.ballots)

    assert right_or_refused(borda, None) == ""


def test_a_nested_tally_that_is_printed_compiles_for_any_number_of_voters():
    def margins(e):
        above = defaultdict(lambda: defaultdict(int))
        for first, second, _ in e.ballots:
            above[first][second] = above[first][second] + ONE.weight
            print(above, ONE, file=sys.stderr, flush=True)
        return above["a"]["b"]

    assert right_or_refused(margins, None) == right_or_refused(margins, 2) == ""


def test_a_tally_of_several_terms_compiles_for_any_number_of_voters():
    def borda(e):
        points = {}
        for ballot in e.ballots:
            for place, name in enumerate(ballot):
                points[name] = points.get(name, 0) + 3 - 1 - place
        return points["a"]

    assert right_or_refused(borda, None) == ""
