"""The claims that a solver decides: comparisons of rules, Theorem 2 and the table of properties."""

from dataclasses import replace
from functools import partial

from sks_search.checking import PATIENCE, decide
from sks_search.claims.claim import Bench, Claim, frontier_sentence
from sks_search.claims.entry import Status, Verdict
from sks_search.engines.effort import Effort
from sks_search.paper_table import PAPER_TABLE
from sks_search.proving import establish
from sks_search.question import ask
from sks_search.results import Holds, Result, Unknown, Violated, is_settled
from sks_search.sizes import EVERY_SIZE


def _solved(axiom: str, bench: Bench, *, rule: str = "sks", holds: bool = True, against: str | None = None) -> Verdict:
    question = ask(axiom, bench.rule if rule == "sks" else rule, against)
    if question not in bench.known:
        effort = Effort(bench.workers, bench.deadline, patience=PATIENCE)
        small = not holds and not question.mirrored  # a Python rule has no proof for all sizes
        bench.known[question] = (
            decide(question, 4, 9, effort) if small else establish(question, "all" if holds else None, effort)
        )
    return verdict_of(bench.known[question], holds=holds)


def verdict_of(result: Result, *, holds: bool) -> Verdict:
    """What a result says of the claim that its axiom holds, or that it fails."""
    if not is_settled(result):
        why = f": {result.reason}" if isinstance(result, Unknown) else ""
        return Verdict("unknown", f"Some sizes are open{why}.")
    if isinstance(result, Violated):
        found = result.frontier
        return Verdict("refuted" if holds else "confirmed", frontier_sentence(found), result.scope, found)
    if not holds:
        return Verdict("not-checked", f"No violation was found with {result.scope}.", result.scope)
    if isinstance(result, Holds) and result.scope == EVERY_SIZE:
        return Verdict("proved", " ".join((result.proof.argument, *result.proof.assumptions)), result.scope)
    return Verdict("confirmed", f"It holds for {result.scope}.", result.scope)


_keeps_unique = partial(_solved, "keeps-unique-winner", against="bucklin")
_refines = partial(_solved, "refines", against="bucklin")


def _reverse_sometimes_fails(bench: Bench) -> Verdict:
    premise = _keeps_unique(bench)
    if premise.status != "proved":
        return Verdict("unknown" if premise.status == "unknown" else "not-checked", "Theorem 1 (i) was not proved.")
    finding = (
        "No such instance exists. If added voters keep c from winning SkS alone, then by Theorem 1 (i), proved here, "
        "they keep c from winning Bucklin alone. The two directions seem to have been exchanged."
    )
    return replace(premise, status="refuted", finding=finding)


def _cell(rule: str, axiom: str, holds: bool) -> Claim:
    recorded: Status = "proved" if holds else "confirmed"
    prefix, where, name = (
        ("theorem-2", "Theorem 2 and Table 3", "SkS") if rule == "sks" else ("bucklin", "Table 3", "Bucklin")
    )
    statement = f"{name} {'satisfies' if holds else 'violates'} the axiom {axiom}."
    return Claim(f"{prefix}-{axiom}", where, statement, recorded, partial(_solved, axiom, rule=rule, holds=holds))


COMPARISONS = (
    Claim(
        "overview-rule-file",
        "Section 3, overview of the stages",
        "The overview, as the rule file sks-file, has the winners of Definition 1.",
        "proved",
        partial(_solved, "same-winners", against="sks-file"),
    ),
    Claim("theorem-1-i", "Theorem 1 (i)", "A unique Bucklin winner is the unique SkS winner.", "proved", _keeps_unique),
    Claim("theorem-1-ii", "Theorem 1 (ii)", "Every SkS winner is a Bucklin winner.", "proved", _refines),
)

PROPERTIES = tuple(_cell(rule, axiom, holds) for rule, row in PAPER_TABLE.items() for axiom, holds in row.items())

DCAV_CASES = (
    Claim(
        "dcav-reverse",
        "Before Theorem 6",
        "Some yes-instance of SkS-DCAV is a no-instance of Bucklin-DCAV, in the unique-winner model.",
        "refuted",
        _reverse_sometimes_fails,
        ("theorem-6",),
    ),
    Claim(
        "dcav-case-1",
        "After Theorem 6",
        "If added voters leave c no Bucklin winner, c is no SkS winner either (Theorem 1 (ii), on that election).",
        "proved",
        _refines,
    ),
    Claim(
        "dcav-case-2",
        "After Theorem 6",
        "If c wins Bucklin alone whoever is added, c wins SkS alone too (Theorem 1 (i), on each such election).",
        "proved",
        _keeps_unique,
    ),
)
