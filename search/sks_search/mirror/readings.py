"""The features that a compiled function reads, as terms over an electorate."""

from collections.abc import Callable
from functools import cache, lru_cache
from itertools import combinations

from sks_search.compiler.features import Feature, rankings
from sks_search.errors import InternalError
from sks_search.mirror.ballots import Ballot
from sks_search.mirror.electorates import Electorate, count
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, Term, and_, either, ite, not_, or_, total

Reader = Callable[[Feature], Int]
Tree = bool | tuple[tuple[int, int], "Tree", "Tree"]
"""A decision: a pair, what follows if the first is preferred, and what follows if not."""


def reader(script: Script, tag: str, electorate: Electorate) -> Reader:
    terms: dict[Feature, Int] = {}

    def read(feature: Feature) -> Int:
        if feature not in terms:
            terms[feature] = script.define(f"{tag}_read{len(terms)}", "Int", _value(feature, electorate))
        return terms[feature]

    return read


def free_choice(script: Script, feature: Feature) -> Int:
    script.assume((choice := script.declare(f"choice{feature.about[0]}")) >= 0)
    return choice


def _value(feature: Feature, electorate: Electorate) -> Int:
    blocs, m = electorate.blocs, electorate.candidates
    match feature:
        case ("voters", _):
            return electorate.voters
        case ("place", (c, place)):
            within = electorate.score(c, place) if place < m else electorate.voters
            return within - electorate.score(c, place - 1) if place > 1 else within
        case ("support", (c, d)) if blocs is not None:
            return count(blocs, lambda ballot: ballot.prefers(c, d))
        case ("support", (c, d)):
            return electorate.support(c, d)
        case ("tally", points) if blocs is not None:
            return total(_points(weight, ballot, points) for weight, ballot in blocs)
    raise InternalError(f"this electorate does not determine the feature {feature.kind}")


def _points(weight: Int, ballot: Ballot, points: tuple[int, ...]) -> Int:
    if ballot.ranking:
        return points[rankings(ballot.size)[ballot.ranking]] * weight
    return total(ite(_decided(tree, ballot), k * weight, 0) for k, tree in _trees(points, ballot.size))


def _decided(tree: Tree, ballot: Ballot) -> Bool:
    if isinstance(tree, bool):
        return tree
    first, yes, no = ballot.prefers(*tree[0]), _decided(tree[1], ballot), _decided(tree[2], ballot)
    if isinstance(yes, Term) and isinstance(no, Term):
        return either(first, yes, no)
    return (
        or_(first, no)
        if yes is True
        else or_(not_(first), yes)
        if no is True
        else and_(first, yes)
        if no is False
        else and_(not_(first), no)
    )


@lru_cache(maxsize=4096)
def _trees(points: tuple[int, ...], m: int) -> list[tuple[int, Tree]]:
    """For each number of points, a decision tree for the rankings that get it. Sets of rankings are bit masks."""

    def grown(wanted: int, among: int) -> Tree:
        if wanted in (0, among):
            return bool(wanted)

        def bias(pair: tuple[int, int]) -> int:
            half = _preferring(m)[pair]
            return abs(
                (wanted & half).bit_count() * among.bit_count() - wanted.bit_count() * (among & half).bit_count()
            )

        pair = max((pair for pair, half in _preferring(m).items() if among & half not in (0, among)), key=bias)
        half = _preferring(m)[pair]
        return pair, grown(wanted & half, among & half), grown(wanted & ~half, among & ~half)

    masks = {k: sum(1 << i for i, other in enumerate(points) if other == k) for k in sorted(set(points)) if k}
    return [(k, grown(mask, 2 ** len(points) - 1)) for k, mask in masks.items()]


@cache
def _preferring(m: int) -> dict[tuple[int, int], int]:
    return {
        (c, d): sum(1 << i for ranking, i in rankings(m).items() if ranking.index(c) < ranking.index(d))
        for c, d in combinations(range(m), 2)
    }
