"""Deciding the claims."""

from collections.abc import Callable, Sequence

from sks_search.claims import complexity, examples, raising, stages, theorems
from sks_search.claims.claim import OUT_OF_TIME, Bench, Decide
from sks_search.claims.entry import Entry, Status, Verdict
from sks_search.rules import RuleLike, load_rule
from sks_search.workers import Deadline, Workers, hired
from sks_spec import InputError
from sks_spec.errors import nearest

CLAIMS = {
    claim.id: claim
    for claim in (
        *examples.EXAMPLES,
        *stages.REMARKS,
        *theorems.COMPARISONS,
        *examples.CONSTRUCTIONS,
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
) -> tuple[Entry, ...]:
    """Decide the claims named in `ids`, or all of them, with `rule` in the place of SkS."""
    if unknown := [name for name in ids if name not in CLAIMS]:
        raise InputError(f"there is no claim {unknown[0]!r}; {nearest(unknown[0], CLAIMS)}")
    deadline = Deadline.after(timeout)
    verdicts: dict[Decide, Verdict] = {}
    with hired(jobs) as workers:
        bench = Bench(rule, load_rule(rule).procedure, workers, deadline)

        def verdict(name: str) -> Verdict:
            decide = CLAIMS[name].decide
            if decide not in verdicts:
                if progress:
                    progress(name)
                verdicts[decide] = OUT_OF_TIME if deadline.passed else decide(bench)
            return verdicts[decide]

        def entry(name: str) -> Entry:
            claim, found = CLAIMS[name], verdict(name)
            finding = found.finding
            for served in claim.serves if found.status in ("refuted", "misprint") else ():
                standing = _STANDING.get(verdict(served).status, "is neither established nor refuted here")
                finding += f" The result that this serves ({served}) {standing}."
            return Entry(
                name, claim.where, claim.statement, found.status, claim.recorded, found.scope, finding, found.witnesses
            )

        return tuple(map(entry, dict.fromkeys(ids or CLAIMS)))
