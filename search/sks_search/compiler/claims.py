"""Compiling a claim, together with the rule that it asks for its counts."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from sks_search.compiler.assumptions import UNMET, assume
from sks_search.compiler.compiling import compiled, winners_in
from sks_search.compiler.election import each_election, panel_election, unknown_election
from sks_search.compiler.features import Feature
from sks_search.compiler.functions import Native
from sks_search.compiler.graph import at_least, equals, feature, how_many, not_
from sks_search.compiler.numbers import is_truth
from sks_search.compiler.operators import made
from sks_search.compiler.polls import NAME, Poll, seated_ballot
from sks_search.compiler.program import Program
from sks_search.compiler.refusals import Untranslatable
from sks_search.compiler.seats import seats_of
from sks_search.compiler.state import State
from sks_search.compiler.values import Item, Record, Row, Value, merged
from sks_spec import Ranking, Vote
from sks_spec.axioms.arguments import Kind, Parameters, named


def compile_claim(
    claim: Callable[..., object],
    parameters: Parameters,
    rule: Callable[..., object],
    candidates: Ranking,
    rounds: int,
    *,
    unique_winners: bool,
    voters: Sequence[int] = (),
    by_places: bool = False,
) -> Program:
    """In place of the winners, the program says whether the claim is violated, and whether its assumptions are met.

    For a panel, `voters` has the size of each of its elections.
    """

    def counted(s: State, election: Record) -> Value:
        if type(election.votes) is Poll:  # a Python rule gets a vote for each voter, and to any other that is the same
            election = replace(election, votes=election.votes.spelled_out())
        lemmas = s.lemmas
        with s.assuming(allowed=False):
            won = winners_in(s, election, s.call(rule, election)).fields
        s.lemmas = lemmas  # those of one count are of no help with the next
        if unique_winners:
            assume(s, equals(how_many(won.values()), 1))
        return made(s, frozenset, Row(tuple(Item(wins, c) for c, wins in won.items())))

    def trial(s: State) -> Value:
        count = Native(lambda s, election: each_election(s, election, partial(counted, s)))
        arguments = dict.fromkeys(named(parameters, "rule"), count)
        seats = seats_of(parameters, voters) if voters else {}
        for source, (name, kind) in enumerate(parameters):
            if kind != "rule":
                arguments[name] = _argument(kind, seats.get(name, source), candidates)
        with s.assuming(allowed=True):
            return s.each_case(s.call(claim, **arguments), _judged)

    return compiled(
        lambda s: s.catch(UNMET, partial(trial, s)),
        len(UNMET.fields),
        rounds,
        for_panel=bool(voters),
        by_places=by_places,
    )


def _judged(holds: Value) -> Record:
    if not is_truth(holds):
        raise Untranslatable("it returns something other than True or False")
    return replace(UNMET, fields={"violated": not_(holds), "met": True})


def _argument(kind: Kind, source: int | range, candidates: Ranking) -> Value:
    """`source` is its number or, in a panel, its seats. A candidate is the first on a ballot."""
    if kind == "Election" and isinstance(source, range):
        return panel_election(candidates, source)
    if isinstance(source, range):
        ranking = tuple(merged(slot.names) for slot in seated_ballot(candidates, source[0]))
    elif kind == "Election":
        return unknown_election(candidates, source=source)
    else:
        ranking = tuple(_placed(place, source, candidates) for place in range(1, len(candidates) + 1))
    if kind == "Candidate":
        return ranking[0]
    return ranking if kind == "Ranking" else Record(Vote, {"ranking": ranking, "weight": 1, "voter": NAME})


def _placed(place: int, source: int, candidates: Ranking) -> Value:
    return merged((at_least(feature(Feature("place", (c, place)), source), 1), x) for c, x in enumerate(candidates))
