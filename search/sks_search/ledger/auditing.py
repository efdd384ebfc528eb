"""Deciding the passages."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial

from sks_search.errors import GaveUp
from sks_search.ledger import complexity, constructions, examples, first_majority, raising, stages, theorems
from sks_search.ledger.entry import Entry, Status, Verdict
from sks_search.ledger.passage import OUT_OF_TIME, Bench, Decide, Passage
from sks_search.proofs.watching import Fact
from sks_search.rules import Rule, RuleLike, load_rule
from sks_search.sizes import EVERY_SIZE
from sks_search.verdicts.results import Result, is_settled
from sks_search.workers import Deadline, Workers, hired
from sks_search.workers.lanes import in_order
from sks_spec import InputError
from sks_spec.errors import nearest

PASSAGES = {
    passage.id: passage
    for passage in (
        *examples.EXAMPLES,
        *stages.REMARKS,
        *theorems.COMPARISONS,
        *first_majority.STEPS,
        *constructions.CONSTRUCTIONS,
        *stages.LEMMA,
        *theorems.PROPERTIES,
        *raising.STEPS,
        *examples.COUNTEREXAMPLES,
        *complexity.COMPLEXITY,
        *theorems.DCAV_CASES,
    )
}

_STANDING: dict[Status, str] = {
    "proved": "stands: it is proved for all sizes",
    "confirmed": "stands as far as it was checked",
    "refuted": "does not stand",
}


def audit(
    *,
    ids: Sequence[str] = (),
    rule: RuleLike = "sks",
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Callable[[str], None] | None = None,
    known: Iterable[Result] = (),
) -> tuple[Entry, ...]:
    """Decide the passages named in `ids`, or all of them, with `rule` in the place of SkS.

    Results of `prove` that are `known` are not proved again.
    """
    if unknown := [name for name in ids if name not in PASSAGES]:
        raise InputError(f"there is no claim {unknown[0]!r}; {nearest(unknown[0], PASSAGES)}")
    deadline, loaded = Deadline.after(timeout), load_rule(rule)
    proved = {result.question: result for result in known if result.scope == EVERY_SIZE and is_settled(result)}
    facts: dict[tuple[Fact, Rule], bool] = {}
    verdicts: dict[Decide, Verdict] = {}

    def verdict(name: str, jobs: Workers, progress: Callable[[str], None]) -> Verdict:
        progress(name)
        bench = Bench(loaded, loaded.procedure, jobs, deadline, proved, facts)
        try:
            return OUT_OF_TIME if deadline.passed else PASSAGES[name].decide(bench)
        except GaveUp as error:
            return Verdict("unknown", f"{str(error).capitalize()}.")

    def settle(names: Iterable[str]) -> None:
        new = {PASSAGES[name].decide: name for name in names if PASSAGES[name].decide not in verdicts}
        verdicts.update(
            zip(new, in_order(workers, [partial(verdict, name) for name in new.values()], progress), strict=True)
        )

    chosen = [PASSAGES[name] for name in dict.fromkeys(ids or PASSAGES)]
    with hired(jobs) as workers:
        settle(passage.id for passage in chosen)
        settle(name for passage in chosen for name in _at_stake(passage, verdicts))
    return tuple(_entry(passage, verdicts, loaded == load_rule("sks")) for passage in chosen)


def _at_stake(passage: Passage, verdicts: Mapping[Decide, Verdict]) -> tuple[str, ...]:
    return passage.serves if verdicts[passage.decide].status in ("refuted", "misprint") else ()


def _entry(passage: Passage, verdicts: Mapping[Decide, Verdict], of_sks: bool) -> Entry:
    found = verdicts[passage.decide]
    finding = found.finding
    for served in _at_stake(passage, verdicts):
        standing = _STANDING.get(verdicts[PASSAGES[served].decide].status, "is neither established nor refuted here")
        finding += f" The result that this serves ({served}) {standing}."
    return Entry(
        passage.id,
        passage.where,
        passage.statement,
        found.status,
        passage.recorded,
        found.scope,
        finding,
        found.witnesses,
        passage.theorem if of_sks else None,
    )
