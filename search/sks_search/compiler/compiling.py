"""Compiling a function for one field of candidates."""

import sys
from collections.abc import Callable

from sks_search.compiler import graph
from sks_search.compiler.comparisons import among
from sks_search.compiler.containers import DICTS, kind_of, possible, snapshot
from sks_search.compiler.election import panel_election, unknown_election
from sks_search.compiler.functions import Native
from sks_search.compiler.graph import Truth, all_of, and_, any_of, not_, or_
from sks_search.compiler.program import Obstacle, Program, flattened
from sks_search.compiler.progress import naming_the_costliest_line
from sks_search.compiler.refusals import BY_PLACES, START, Again, Place, Unfinished, Untranslatable, cited
from sks_search.compiler.state import State
from sks_search.compiler.statements import Interpreter
from sks_search.compiler.values import NOTHING, Item, Record, Row, Value, distinct, row_of
from sks_spec import Outcome
from sks_spec.tie_breaking import alphabet

_RECURSION = 4000
_SET_ORDER = (
    "its answer depends on the order of a set, or of a dict or list that was filled from a set or by the voters; "
    "if it is a set, its order changes from run to run, and then so may this verdict; "
    "take all who tie, or take them from sorted() or election.in_order()"
)


def compile_function(
    function: Callable[..., object],
    candidates: tuple[str, ...],
    rounds: int,
    *,
    deletable: bool = False,
    voters: int | None = None,
    by_places: bool = False,
) -> Program:
    """For a panel of so many `voters`, or else for any number. If the candidates are `deletable`, the function gets
    the election without those that are not `kept`."""

    def run(s: State) -> Value:
        if voters is None:
            election = unknown_election(candidates, deletable=deletable)
        else:
            election = panel_election(candidates, range(voters))
        return winners_in(s, election, s.call(function, election))

    return compiled(run, len(candidates), rounds, for_panel=voters is not None, by_places=by_places)


def compiled(run: Callable[[State], Value], size: int, rounds: int, *, for_panel: bool, by_places: bool) -> Program:
    """`run` gives a record of so many truth values."""
    runs = [Interpreter(START, {BY_PLACES} if by_places else set(), rounds, choosing=True)]
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(max(limit, _RECURSION))
    try:
        with graph.new_graph(for_panel=for_panel), naming_the_costliest_line(lambda: runs[-1].place):
            return _compiled(run, size, rounds, runs)
    finally:
        sys.setrecursionlimit(limit)


def _compiled(run: Callable[[State], Value], size: int, rounds: int, runs: list[Interpreter]) -> Program:
    """If Python leaves an order open, the formula takes one. It is an obstacle that another gives other winners.

    `runs` holds the interpreter that is at work.
    """
    wary = runs[-1].wary

    def interpreted(*, choosing: bool) -> tuple[Interpreter, tuple[Truth, ...]]:
        while True:
            s = runs[-1] = Interpreter(START, wary, rounds, choosing=choosing)
            try:
                won = s.branch(True, run, s)
            except Again as again:
                wary.update(again.args)
            else:
                return s, (False,) * size if won is NOTHING else tuple(won.fields.values())

    s, won = interpreted(choosing=True)
    found: dict[tuple[str, bool], list[Truth]] = {}
    for path, place, error in s.troubles:
        found.setdefault((_reason(place, error), isinstance(error, Unfinished)), []).append(all_of(path))
    if s.choices:
        chosen, (_, won) = won, interpreted(choosing=False)
        places = dict.fromkeys(cited(place) for _, place in s.choices.values() if place is not START)
        found[f"{' or '.join(list(places)[-3:])}: {_SET_ORDER}".removeprefix(": "), False] = [
            or_(and_(a, not_(b)), and_(b, not_(a))) for a, b in zip(chosen, won, strict=True)
        ]
    troubles = {key: truth for key, truths in found.items() if (truth := any_of(truths)) is not False}
    steps, roots = flattened([*won, *troubles.values()])
    obstacles = (Obstacle(root, *key) for root, key in zip(roots[len(won) :], troubles, strict=True))
    return Program(steps, tuple(roots[: len(won)]), tuple(obstacles), s.sums_floats, graph.for_panel())


def winners_in(s: State, election: Record, answer: Value) -> Value:
    """A record of who wins."""

    def of(one: Value) -> Value:
        if type(one) is Record and one.kind is Outcome:
            return winners_in(s, election, one.fields["winners"])
        if one is None or kind_of(one) in DICTS:
            raise Untranslatable("it returns no collection of winners")
        row = row_of([one]) if type(one) is str else snapshot(s, one)
        for guard, value, _ in distinct(row.items):
            known = any_of(
                and_(case, election.fields.get(str(c), False)) for case, c in possible(value) if type(c) is str
            )
            s.require(or_(not_(guard), known), "it returns something that is no candidate")
        won = {c: among(s, row, c) for c in election.fields}
        s.require(any_of(won.values()), "it elects nobody")
        return Record(Outcome, won)

    return s.each_case(answer, of)


def first_winner(rule: Value) -> Native:
    """The rule, with its ties broken alphabetically."""

    def count(s: State, election: Record) -> Value:
        won = winners_in(s, election, s.call(rule, election)).fields
        names = sorted(won, key=alphabet)
        first = (Item(and_(won[c], not_(any_of(won[d] for d in names[:i]))), c) for i, c in enumerate(names))
        return Row(tuple(first), frozenset, "any")

    return Native(count)


def _reason(place: Place, error: Exception) -> str:
    if not isinstance(error, Untranslatable):
        error = Untranslatable(f"this raises, or is not translated ({error})")
    return str(error) if (place := error.place or place) is START else f"{cited(place)}: {error}"
