"""Writing the certificates of results."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from sks_search.certificates.certificate import Certificate
from sks_search.certificates.folder import write_certificates
from sks_search.certificates.rechecking import Recheck, recheck
from sks_search.engines.effort import Effort, Progress
from sks_search.questions.prove import establish
from sks_search.verdicts.results import Result
from sks_search.workers import NEVER, Deadline, Workers, hired

_FEW_MINUTES = 180.0


def certify(
    results: Iterable[Result],
    folder: str | Path,
    *,
    deadline: Deadline = NEVER,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Recheck:
    """Write the results' certificates, with those of the axioms they are derived from, and recheck them until the
    `deadline`.

    One that rests on free counts of pairs or on clauses is written only if cvc5 confirms it within three minutes.
    """
    certificates: list[Certificate] = []
    with hired(jobs) as workers:
        for certificate in map(Certificate.of, results):
            premises = (
                establish(premise, certificate.proof.scope.candidates, Effort(workers, progress=progress))
                for premise in certificate.premises()
            )
            certificates += (certificate, *map(Certificate.of, premises))
        names, rules = {c.name for c in certificates}, [rule for c in certificates for rule in c.question.rules]
        claims = [c.question.claim for c in certificates if c.question.claim]
        rechecked = partial(recheck, only=names, rules=rules, claims=claims, jobs=workers, progress=progress)
        if not any(certificate.proof.ways for certificate in certificates):
            write_certificates(Path(folder), certificates)
            return rechecked(folder, deadline=deadline)
        with TemporaryDirectory() as trial:
            deadline = deadline.within(_FEW_MINUTES)
            write_certificates(Path(trial), certificates)
            outcome = rechecked(trial, deadline=deadline)
        withheld = tuple(c.name for c in certificates if c.name in outcome.undecided and (c.proof.ways or c.premises()))
        if kept := [certificate for certificate in certificates if certificate.name not in withheld]:
            write_certificates(Path(folder), kept)
        return replace(outcome, withheld=withheld)
