"""The obligations of a frontier: a search for each number of candidates, and a lineup for each small number of
voters, which closes the frontier towards more candidates."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import count

from sks_search.engines.effort import Effort
from sks_search.errors import GaveUp
from sks_search.proofs import chain
from sks_search.proofs.lineup import Lineup
from sks_search.proofs.lineup_axioms import LINEUP_AXIOMS
from sks_search.proofs.obligation import Obligation
from sks_search.proofs.safety import safety_obligations
from sks_search.sizes import MAX_CANDIDATES, Bound, Scope, at_most, below, counted
from sks_search.smt.terms import Term
from sks_search.smt.z3_solver import Solver
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Proof

FULLY_SEARCHED = 6
"""Up to this many candidates, the search is about as quick as a lineup."""

MAX_LINEUP_VOTERS = 8
LINEUP_TIME = 30.0
_QUICK_VOTERS = 4


def lineups_apply(question: Question) -> bool:
    return question.label in LINEUP_AXIOMS and chain.has_duels(question)


def lineup_obligation(question: Question, n: int, candidates: Bound) -> Obligation:
    lineup = Lineup([rule.form for rule in question.rules if rule.form], question.reading, n)
    lineup.script.assume(lineup.m >= question.smallest[0], candidates == "all" or lineup.m <= candidates)
    field = "any number of" if candidates == "all" else f"up to {candidates}"
    shows = f"No violation has {counted(n, 'voter')} and {field} candidates: the named ones cannot make one."
    return Obligation(f"lineup-{n}", shows, lineup.query(LINEUP_AXIOMS[question.name](lineup)))


def fewest_voters(question: Question, lineups: Sequence[Scope], m: Bound) -> int:
    """With m candidates, the fewest voters of an instance that the lineups don't cover."""
    covered = {scope.voters for scope in lineups if scope.covers(Scope(m, scope.voters))}
    return next(n for n in count(question.smallest[1], question.voter_step) if n not in covered)


def is_closed(question: Question, lineups: Sequence[Scope], frontier: Sequence[Counterexample]) -> bool:
    """Whether every violation, however many candidates it has, has no fewer voters than the frontier's last point.

    That leaves nothing out only if a size has no further axis.
    """
    if not frontier or question.about.extent:
        return False
    return fewest_voters(question, lineups, "all") >= frontier[-1].size.voters


def lineup_voters(voters: Bound) -> int:
    """Up to how many of these voters lineups are tried. If they cannot cover all, only the quick ones are."""
    return _QUICK_VOTERS if at_most(MAX_LINEUP_VOTERS + 1, voters) else int(voters)


def find_lineups(question: Question, voters: Bound, effort: Effort) -> tuple[Scope, ...]:
    """A lineup for each number of voters in turn, while that covers more candidates than are searched anyway."""
    lineups: list[Scope] = []
    most: Bound | None = "all"
    numbers = range(question.smallest[1], lineup_voters(voters) + 1, question.voter_step)
    with suppress(GaveUp):
        for n in numbers if lineups_apply(question) else ():
            step = f"the proof for {counted(n, 'voter')} and any number of candidates"
            if not (most := effort.run(step, _reach, question, n, most, not lineups, limit=LINEUP_TIME)):
                break
            lineups.append(Scope(most, n))
    return tuple(lineups)


def _reach(question: Question, n: int, most: Bound, with_order: bool) -> Bound | None:
    """Up to how many candidates, but no more than `most`, a lineup excludes violations with n voters."""
    chain.discharge(chain.order_lemmas(question) if with_order else ())
    solver = Solver(lineup_obligation(question, n, most).query, recycled=True)
    if not solver.solve():
        return most
    (fewest,) = solver.minimise([Term("m")], at_least=FULLY_SEARCHED + 1)  # exact, unless it is that or less
    return fewest - 1 if fewest > FULLY_SEARCHED + 1 else None


def frontier_obligations(question: Question, proof: Proof, frontier: Sequence[Counterexample]) -> Iterator[Obligation]:
    """That no size in the proof's scope, beyond its two rows, has a violation unless it lies above the frontier."""
    if proof.scope.candidates == "all" and not is_closed(question, proof.lineups, frontier):
        raise ValueError("nothing in it covers every number of candidates")
    if proof.lineups and not proof.rows_up_to:
        yield from chain.order_lemmas(question)
    yield from (lineup_obligation(question, int(n), most) for most, n in proof.lineups)
    last = frontier[-1].size.candidates if proof.scope.candidates == "all" else proof.scope.candidates
    if last > MAX_CANDIDATES:
        raise ValueError(f"its search goes beyond {MAX_CANDIDATES} candidates")
    bands = (
        below(band, [found.band for found in frontier])
        for m in range(proof.rows_up_to + 1, last + 1)
        for band in question.bands(m, fewest_voters(question, proof.lineups, m), proof.scope.voters)
    )
    for band in sorted(filter(question.trimmed, bands), key=lambda band: band.dances):
        yield from safety_obligations(question, band, proof.ways)
