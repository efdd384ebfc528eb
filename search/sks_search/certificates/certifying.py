"""Writing the certificates of results."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from sks_search.certificates.certificate import Certificate
from sks_search.certificates.folder import write_certificates
from sks_search.certificates.rechecking import Recheck, recheck
from sks_search.engines.frontier import Effort, Progress
from sks_search.proving import establish
from sks_search.results import Result
from sks_search.workers import Workers, hired
from sks_spec.axioms import Reading


def certify(
    results: Iterable[Result],
    folder: str | Path,
    *,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Recheck:
    """Write the results' certificates, with those of the axioms they are derived from, and recheck them."""
    certificates: dict[str, Certificate] = {}
    with hired(jobs) as workers:
        for certificate in map(Certificate.of, results):
            certificates[certificate.name] = certificate
            for name in certificate.proof.derived_from:
                question = replace(certificate.question, name=name, reading=Reading())
                premise = Certificate.of(establish(question, "all", Effort(workers, progress=progress)))
                certificates[premise.name] = premise
        write_certificates(Path(folder), certificates.values())
        return recheck(folder, only=certificates, jobs=workers, progress=progress)
