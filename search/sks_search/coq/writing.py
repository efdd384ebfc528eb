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
from sks_search.workers import Workers, hired
from sks_spec import InputError

_TIME_LIMIT = 300


def require_name(path: Path) -> None:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*\.v", path.name):
        raise InputError(f"{path}: coqc takes a name of letters, digits and _, with a letter first, that ends in .v")
    if path.is_dir() or any(folder.is_file() for folder in path.parents):
        raise InputError(f"{path}: cannot write there, since it is a folder or lies under a file")


def coq_text(result: Result, *, jobs: int | Workers | None = None) -> str:
    """`InputError` says why a result has no theorem."""
    question, proof = result.question, result.proof if isinstance(result, Holds) else None
    if result.election or not (proof or counterexamples(result)):
        raise InputError(f"{question.title} is not decided for whole sizes, so there is no theorem")
    modules = modules_of(question, proof, counterexamples(result))
    if proof and proof.derived_from and question.name == "citizens-sovereignty":
        with hired(jobs) as workers:
            premise = establish(
                replace(question, name=proof.derived_from[0]), "all", Effort(workers, patience=PATIENCE)
            )
        modules = modules_of(premise.question, premise.proof if isinstance(premise, Holds) else None, ()) | modules
    return self_contained(modules)


def write_coq(
    result: Result, file: str | Path, *, jobs: int | Workers | None = None, progress: Progress | None = None
) -> bool:
    """Whether Coq is installed, and so has checked the file. If it does not accept it, nothing is written."""
    require_name(path := Path(file))
    text, checked = coq_text(result, jobs=jobs), kernel.is_installed()
    if checked:
        for objection in kernel.objections(
            {path.stem: text}, _TIME_LIMIT, 1, progress or (lambda doing: None)
        ).values():
            raise InputError(f"{result.question.title} is beyond what the Coq library can prove: {objection.reason}")
    write_text(path, text)
    return checked
