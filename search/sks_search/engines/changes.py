"""Every change to a given election that an axiom's reading allows.

Over all elections of a size, single steps suffice, since a chain of them reaches the rest. From one election no
such chain applies: its links start elsewhere. Each function here runs in a worker, and gives up rather than skip.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations, islice, product
from math import factorial, prod

from more_itertools import distinct_permutations, ilen

from sks_search.engines import pinned_solving
from sks_search.engines.remembering import first_violation
from sks_search.errors import GaveUp
from sks_search.sizes import MAX_VOTERS
from sks_search.statements import statement_of
from sks_search.verdicts.question import Question
from sks_spec import Candidate, Election, Vote
from sks_spec.axioms import Moves, Witness
from sks_spec.axioms.ballot_changes import changed_together, raised, reranked
from sks_spec.election import MAX_SPELLED_OUT

FAVOURS = {"monotonicity": raised, "positive-responsiveness": raised, "strong-monotonicity": reranked}
BY_VOTERS = (*FAVOURS, "strategy-proofness", "participation", "place-monotonicity")
_FALSE_BALLOTS = ("strategy-proofness", "strong-monotonicity")
_SPLITS = ("consistency", "reinforcement")


def uses_z3(question: Question) -> bool:
    together = question.name == "participation" and question.reading.unique_winners
    return question.solvable and (together or question.name in (*FAVOURS, *_FALSE_BALLOTS, *_SPLITS))


def by_one(question: Question, election: Election, index: int, reach: int) -> Witness | None:
    """One voter of the vote at `index` acts alone, or the candidate at `index` withdraws."""
    if question.solvable and question.name in _FALSE_BALLOTS:
        return pinned_solving.false_ballot(question, election, index)
    return _first(question, question.axiom.instances(election, Moves(far=True, actor=index)), reach)


def by_abstainers(question: Question, election: Election, index: int, reach: int) -> Witness | None:
    """Several who cast the ballot of the vote at `index` stay away together."""
    ranking = election.votes[index].ranking
    if question.solvable:
        return pinned_solving.joint_abstention(question, election, ranking)
    alike = [i for i, vote in enumerate(election.votes) if vote.ranking == ranking]

    def without(groups: Iterable[tuple[int, ...]]) -> Iterator[Witness]:
        return ((election, election.with_votes(v for i, v in enumerate(election.votes) if i not in g)) for g in groups)

    sizes = range(2, len(alike) + 1)
    if found := _first(question, without(tuple(alike[:size]) for size in sizes), reach):
        return found
    _require(2 ** len(alike), reach)
    return _first(question, without(group for size in sizes for group in combinations(alike, size)), reach)


def by_supporters(question: Question, election: Election, c: Candidate, reach: int) -> Witness | None:
    """Several voters change their ballots at once, in favour of the winner c."""
    solve = question.solvable and not question.condition_only
    if question.name == "strong-monotonicity" and not (solve and pinned_solving.is_small(election)):
        pushes = (_pushed(election, c, d) for d in election.candidates if d != c)
        if found := first_violation(question, pushes):
            return found
    if solve:
        return pinned_solving.joint_change(question, election, c)
    to, ways = FAVOURS[question.name], 1
    for vote in election.votes:
        ways *= (1 + ilen(islice(to(vote.ranking, c), reach))) ** min(vote.weight, reach.bit_length())
        _require(ways, reach)
    if ways == 1:
        return None
    require_single_voters(election)
    return _first(question, changed_together(election.spelled_out(), c, to), reach)


def by_anyone(question: Question, election: Election, reach: int) -> Witness | None:
    """For an axiom that singles nobody out: its plain instances, and then any split, order or renaming."""
    if question.claim:
        moves = replace(statement_of(question).moves, far=True)
        whole = election if question.claim.built_in else _one_by_one(election)
        return _first(question, question.axiom.instances(whole, moves), reach)
    if question.solvable and question.name in _SPLITS:
        return pinned_solving.parts(question, election)
    plain = question.axiom.instances(election, Moves(anonymous=question.solvable, far=True))
    if found := _first(question, plain, reach):
        return found
    if question.name == "neutrality":
        _require(factorial(len(election.candidates)), reach)
        return _first(question, question.axiom.instances(election, Moves(together=True)), reach)
    if question.name == "homogeneity" and not question.solvable:  # its halves are found vote by vote
        require_single_voters(election)
    if question.name in ("anonymity", *_SPLITS):
        require_single_voters(election)
        others = _splits(question, election, reach) if question.name in _SPLITS else _orders(election, reach)
        return _first(question, others, reach)
    return None


def _one_by_one(election: Election) -> Election:
    """A user's claim is about a vote for each voter, and need not heed weights."""
    if election.voters > MAX_VOTERS:
        raise GaveUp(f"a claim gets a vote for each voter, and there are more than {MAX_VOTERS:,}")
    return election.one_by_one()


def require_single_voters(election: Election) -> None:
    if any(vote.weight > 1 for vote in election.spelled_out().votes):
        raise GaveUp(f"with weights and more than {MAX_SPELLED_OUT:,} voters, they cannot be taken one by one")


def _pushed(election: Election, c: Candidate, d: Candidate) -> Witness:
    """A likely witness: everybody moves the rival d as high as it can go without passing c."""

    def pushed(vote: Vote) -> Vote:
        others = [x for x in vote.ranking if x != d]
        at = 0 if vote.prefers(d, c) else vote.position(c)
        return vote._replace(ranking=(*others[:at], d, *others[at:]))

    return election, election.with_votes(map(pushed, election.votes))


def _orders(election: Election, reach: int) -> Iterator[Witness]:
    counts = Counter(election.ballots).values()
    _require(factorial(election.voters) // prod(map(factorial, counts)), reach)
    for order in distinct_permutations(election.ballots):
        yield election, election.with_votes(v._replace(ranking=r) for v, r in zip(election.votes, order, strict=True))


def _splits(question: Question, election: Election, reach: int) -> Iterator[Witness]:
    """A union lists its first part first. It stands for this election if that order leaves the winners alone."""
    _require(2**election.voters, reach)
    winners = question.rule(election)
    for sides in product((0, 1), repeat=election.voters):
        first, second = ([v for v, side in zip(election.votes, sides, strict=True) if side == k] for k in (0, 1))
        if question.rule(whole := election.with_votes(first + second)) == winners:
            yield whole, election.with_votes(first), election.with_votes(second)


def _first(question: Question, instances: Iterator[Witness], reach: int) -> Witness | None:
    found = first_violation(question, islice(instances, reach))
    if found is None and next(instances, None):
        _require(reach + 1, reach)
    return found


def _require(changes: int, reach: int) -> None:
    if changes > reach:
        raise GaveUp(f"there are more than {reach:,} changes to try; raise --reach")
