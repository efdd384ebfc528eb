"""The development beside a folder's certificates. Like them it is built anew and compared, and then checked."""

from itertools import zip_longest
from pathlib import Path

from sks_search.certificates.folder import MAX_BYTES, read_manifest
from sks_search.certificates.rebuilding import RuleNeeded, rebuild
from sks_search.certificates.rechecking import Recheck
from sks_search.coq import kernel
from sks_search.coq.sources import declaration_at, development, files_of
from sks_search.engines.effort import Progress
from sks_search.errors import GaveUp, Refused
from sks_search.files import read_bytes, write_all
from sks_search.workers import Deadline, Workers
from sks_spec import InputError

FOLDER = "coq"


def write_development(root: Path) -> None:
    write_all({root / FOLDER / name: text for name, text in files_of(_development(root)).items()})


def require_development(root: Path) -> None:
    if not kernel.is_installed():
        raise InputError(kernel.MISSING)
    if not (root / FOLDER).is_dir():
        raise InputError(f"{root} has no folder {FOLDER}; `sks certify` writes one. Give a single file to coqc")


def recheck_coq(
    folder: str | Path = "proofs_checked",
    *,
    timeout: float = 600,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> Recheck:
    """Each file is under its path within the folder. `timeout` is for each run of coqc or coqchk."""
    require_development(root := Path(folder))
    Deadline.after(timeout)
    try:
        modules = _development(root)
    except InputError as error:
        return Recheck({}, {FOLDER: str(error)})
    files = files_of(modules)
    strangers = {path.relative_to(root / FOLDER).as_posix() for path in (root / FOLDER).rglob("*.v")} - set(files)
    edits = {name: _edit(root / FOLDER / name, text) for name, text in files.items()}
    edits |= dict.fromkeys(sorted(strangers), "it is no part of the development, so nothing checks it")
    if failed := {f"{FOLDER}/{name}": why for name, why in edits.items() if why}:
        return Recheck({}, failed)
    with Workers(jobs) as workers:
        found = kernel.objections(modules, timeout, workers.jobs, progress or (lambda doing: None), recheck=True)
    paths = {name: f"{FOLDER}/{name}.v" for name in modules}
    return Recheck(
        {} if found else {paths[name]: text.partition("\n")[0].strip("(*) ") for name, text in modules.items()},
        {paths[name]: objection.reason for name, objection in found.items()},
        undecided=tuple(paths[name] for name, objection in found.items() if objection.undecided),
    )


def _development(root: Path) -> dict[str, str]:
    certificates = []
    for entry in read_manifest(root):
        try:
            certificates.append(rebuild(entry))
        except (RuleNeeded, ValueError, GaveUp, Refused):
            continue  # it is about a user's function, or the recheck of the certificates reports it
    return development(certificates)


def _edit(path: Path, expected: str) -> str | None:
    try:
        found = read_bytes(path, MAX_BYTES).decode(errors="replace")
    except InputError as error:
        return str(error)
    for line, (ours, theirs) in enumerate(zip_longest(expected.split("\n"), found.split("\n")), 1):
        if ours != theirs:
            return f"{declaration_at(found, line)} is edited: line {line} reads {(theirs or '')[:120]!r}"
    return None
