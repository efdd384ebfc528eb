"""One result as a self-contained file."""

import re
from dataclasses import replace
from pathlib import Path

from sks_search.coq import kernel
from sks_search.coq.modules import modules_of
from sks_search.coq.sources import self_contained
from sks_search.engines.effort import Effort, Progress
from sks_search.files import write_text
from sks_search.questions.prove import establish
from sks_search.search.pacing import PATIENCE
from sks_search.verdicts.results import Holds, Result, counterexamples
from sks_search.workers import NEVER, Deadline, Workers, hired
from sks_spec import InputError

_TIME_LIMIT = 300
_LATE = "time ran out before Coq had checked the theorem"


def require_name(path: Path) -> None:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*\.v", path.name):
        raise InputError(f"{path}: coqc takes a name of letters, digits and _, with a letter first, that ends in .v")


def coq_text(result: Result, *, jobs: int | Workers | None = None, deadline: Deadline = NEVER) -> str:
    """`InputError` says why a result has no theorem."""
    question, proof = result.question, result.proof if isinstance(result, Holds) else None
    if result.election or not (proof or counterexamples(result)):
        raise InputError(f"{question.title} is not decided for whole sizes, so there is no theorem")
    modules = modules_of(question, proof, counterexamples(result))
    if proof and proof.derived_from and question.name == "citizens-sovereignty":
        with hired(jobs) as workers:
            premise = establish(
                replace(question, name=proof.derived_from[0]), "all", Effort(workers, deadline, patience=PATIENCE)
            )
        if deadline.passed:
            raise TimeoutError(_LATE)
        modules = modules_of(premise.question, premise.proof if isinstance(premise, Holds) else None, ()) | modules
    return self_contained(modules)


def write_coq(
    result: Result,
    file: str | Path,
    *,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> bool:
    """Whether Coq is installed, and so has checked the file. If it does not accept it, nothing is written; nor if the
    `timeout` passes first, which raises `TimeoutError`."""
    require_name(path := Path(file))
    deadline = NEVER if timeout is None else NEVER.within(timeout)
    text, checked = coq_text(result, jobs=jobs, deadline=deadline), kernel.is_installed()
    limit = max(0, min(_TIME_LIMIT, deadline.left))
    found = kernel.objections({path.stem: text}, limit, 1, progress or (lambda doing: None)) if checked else {}
    for objection in found.values():
        if objection.undecided and deadline.passed:
            raise TimeoutError(_LATE)
        raise InputError(f"{result.question.title} is beyond what the Coq library can prove: {objection.reason}")
    write_text(path, text)
    return checked
