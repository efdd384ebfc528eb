"""Writing the certificates of results."""

from collections.abc import Iterable
from pathlib import Path

from sks_search.certificates.certificate import Certificate
from sks_search.certificates.folder import write_certificates
from sks_search.certificates.rechecking import Recheck, recheck
from sks_search.engines.effort import Effort, Progress
from sks_search.questions.prove import establish
from sks_search.verdicts.results import Result
from sks_search.workers import NEVER, Deadline, Workers, hired


def certify(
    results: Iterable[Result],
    folder: str | Path,
    *,
    deadline: Deadline = NEVER,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Recheck:
    """Write the results' certificates, with those of the axioms they are derived from, and recheck them until the
    `deadline`."""
    certificates: list[Certificate] = []
    with hired(jobs) as workers:
        for certificate in map(Certificate.of, results):
            premises = (
                establish(premise, certificate.proof.scope.candidates, Effort(workers, progress=progress))
                for premise in certificate.premises()
            )
            certificates += (certificate, *map(Certificate.of, premises))
        write_certificates(Path(folder), certificates)
        names, rules = {c.name for c in certificates}, [rule for c in certificates for rule in c.question.rules]
        claims = [c.question.claim for c in certificates if c.question.claim]
        return recheck(
            folder, only=names, rules=rules, claims=claims, deadline=deadline, jobs=workers, progress=progress
        )
