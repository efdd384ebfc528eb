"""The election that a function is given. Its fields say, for each candidate, whether it is still in the field."""

from typing import TypeAlias

from sks_search.compiler.comparisons import among
from sks_search.compiler.containers import each_constant, new_tuple, possible, snapshot
from sks_search.compiler.features import MAX_RANKED, VOTERS, Feature, Order, rankings
from sks_search.compiler.functions import Native, Partial
from sks_search.compiler.graph import (
    Truth,
    Whole,
    and_,
    any_of,
    at_least,
    equals,
    feature,
    how_many,
    not_,
    plus,
    remembered,
)
from sks_search.compiler.numbers import whole
from sks_search.compiler.refusals import TooLarge, Untranslatable
from sks_search.compiler.state import State
from sks_search.compiler.values import Item, Opaque, Record, Row, Value, sum_of
from sks_spec import Election, Vote

Field: TypeAlias = tuple[tuple[str, Truth], ...]
_NAME = Opaque(Untranslatable("a voter's name is not translated"))


def unknown_election(candidates: tuple[str, ...], *, deletable: bool) -> Record:
    kept = (not deletable or at_least(feature(Feature("kept", (c,))), 1) for c in range(len(candidates)))
    return Record(Election, dict(zip(candidates, kept, strict=True)))


def member(s: State, election: Record, name: str) -> Value:
    field = tuple((c, s.given(there)) for c, there in election.fields.items())
    match name:
        case "candidates":
            return _ranking(field, tuple(range(len(field))))
        case "voters":
            return feature(VOTERS)
        case "ballots" | "votes":
            return _voters(field)[name == "votes"]
        case "weight_at" | "in_order" | "without":
            return Partial(_METHODS[name], (election,))
    raise Untranslatable(
        f"of an election, only candidates, voters, ballots, votes, {', '.join(_METHODS)} are translated"
    )


def _ranking(field: Field, order: Order) -> Value:
    return new_tuple(Row(tuple(Item(field[c][1], field[c][0]) for c in order)))


def _orders(field: Field) -> dict[Order, int]:
    if len(field) > MAX_RANKED:
        raise TooLarge(f"a rule that reads whole ballots is compiled for at most {MAX_RANKED} candidates")
    return rankings(len(field))


@remembered
def _voters(field: Field) -> tuple[Row, Row]:
    """The ballots and the votes: one of weight 1 for each voter."""
    ballots = tuple(Item(True, _ranking(field, order), order) for order in _orders(field))
    votes = (b._replace(value=Record(Vote, {"ranking": b.value, "weight": 1, "voter": _NAME})) for b in ballots)
    return Row(ballots, order="any"), Row(tuple(votes), order="any")


def _number(s: State, election: Record, candidate: Value) -> int:
    s.require(election.fields.get(candidate, False), KeyError("this is no candidate of the election"))
    return list(election.fields).index(candidate)


def _weight_at(s: State, election: Record, candidate: Value, position: Value) -> Value:
    field = tuple((c, s.given(there)) for c, there in election.fields.items())

    size, place = how_many(there for _, there in field), whole(position)
    s.require(and_(at_least(place, 1), at_least(size, place)), IndexError("there is no such position"))

    def of(name: str) -> Value:
        c = _number(s, election, name)
        if size != len(field):
            return _weight_among(field, c, place)
        return s.each(
            ((guard, p) for guard, p in possible(place) if p in range(1, len(field) + 1)),
            lambda p: feature(Feature("place", (c, p))),
        )

    return each_constant(s, candidate, of)


@remembered
def _weight_among(field: Field, c: int, place: Whole) -> Whole:
    above = {order: frozenset(order[: order.index(c)]) for order in _orders(field)}
    guards = {others: equals(plus(1, how_many(field[d][1] for d in others)), place) for others in set(above.values())}
    return sum_of(Item(guards[others], 1, order) for order, others in above.items())


def support(s: State, election: Value, better: Value, worse: Value) -> Value:
    if type(election) is not Record or election.kind is not Election:
        raise Untranslatable("this is not the election, or a part of it")

    def of(one: str, two: str) -> Whole:
        c, d = _number(s, election, one), _number(s, election, two)
        return 0 if c == d else feature(Feature("support", (c, d)))

    return each_constant(s, better, lambda one: each_constant(s, worse, lambda two: of(one, two)))


def _in_order(s: State, election: Record, candidates: Value) -> Value:
    chosen = snapshot(s, candidates)
    return new_tuple(Row(tuple(Item(and_(there, among(s, chosen, c)), c) for c, there in election.fields.items())))


def _without(s: State, election: Record, deleted: Row) -> Record:
    fields = {c: s.given(and_(there, not_(among(s, deleted, c)))) for c, there in election.fields.items()}
    s.require(any_of(fields.values()), ValueError("an election needs at least one candidate"))
    return Record(Election, fields)


_METHODS = {"weight_at": Native(_weight_at), "in_order": Native(_in_order), "without": Native(_without, gathers=True)}
