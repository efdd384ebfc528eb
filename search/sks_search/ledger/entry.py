"""What the ledger holds."""

from dataclasses import dataclass
from typing import Literal

from sks_search.sizes import Scope
from sks_search.verdicts.results import Counterexample

Status = Literal["proved", "confirmed", "refuted", "misprint", "not-checked", "unknown"]


@dataclass(frozen=True)
class Verdict:
    """What one run found out about a passage."""

    status: Status
    finding: str
    scope: Scope | None = None
    witnesses: tuple[Counterexample, ...] = ()


@dataclass(frozen=True)
class Entry:
    """`status` was computed in this run; `recorded` is the one expected, and never `unknown`.

    `theorem` is its proof in proofs_checked/coq, as module.name.
    """

    id: str
    where: str
    statement: str
    status: Status
    recorded: Status
    scope: Scope | None
    finding: str
    witnesses: tuple[Counterexample, ...]
    theorem: str | None = None
