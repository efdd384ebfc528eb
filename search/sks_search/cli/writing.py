"""The files that a verdict can leave: a certificate, a theorem."""

from pathlib import Path

from sks_search.cli.output import INTERNAL, fail, note, progress
from sks_search.verdicts.results import Result, Unknown


def write_certificate(result: Result, out: Path, jobs: int | None) -> None:
    from sks_search.certificates.certificate import is_certifiable
    from sks_search.certificates.certifying import certify

    if not is_certifiable(result):
        why = "nothing was decided" if isinstance(result, Unknown) else "this result rests on no solver's proof"
        note(f"No certificate was written: {why}.")
        return
    with progress() as tell:
        outcome = certify([result], out, jobs=jobs, progress=tell)
    if outcome.refuted:
        fail(f"internal error, not a result: the recheck rejects {outcome.failed}", INTERNAL)
    for name in outcome.checked:
        note(f"Wrote {name} to {out}; the recheck confirms it.")
    for name, reason in outcome.failed.items():
        note(f"Wrote {name} to {out}, but the recheck did not finish: {reason}")


def write_theorem(result: Result, path: Path, jobs: int | None) -> None:
    from sks_search.coq.kernel import MISSING
    from sks_search.coq.writing import write_coq

    if isinstance(result, Unknown) and not result.found:
        note("No theorem was written: nothing was decided.")
        return
    with progress() as tell:
        checked = write_coq(result, path, jobs=jobs, progress=tell)
    note(f"Wrote {path}; coqc accepts it, with no assumptions." if checked else f"Wrote {path}, unchecked. {MISSING}.")
