"""Random search with shrinking, for sizes beyond enumeration. It can find a violation, never exclude one."""

import tempfile
from dataclasses import replace
from itertools import islice

from hypothesis import HealthCheck, Phase, find, settings
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.errors import NoSuchExample

from sks_search.engines.engine import OutOfReach
from sks_search.engines.instances import first_violation
from sks_search.sizes import AnyBand, capped
from sks_search.statements import statement_of
from sks_search.strategies import elections
from sks_search.subjects.dance import DANCE
from sks_search.verdicts.question import Question
from sks_spec import Election, InputError
from sks_spec.axioms import Witness

ELECTIONS = 500
INSTANCES = 200
MAX_VOTERS = 200

_TOO_LARGE = "the open sizes are too large to enumerate"


def sample(question: Question, band: AnyBand) -> OutOfReach:
    if question.about is not DANCE:
        return OutOfReach(_TOO_LARGE)
    axiom, step = question.axiom, question.axiom.voter_step
    moves = replace(statement_of(question).moves, far=True)  # for homogeneity, this doubles the election drawn
    low, high = -(-band.low // step), capped(MAX_VOTERS, band.high) // step
    if low > high:
        return OutOfReach(f"{_TOO_LARGE}, and none was drawn: sampling stops at {MAX_VOTERS} voters")

    def violation(election: Election) -> Witness | None:
        instances = (w for w in islice(axiom.instances(election, moves), INSTANCES) if w[0].voters >= band.low)
        return first_violation(question, instances)

    def shows_something(election: Election) -> bool:
        try:
            return violation(election) is not None
        except InputError:  # shrunk like a violation, and raised again below
            return True

    m = band.candidates
    drawn = elections(min_candidates=m, max_candidates=m, min_voters=low, max_voters=high)
    seeded = settings(
        max_examples=ELECTIONS,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
        phases=(Phase.generate, Phase.shrink),
    )
    with tempfile.TemporaryDirectory() as home:  # else Hypothesis leaves a folder in the user's
        set_hypothesis_home_dir(home)
        try:
            election = find(drawn, shows_something, settings=seeded)
        except NoSuchExample:
            return OutOfReach(f"{_TOO_LARGE}, and sampling found nothing")
    return OutOfReach(_TOO_LARGE, statement_of(question).replay(violation(election) or (election,)))
