"""Deciding all that the reports show."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from sks_search.claims import Entry, audit
from sks_search.engines.frontier import Progress
from sks_search.engines.solving import Solving
from sks_search.paper_table import PAPER_TABLE
from sks_search.proving import prove
from sks_search.question import Question
from sks_search.regression.sweep import Sweep, sweep, variants
from sks_search.render.frontier_svg import CANDIDATES, VOTERS
from sks_search.results import Counterexample, Holds, Result, Unknown, counterexamples, is_settled
from sks_search.rules import Rule, load_rule
from sks_search.sizes import Band, Size
from sks_search.workers import Workers
from sks_spec.axioms import AXIOMS


@dataclass(frozen=True)
class Report:
    """`columns[i]` has a result for each axiom under `rules[i]`. A user's own rules get no more than that."""

    rules: tuple[Rule, ...]
    columns: tuple[tuple[Result, ...], ...]
    further: tuple[Result, ...] = ()
    variants: Sweep | None = None
    claims: tuple[Entry, ...] = ()
    beyond_frontier: Mapping[Question, Mapping[Size, bool]] = field(default_factory=dict)

    @property
    def cells(self) -> list[Result]:
        return [result for column in self.columns for result in column]

    @property
    def settled(self) -> bool:
        records = [record for row in self.variants.records for record in row] if self.variants else []
        decided = [record.settled for record in records] + [entry.status != "unknown" for entry in self.claims]
        return all(map(is_settled, (*self.cells, *self.further))) and all(decided)

    @property
    def as_expected(self) -> bool:
        as_recorded = all(entry.status == entry.recorded for entry in self.claims)
        return as_recorded and all(agrees_with_paper(result) is not False for result in self.cells)


def agrees_with_paper(result: Result) -> bool | None:
    """None if the paper's table has no such cell, or the result is unknown."""
    rule = result.question.rule
    claimed = PAPER_TABLE.get(rule.name, {}).get(result.question.name) if rule.built_in else None
    return None if claimed is None or isinstance(result, Unknown) else claimed == isinstance(result, Holds)


def gather(rules: Sequence[str] | None, workers: Workers, progress: Progress | None = None) -> Report:
    loaded = tuple(map(load_rule, rules or PAPER_TABLE))
    columns = tuple(_column(rule, workers, progress) for rule in loaded)
    if rules:
        return Report(loaded, columns)
    return Report(
        loaded,
        columns,
        _further(workers, progress),
        sweep(variants(), jobs=workers, progress=progress),
        audit(jobs=workers, progress=progress),
        {r.question: _next_to_frontier(r, workers) for column in columns for r in column if counterexamples(r)},
    )


def _next_to_frontier(result: Result, workers: Workers) -> dict[Size, bool]:
    """For each size with up to two voters more than a minimal one, whether it has a witness too."""
    minimal = [found.size for found in counterexamples(result)]
    sizes = [Size(m, n + more) for m, n in minimal for more in (1, 2) if m <= CANDIDATES and n + more <= VOTERS]
    jobs = workers.each([(Solving().decide, (result.question, Band(m, n, n))) for m, n in sizes], math.inf)
    return {size: isinstance(job.result(), Counterexample) for size, job in zip(sizes, jobs, strict=True)}


def cited_results(workers: Workers, progress: Progress | None = None) -> list[Result]:
    """The results that the standard report links to certificates for."""
    cells = [result for name in PAPER_TABLE for result in _column(load_rule(name), workers, progress)]
    return [*cells, *_further(workers, progress)]


def _column(rule: Rule, workers: Workers, progress: Progress | None) -> tuple[Result, ...]:
    return tuple(prove(axiom, rule, jobs=workers, progress=progress) for axiom in AXIOMS)


def _further(workers: Workers, progress: Progress | None) -> tuple[Result, ...]:
    questions = [
        ("refines", "sks", "bucklin", None),
        ("keeps-unique-winner", "sks", "bucklin", None),
        ("same-winners", "sks", "sks-file", None),
        *((axiom, "borda", None, None) for axiom in ("consistency", "reinforcement", "participation")),
        *((axiom, "sks", None, 2) for axiom in ("participation", "consistency", "strong-monotonicity")),
    ]
    return tuple(
        prove(axiom, rule, against=other, candidates=candidates, jobs=workers, progress=progress)
        for axiom, rule, other, candidates in questions
    )
