"""Old module paths and names, which keep working. Nothing in the package uses them."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "checking": "questions.check",
    "comparing": "questions.diff",
    "examining": "questions.examine",
    "inspecting": "questions.check_election",
    "proving": "questions.prove",
    "tallying": "questions.tally",
    "finals": "questions",
    "finals.inspecting": "questions.check_final",
    "finals.sampling": "questions.check_at",
    "finals.searching": "questions.finals",
    "finals.tallying": "questions.tally_final",
    "searching": "search.frontier",
    "translating": "search.translation",
    "question": "verdicts.question",
    "results": "verdicts.results",
    "witness_json": "verdicts.witness_json",
    "paper_table": "rules.paper_table",
    "engines.frontier": "search.survey",
    "engines.claim_vetting": "statements.claim_vetting",
    "engines.samples": "statements.samples",
    "engines.vetting": "statements.vetting",
    "proofs.methods": "verdicts.methods",
    "proofs.lineup_claims": "proofs.lineup_axioms",
    "proofs.row_claim": "proofs.row_axiom",
    "proofs.row_claims": "proofs.row_axioms",
    "claims": "ledger",
    "claims.claim": "ledger.passage",
    "claims.ledger": "ledger.auditing",
}
"""A module that is not listed has followed its package."""

RENAMED = {
    "Claim": "Passage",
    "CLAIMS": "PASSAGES",
    "RowClaim": "RowAxiom",
    "PlaceClaim": "PlaceAxiom",
    "ROW_CLAIMS": "ROW_AXIOMS",
    "FINAL_ROW_CLAIMS": "FINAL_ROW_AXIOMS",
    "LINEUP_CLAIMS": "LINEUP_AXIOMS",
}


def new_home(module: str) -> str | None:
    """
    >>> new_home("sks_search.claims.facts")
    'sks_search.ledger.facts'
    """
    top, _, path = module.partition(".")
    if top != "sks_search":
        return None
    if path in MOVED:
        return f"{top}.{MOVED[path]}"
    package, _, name = path.partition(".")
    return f"{top}.{MOVED[package]}.{name}" if package in MOVED else None


class _OldPaths:
    """An import hook. The old module is a copy of the new one's names, so that both have the very same classes."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        return ModuleSpec(name, self, is_package=True) if new_home(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        home = vars(import_module(str(new_home(module.__name__))))
        names = {name: value for name, value in home.items() if name == "__all__" or not name.startswith("__")}
        vars(module).update(names, **{old: home[new] for old, new in RENAMED.items() if new in home})


def install() -> None:
    sys.meta_path.append(_OldPaths())
