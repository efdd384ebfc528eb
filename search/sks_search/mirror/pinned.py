"""Scenes in which the first election is a given one, and only the change to it is unknown."""

from sks_search.mirror.ballots import known_ballot
from sks_search.mirror.electorates import Bloc, Electorate, of_blocs
from sks_search.mirror.rules import Step
from sks_search.mirror.scene import Scene
from sks_search.sizes import Band
from sks_search.smt.terms import Int, between, total
from sks_spec import Election, Ranking
from sks_spec.axioms import Reading
from sks_spec.axioms.electorate_changes import ballot_counts


class PinnedScene(Scene):
    """Candidate i is `names[i]`. So the voter who acts is one who casts `names` as their ballot."""

    def __init__(self, step: Step, election: Election, names: Ranking, reading: Reading) -> None:
        super().__init__(step, Band(len(names), election.voters, election.voters), reading)
        self.names = names
        self.cast = ballot_counts(election)

    def others(self, acting: Int = 1) -> Electorate:
        return self._electorate([n - acting if ranking == self.names else n for ranking, n in self.cast.items()])

    def parts(self) -> tuple[Electorate, Electorate]:
        shares = [self.number(f"share{index}", 0, n) for index, n in enumerate(self.cast.values())]
        self.script.assume(between(1, total(shares), self.n - 1))
        rest = [n - share for n, share in zip(self.cast.values(), shares, strict=True)]
        return self._electorate(shares), self._electorate(rest)

    def _electorate(self, weights: list[Int]) -> Electorate:
        ballots = (known_ballot([self.names.index(name) for name in ranking]) for ranking in self.cast)
        blocs: list[Bloc] = list(zip(weights, ballots, strict=True))
        return of_blocs(self.m, blocs)
