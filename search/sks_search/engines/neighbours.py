"""The sizes just above a minimal one, which need not have a violation themselves."""

from itertools import islice
from random import Random

from sks_search.engines.remembering import first_violation
from sks_search.engines.solving import Solving
from sks_search.sizes import Band, Size
from sks_search.statements import statement_of
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample
from sks_spec import Election, Vote

_ELECTIONS, _INSTANCES = 60, 1000


def sizes_above(question: Question, found: Counterexample, most_voters: int) -> dict[Size, bool]:
    """For one and two voters more than `found` has, whether there is a witness. The rule has a mirror."""
    (m, n), sizes = found.size, {}
    for size in (Size(m, voters) for voters in (n + 1, n + 2) if voters <= most_voters):
        sizes[size] = _grows(question, found.elections[0], size.voters - n) or (
            Solving(canonical=False).witness(question, Band(m, size.voters, size.voters)) is not None
        )
    return sizes


def _grows(question: Question, election: Election, more: int) -> bool:
    """Whether a few random ballots more give a witness. That is often so, and the spec is then quicker than Z3."""
    chance, names = Random(0), election.candidates
    added = (tuple(Vote(tuple(chance.sample(names, len(names)))) for _ in range(more)) for _ in range(_ELECTIONS))
    larger = (election.with_votes(election.votes + votes) for votes in added)
    instances = (
        witness for grown in larger for witness in question.axiom.instances(grown, statement_of(question).moves)
    )
    return first_violation(question, islice(instances, _INSTANCES)) is not None
