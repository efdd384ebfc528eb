"""Scenes in which the first election is a given one, and only the change to it is unknown."""

from collections import defaultdict
from dataclasses import replace

from sks_search.mirror.ballots import known_ballot
from sks_search.mirror.electorates import Bloc, Electorate, of_blocs, position_matrix, together
from sks_search.mirror.naming import Naming
from sks_search.mirror.scene import Encoded, Scene
from sks_search.sizes import Band
from sks_search.smt.terms import Int, between, equal, total
from sks_spec import Candidate, Election, Ranking
from sks_spec.axioms import Reading
from sks_spec.axioms.electorate_changes import ballot_counts

Likeness = Ranking | frozenset[Candidate]


def likeness(ranking: Ranking, c: Candidate, *, only_raise: bool) -> Likeness:
    """All that matters of a ballot to what it may be changed into, in favour of c."""
    return ranking if only_raise else frozenset(ranking[: ranking.index(c)])


class PinnedScene(Scene):
    """Candidate i is `names[i]`. So the voter who acts is one who casts `names` as their ballot."""

    def __init__(self, step: Encoded, election: Election, names: Ranking, reading: Reading) -> None:
        self.names = names
        self.cast = ballot_counts(election)
        super().__init__(step, Band(len(names), election.voters, election.voters), reading, None, election.candidates)

    def _naming(self) -> Naming:
        return Naming.of(list(map(self.candidates.index, self.names)))

    def others(self, acting: Int = 1) -> Electorate:
        self.script.assume(acting <= self.cast[self.names])
        return self._electorate([n - acting if ranking == self.names else n for ranking, n in self.cast.items()])

    def parts(self) -> tuple[Electorate, Electorate]:
        shares = [self.number(f"share{index}", 0, n) for index, n in enumerate(self.cast.values())]
        self.script.assume(between(1, total(shares), self.n - 1))
        rest = [n - share for n, share in zip(self.cast.values(), shares, strict=True)]
        return self._electorate(shares), self._electorate(rest)

    def regrouped(self, *, only_raise: bool) -> tuple[Electorate, dict[Ranking, Int], dict[Likeness, Electorate]]:
        """Any voters raise candidate 0 or, unless `only_raise`, re-rank without moving anyone past it.

        This gives the election afterwards; how many voters of each ballot change it; and the new ballots, by
        the `likeness` of the old ones.
        """
        moved = {ranking: self.number(f"moved{index}", 0, n) for index, (ranking, n) in enumerate(self.cast.items())}
        alike: defaultdict[Likeness, list[Ranking]] = defaultdict(list)
        for ranking in self.cast:
            alike[likeness(ranking, self.names[0], only_raise=only_raise)].append(ranking)
        recast = {}
        for index, (key, rankings) in enumerate(alike.items()):
            old = [self.names.index(name) for name in rankings[0]]
            parts = [
                self._placing(f"group{index}_place{place}", old, place, only_raise)
                for place in range(1, old.index(0) + (1 if only_raise else 2))
            ]
            recast[key] = together(self.m, parts)
            self.script.assume(equal(recast[key].voters, total(moved[ranking] for ranking in rankings)))
        stay = self._electorate([n - moved[ranking] for ranking, n in self.cast.items()])
        return replace(together(self.m, [stay, *recast.values()]), voters=self.n), moved, recast

    def _placing(self, name: str, old: list[int], place: int, only_raise: bool) -> Electorate:
        """Any number of voters who turn the ballot `old` into one with candidate 0 in `place`."""
        voters, others = self.number(name, 0, self.n), [c for c in old if c]
        if only_raise:
            return of_blocs(self.m, [(voters, known_ballot([*others[: place - 1], 0, *others[place - 1 :]]))])
        # Only cells of the matrix are ruled out, so each ballot that it decomposes into is an allowed one.
        if self.reads_ballots:
            matrix = of_blocs(self.m, self.profile(f"{name}_", voters), voters)
        else:
            matrix = position_matrix(self.script, name, self.m, voters)
        below = old[old.index(0) :]
        self.script.assume(
            equal(matrix.score(0, place), voters), *(equal(matrix.score(c, place - 1), 0) for c in below)
        )
        return matrix

    def _electorate(self, weights: list[Int]) -> Electorate:
        ballots = (known_ballot([self.names.index(name) for name in ranking]) for ranking in self.cast)
        blocs: list[Bloc] = list(zip(weights, ballots, strict=True))
        return of_blocs(self.m, blocs)
