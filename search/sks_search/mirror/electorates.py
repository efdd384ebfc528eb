"""Sets of voters as terms: a position matrix, or blocs who each cast one ballot."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, pairwise

from sks_search.errors import InternalError
from sks_search.mirror.ballots import Ballot, Model, known_ballot
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, between, equal, ite, total
from sks_spec import Election
from sks_spec.axioms.electorate_changes import ballot_counts

Bloc = tuple[Int, Ballot]
"""How many voters cast a ballot."""

Cast = list[tuple[int, tuple[int, ...]]]
"""Blocs as a model gives them: weights and rankings."""


def _no_support(c: int, d: int) -> Int:
    raise InternalError("this electorate does not determine who is preferred to whom")


@dataclass(frozen=True)
class Electorate:
    """`score(c, j)` is the paper's score, for stages 1 to m - 1. `read` turns a model into ballots.
    A position matrix has no `blocs`, and no `support` for one candidate over another."""

    candidates: int
    voters: Int
    score: Callable[[int, int], Int]
    read: Callable[[Model], Cast]
    blocs: Sequence[Bloc] | None = None
    support: Callable[[int, int], Int] = _no_support

    def __add__(self, other: "Electorate") -> "Electorate":
        return together(self.candidates, (self, other))

    def turned_over(self) -> "Electorate":
        """Every ballot reversed: c is in its top j exactly if c wasn't in its top m - j."""
        return Electorate(
            self.candidates,
            self.voters,
            lambda c, j: self.voters - self.score(c, self.candidates - j),
            lambda model: [(weight, ranking[::-1]) for weight, ranking in self.read(model)],
            self.blocs and [(weight, ballot.turned_over()) for weight, ballot in self.blocs],
            lambda c, d: self.support(d, c),
        )

    def weighted(self, weight: int) -> "Electorate":
        """Every voter counts `weight` times. `read` still gives one ballot for each."""
        blocs = self.blocs and [(weight * count, ballot) for count, ballot in self.blocs]
        return Electorate(
            self.candidates,
            weight * self.voters,
            lambda c, j: weight * self.score(c, j),
            self.read,
            blocs,
            lambda c, d: weight * self.support(c, d),
        )


def together(m: int, parts: Sequence[Electorate]) -> Electorate:
    return Electorate(
        m,
        total(part.voters for part in parts),
        lambda c, j: total(part.score(c, j) for part in parts),
        lambda model: [bloc for part in parts for bloc in part.read(model)],
        None if any(part.blocs is None for part in parts) else [bloc for part in parts for bloc in part.blocs or ()],
        lambda c, d: total(part.support(c, d) for part in parts),
    )


def count(blocs: Sequence[Bloc], condition: Callable[[Ballot], Bool]) -> Int:
    """How many voters cast a ballot that meets the condition."""
    return total(ite(condition(ballot), weight, 0) for weight, ballot in blocs)


def of_blocs(m: int, blocs: Sequence[Bloc], voters: Int | None = None) -> Electorate:
    """`voters` is a shorter term for the sum of the weights, if there is one."""

    def read(model: Model) -> Cast:
        return [(model(weight), ballot.read(model)) for weight, ballot in blocs if model(weight)]

    if voters is None:
        voters = total(weight for weight, _ in blocs)
    return Electorate(
        m,
        voters,
        lambda c, j: count(blocs, lambda ballot: ballot.within(c, j)),
        read,
        blocs,
        lambda c, d: count(blocs, lambda ballot: ballot.prefers(c, d)),
    )


def of_election(election: Election) -> Electorate:
    """Candidate c is `election.candidates[c]`."""
    names = election.candidates
    blocs: list[Bloc] = [(n, known_ballot(list(map(names.index, cast)))) for cast, n in ballot_counts(election).items()]
    return of_blocs(len(names), blocs)


def position_matrix(script: Script, name: str, m: int, voters: Int) -> Electorate:
    """Any `voters` ballots, seen only through how many put each candidate in each place.

    The unknowns are the scores, whose differences are the cells of that matrix. By the Birkhoff-von Neumann
    theorem, non-negative cells whose rows and columns all sum to n are exactly those of n ballots.
    """
    script.comment(
        f"{name}_cX_topJ voters put candidate X in their top J. Scores rise from stage to stage, "
        "and every voter fills each place once."
    )
    rows = [[0, *(script.declare(f"{name}_c{c}_top{j}") for j in range(1, m)), voters] for c in range(m)]
    scores: list[list[Int]] = [list(row) for row in rows]
    script.assume(*(low <= high for row in scores for low, high in pairwise(row)))
    script.assume(*(equal(total(row[j] for row in scores), j * voters) for j in range(1, m)))

    def read(model: Model) -> Cast:
        return decompose([[high - low for low, high in pairwise(map(model, row))] for row in scores])

    return Electorate(m, voters, lambda c, j: scores[c][j], read)


def free_pairs(script: Script, name: str, m: int, voters: Int) -> Electorate:
    """A count for each pair, and a position matrix if that is read. Any `voters` ballots give such numbers, but not
    all such numbers come from ballots. So a query about them can prove, and never refute."""
    script.comment(f"{name}_cX_over_cY voters prefer candidate X to Y.")
    over = {(c, d): script.declare(f"{name}_c{c}_over_c{d}") for c, d in combinations(range(m), 2)}
    script.assume(*(between(0, count, voters) for count in over.values()))
    matrix = cache(lambda: position_matrix(script, name, m, voters))

    def support(c: int, d: int) -> Int:
        return over[c, d] if c < d else voters - over[d, c]

    def read(model: Model) -> Cast:
        raise InternalError("free counts of pairs are no election")

    return Electorate(m, voters, lambda c, j: matrix().score(c, j), read, None, support)


def decompose(cells: list[list[int]]) -> Cast:
    """Ballots that put candidate c in place p + 1 exactly cells[c][p] times.

    >>> decompose([[2, 1], [1, 2]])
    [(2, (0, 1)), (1, (1, 0))]
    """
    cells = [row.copy() for row in cells]
    cast = []
    while any(map(any, cells)):
        place_of: dict[int, int] = {}
        if not all(_fill(cells, place, place_of, set()) for place in range(len(cells))):
            raise InternalError("a model's position matrix is not that of any election")
        weight = min(cells[c][place] for c, place in place_of.items())
        for c, place in place_of.items():
            cells[c][place] -= weight
        cast.append((weight, tuple(sorted(place_of, key=place_of.__getitem__))))
    return sorted(cast, key=lambda bloc: bloc[1])


def _fill(cells: list[list[int]], place: int, place_of: dict[int, int], tried: set[int]) -> bool:
    """Extend a matching of candidates to places along an augmenting path."""
    for c in sorted(range(len(cells)), key=place_of.__contains__):
        if cells[c][place] > 0 and c not in tried:
            tried.add(c)
            if c not in place_of or _fill(cells, place_of[c], place_of, tried):
                place_of[c] = place
                return True
    return False
