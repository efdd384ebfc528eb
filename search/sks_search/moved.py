"""Old module paths and names, which keep working. Nothing in the package uses them."""

import sys
from collections import ChainMap
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "checking": "questions.check search.pacing",
    "comparing": "questions.diff",
    "examining": "questions.examine",
    "inspecting": "questions.check_election",
    "proving": "questions.prove",
    "tallying": "questions.tally",
    "finals": "questions",
    "finals.inspecting": "questions.check_final",
    "finals.sampling": "questions.check_at",
    "finals.searching": "questions.check questions.prove questions.diff",
    "finals.tallying": "questions.tally_final",
    "searching": "search.frontier search.concluding",
    "translating": "search.translation",
    "question": "verdicts.question subjects.final",
    "results": "verdicts.results",
    "witness_json": "verdicts.witness_json",
    "paper_table": "rules.paper_table",
    "engines.frontier": "search.survey search.concluding",
    "engines.instances": "engines.remembering",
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
"""Each with the modules that now hold its names. One that is not listed has followed its package."""

RENAMED = {
    "Claim": "Passage",
    "CLAIMS": "PASSAGES",
    "RowClaim": "RowAxiom",
    "PlaceClaim": "PlaceAxiom",
    "ROW_CLAIMS": "ROW_AXIOMS",
    "FINAL_ROW_CLAIMS": "FINAL_ROW_AXIOMS",
    "LINEUP_CLAIMS": "LINEUP_AXIOMS",
}


def new_homes(module: str) -> list[str]:
    """
    >>> new_homes("sks_search.claims.facts")
    ['sks_search.ledger.facts']
    """
    top, _, path = module.partition(".")
    package, _, name = path.partition(".")
    if top != "sks_search" or not (path in MOVED or package in MOVED):
        return []
    return [f"{top}.{home}" for home in MOVED.get(path, f"{MOVED.get(package)}.{name}").split()]


class _OldPaths:
    """An import hook. An old module is the new one; or, after a split or a renaming, a copy of its names."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        return ModuleSpec(name, self, is_package=True) if new_homes(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        homes = list(map(import_module, new_homes(module.__name__)))
        names = ChainMap(*map(vars, homes))
        renamed = {old: names[new] for old, new in RENAMED.items() if new in names}
        if len(homes) == 1 and not renamed and "__path__" not in names:
            sys.modules[module.__name__] = homes[0]
        else:
            vars(module).update({x: names[x] for x in names if x == "__all__" or not x.startswith("__")} | renamed)


def install() -> None:
    sys.meta_path.append(_OldPaths())
