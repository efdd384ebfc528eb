"""The passages that a solver decides: comparisons of rules, Theorem 2 and the table of properties."""

from dataclasses import replace
from functools import partial

from sks_search.ledger.deciding import solved
from sks_search.ledger.entry import Verdict
from sks_search.ledger.passage import Bench, Passage
from sks_search.rules.paper_table import PAPER_TABLE

_keeps_unique = partial(solved, "keeps-unique-winner", against="bucklin")
_refines = partial(solved, "refines", against="bucklin")


def _reverse_sometimes_fails(bench: Bench) -> Verdict:
    premise = _keeps_unique(bench)
    if premise.status != "proved":
        return Verdict("unknown" if premise.status == "unknown" else "not-checked", "Theorem 1 (i) was not proved.")
    finding = (
        "No such instance exists. If added voters keep c from winning SkS alone, then by Theorem 1 (i), proved here, "
        "they keep c from winning Bucklin alone. The two directions seem to have been exchanged."
    )
    return replace(premise, status="refuted", finding=finding)


def _cell(rule: str, axiom: str, holds: bool) -> Passage:
    prefix, where, name = (
        ("theorem-2", "Theorem 2 and Table 3", "SkS") if rule == "sks" else ("bucklin", "Table 3", "Bucklin")
    )
    statement = f"{name} {'satisfies' if holds else 'violates'} the axiom {axiom}."
    theorem = f"{rule}_{axiom}.{rule}_{'' if holds else 'violates_'}{axiom}".replace("-", "_")
    return Passage(
        f"{prefix}-{axiom}", where, statement, "proved", partial(solved, axiom, rule=rule, holds=holds), theorem=theorem
    )


COMPARISONS = (
    Passage(
        "overview-rule-file",
        "Section 3, overview of the stages",
        "The overview, as the rule file sks-file, has the winners of Definition 1.",
        "proved",
        partial(solved, "same-winners", against="sks-file"),
        theorem="Paper.definition_1",
    ),
    Passage(
        "theorem-1-i",
        "Theorem 1 (i)",
        "A unique Bucklin winner is the unique SkS winner.",
        "proved",
        _keeps_unique,
        theorem="Paper.theorem_1_i",
    ),
    Passage(
        "theorem-1-ii",
        "Theorem 1 (ii)",
        "Every SkS winner is a Bucklin winner.",
        "proved",
        _refines,
        theorem="Paper.theorem_1_ii",
    ),
)

PROPERTIES = tuple(_cell(rule, axiom, holds) for rule, row in PAPER_TABLE.items() for axiom, holds in row.items())

DCAV_CASES = (
    Passage(
        "dcav-reverse",
        "Before Theorem 6",
        "Some yes-instance of SkS-DCAV is a no-instance of Bucklin-DCAV, in the unique-winner model.",
        "refuted",
        _reverse_sometimes_fails,
        ("theorem-6",),
    ),
    Passage(
        "dcav-case-1",
        "After Theorem 6",
        "If added voters leave c no Bucklin winner, c is no SkS winner either (Theorem 1 (ii), on that election).",
        "proved",
        _refines,
    ),
    Passage(
        "dcav-case-2",
        "After Theorem 6",
        "If c wins Bucklin alone whoever is added, c wins SkS alone too (Theorem 1 (i), on each such election).",
        "proved",
        _keeps_unique,
    ),
)
