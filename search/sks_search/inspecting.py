"""Does this very election show a paradox? Every single change to it that the axiom speaks of is tried."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from sks_search.engines.engine import replay
from sks_search.engines.enumeration import REACH
from sks_search.engines.instances import first_violation
from sks_search.engines.solving import canonical_witness
from sks_search.errors import GaveUp
from sks_search.mirror.axioms import BY_CONSTRUCTION, violation_query
from sks_search.mirror.pinned import PinnedScene
from sks_search.mirror.rules import Step
from sks_search.proofs import methods
from sks_search.question import Question, ask
from sks_search.results import Counterexample, Holds, Proof, Result, Unknown, Violated
from sks_search.rules import RuleLike
from sks_search.sizes import MAX_CANDIDATES, Band, Scope
from sks_search.smt.z3_solver import Solver
from sks_search.workers import Deadline, Workers, hired
from sks_spec import Election, InputError, Ranking
from sks_spec.axioms import ExistenceAxiom, Moves, SetPreference, Witness
from sks_spec.axioms.electorate_changes import ballot_counts, split
from sks_spec.axioms.voters import each_voter, replaced

# These have m! or 2^n instances, so Z3 goes through them where there is a mirror.
_FALSE_BALLOTS = ("strategy-proofness", "strong-monotonicity")
_SPLITS = ("consistency", "reinforcement")


def check_election(
    axiom: str,
    election: Election,
    rule: RuleLike = "sks",
    *,
    against: RuleLike | None = None,
    unique_winners: bool = False,
    set_preference: SetPreference | None = None,
    reach: int = REACH,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
) -> Result:
    """Look for a violation of `axiom` that starts from `election`; for consistency, one that splits it."""
    deadline = Deadline.after(timeout)
    question = ask(axiom, rule, against, unique_winners, set_preference)
    m, n = scope = len(election.candidates), election.voters
    if isinstance(question.axiom, ExistenceAxiom):
        raise InputError(f"{axiom} is about all elections of a size, so no one election shows it; drop --election")
    if n == 0:
        raise InputError("the election has no voters")
    if m > MAX_CANDIDATES:
        raise InputError(f"the election has {m} candidates; axioms are checked with at most {MAX_CANDIDATES}")
    size = Scope(*scope)
    if question.mirrored and axiom in BY_CONSTRUCTION:
        return Holds(size, methods.by_construction(axiom), question=question, election=election)
    try:
        with hired(jobs) as workers:
            found = workers.run(deadline, _inspect, question, election, reach)
    except GaveUp as error:
        return Unknown((Band(m, n, n),), size, question=question, reason=str(error), election=election)
    if found:
        return Violated((found,), size, question=question, election=election)
    solved = question.mirrored and axiom in _FALSE_BALLOTS + _SPLITS
    argument = "Each single change that the axiom speaks of was tried. This says nothing about other elections."
    return Holds(
        size, Proof("search" if solved else "enumeration", size, argument), question=question, election=election
    )


def _inspect(question: Question, election: Election, reach: int) -> Counterexample | None:
    step = question.rule.mirror
    if step and question.name in _FALSE_BALLOTS + _SPLITS:
        solved = _splits if question.name in _SPLITS else _false_ballots
        witness = next(solved(question, step, election), None)
    else:
        instances = question.axiom.instances(election, Moves(anonymous=question.mirrored, far=True))
        witness = first_violation(question, islice(instances, reach))
        if witness is None and next(instances, None):
            raise GaveUp(f"there are more than {reach:,} changes to try; raise --reach")
    return replay(question, witness) if witness else None


def _solve(question: Question, step: Step, election: Election, names: Ranking) -> Witness | None:
    # Under unique winners the encodings let many voters act at once. Here one does, and ties are still left out.
    scene = PinnedScene(step, election, names, replace(question.reading, unique_winners=False))
    query = violation_query(scene, question.name, unique_winners=question.reading.unique_winners)
    solver = Solver(query)
    return canonical_witness(question, scene, solver, names) if solver.solve() else None


def _false_ballots(question: Question, step: Step, election: Election) -> Iterator[Witness]:
    for before, index in each_voter(election, Moves(anonymous=True)):
        vote = before.votes[index]
        if solved := _solve(question, step, election, vote.ranking):
            yield before, replaced(before, index, vote._replace(ranking=solved[1].votes[-1].ranking))


def _splits(question: Question, step: Step, election: Election) -> Iterator[Witness]:
    names = election.candidates
    for c in range(len(names) if election.voters > 1 else 0):  # the encoding's common winner is candidate 0
        if solved := _solve(question, step, election, names[c:] + names[:c]):
            yield split(election, ballot_counts(solved[1]))
