"""The map of sizes: what the findings so far add up to.

Violations are not monotone in the exact size, so nothing is inferred from a neighbouring size. Every size is decided,
or lies above a violation, or is open.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from sks_search.engines.engine import Drawn, Engine, Fault, Finding, OutOfReach, Safe, Task
from sks_search.sizes import AnyBand, Scope, below, capped, contains, single, undercuts
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample

Trusted = Callable[[Engine], bool]


def settling(engine: Engine) -> bool:
    return engine.settles


class Chart:
    """If several `engines` find a witness of one size, that of the first in `rank` is kept. An engine therefore goes
    on to the very size at which a later one has found a witness, and the result does not depend on which was quicker.

    `wanted` are the sizes in the `scope` that no proof covers.
    """

    def __init__(self, question: Question, engines: Sequence[Engine]) -> None:
        self.question, self.engines = question, engines
        self.findings: dict[Task, Finding] = {}
        self.scope = Scope(0, 0)
        self.wanted: list[AnyBand] = []

    def rank(self, engine: Engine, band: AnyBand) -> tuple[int, int]:
        return engine.precedence(band, self.findings), self.engines.index(engine)

    def witnesses(self) -> list[tuple[Engine, Counterexample]]:
        """The frontier of those that are known, by rising size, each with its finder."""
        known = [
            (task.engine, found)
            for task, finding in self.findings.items()
            if isinstance(found := finding.found if isinstance(finding, Drawn) else finding, Counterexample)
            and self.scope.covers(Scope(*found.size))
        ]
        frontier: list[tuple[Engine, Counterexample]] = []
        for engine, found in sorted(known, key=lambda pair: (pair[1].band, self.rank(pair[0], pair[1].band))):
            if not any(undercuts(other.band, found.band) for _, other in frontier):
                frontier.append((engine, found))
        return frontier

    def frontier(self) -> list[Counterexample]:
        """The same, each marked as minimal as it is."""
        unsettled, untried = self.open(), self.open(lambda engine: True)
        frontier = []
        for _, found in self.witnesses():
            minimal, hopeful = (not any(undercuts(x, found.band) for x in bands) for bands in (unsettled, untried))
            if_anonymous = hopeful and not minimal and not self.order_matters()
            frontier.append(replace(found, minimal=minimal, minimal_if_anonymous=if_anonymous))
        return frontier

    def faults(self) -> list[Fault]:
        """By rising size. One above a witness is of no concern, since its size need not have been visited."""
        found = [one.band for _, one in self.witnesses()]
        faults = (finding for finding in self.findings.values() if isinstance(finding, Fault))
        needed = (fault for fault in faults if not any(undercuts(size, fault.size) for size in found))
        return sorted(needed, key=lambda fault: fault.size)

    def safe(self, trusted: Trusted) -> Iterator[AnyBand]:
        """The bands in which those engines have found no violation."""
        for task, finding in self.findings.items():
            if trusted(task.engine) and isinstance(finding, Safe):
                yield task.band
            elif trusted(task.engine) and isinstance(finding, Counterexample) and finding.size.voters > task.band.low:
                yield task.band._replace(high=finding.size.voters - 1)

    def refutes(self, trusted: Trusted) -> Counterexample | None:
        """A witness of a size that one of those engines has found safe."""
        safe = list(self.safe(trusted))
        return next((x for _, x in self.witnesses() if any(contains(band, x.band) for band in safe)), None)

    def order_matters(self) -> bool:
        """Whether the order of the voters has been seen to, at a size that had to be visited."""
        found = [one.band for _, one in self.witnesses()]
        seen = (task.band for task, one in self.findings.items() if isinstance(one, Safe) and one.order_matters)
        if any(size in found or below(size, found) == size for size in seen):
            return True
        return self.refutes(lambda engine: not engine.settles) is not None

    def open(self, trusted: Trusted = settling) -> list[AnyBand]:
        """The sizes that no witness undercuts, and that none of those engines has found safe."""
        found = [one.band for _, one in self.witnesses()]
        return self._without([below(band, found) for band in self.wanted], self.safe(trusted))

    def left(self, engine: Engine, trusted: Trusted) -> list[AnyBand]:
        """What the engine has still to do, if it takes the word of those others. After a fault, that is only what is
        smaller."""
        witnesses = self.witnesses()
        ends = [found.band for _, found in witnesses] + [fault.size for fault in self.faults()]
        own = [(task, finding) for task, finding in self.findings.items() if task.engine == engine]
        ends += (task.band for task, finding in own if isinstance(finding, OutOfReach | Fault))
        repeated = [x.band for finder, x in witnesses if self.rank(finder, x.band) > self.rank(engine, x.band)]
        bands = []
        wanted = self.wanted
        for size in [fault.size for fault in self.faults()[:1]]:
            wanted = [x._replace(high=capped(size.low, x.high)) for x in wanted if undercuts(x, size)]
        for band in wanted:
            again = [size for size in repeated if contains(band, size)]
            others = list(ends)
            for size in again:
                others[others.index(size)] = single(size, size.low + 1)
            bands.append(below(band, others))
        return self._without(bands, self.safe(lambda other: other == engine or trusted(other)))

    def searched(self) -> list[AnyBand]:
        """For each number of candidates, the sizes from the least on in which every multiset has been tried."""
        question, untried = self.question, self.open(lambda engine: True)
        found = [one.band for _, one in self.witnesses()]
        searched = []
        for m in range(int(self.scope.candidates) + 1):
            for band in question.bands(m, 1, self.scope.voters):
                ends = [*found, *(gap for gap in untried if contains(band, single(gap, gap.low)))]
                searched.append(question.trimmed(below(band, ends)))
        return list(filter(None, searched))

    def _without(self, bands: Iterable[AnyBand], safe: Iterable[AnyBand]) -> list[AnyBand]:
        gaps = defaultdict(list)
        for one in sorted(safe, key=lambda band: band.low):
            gaps[one.candidates, one.dances].append(one)
        parts = (part for band in bands for part in _around(band, gaps[band.candidates, band.dances]))
        return list(filter(None, map(self.question.trimmed, parts)))


def _around(band: AnyBand, gaps: Iterable[AnyBand]) -> Iterator[AnyBand]:
    """The parts of the band outside the gaps, which come by rising start. Some parts may be empty."""
    low = band.low
    for gap in gaps:
        if gap.low > low:
            yield band._replace(low=low, high=capped(gap.low - 1, band.high))
        if gap.high == "all":
            return
        low = max(low, gap.high + 1)
    yield band._replace(low=low)
