"""A frontier, with lineups in place of the search where voters are few and candidates many."""

from dataclasses import replace

from sks_search.proofs.closing import (
    FULLY_SEARCHED,
    MAX_LINEUP_VOTERS,
    fewest_voters,
    find_lineups,
    is_closed,
    lineup_voters,
    lineups_apply,
)
from sks_search.search.concluding import proof_of, result_of
from sks_search.search.survey import Survey
from sks_search.sizes import EVERY_SIZE, MAX_CANDIDATES, Scope, at_most, counted
from sks_search.verdicts.results import Result, Violated, is_settled

_FURTHER = 3  # a lineup's violation need not be a real one; how many numbers of candidates to search for one that is


def search(survey: Survey, candidates: int, rows_up_to: int = 0, *, with_lineups: bool = True) -> Result:
    """Find the frontier. Two rows have shown that up to `rows_up_to` candidates there is no violation."""
    lineups: tuple[Scope, ...] = ()
    if with_lineups and candidates > FULLY_SEARCHED and lineups_apply(survey.question):
        survey.over(range(rows_up_to + 1, FULLY_SEARCHED + 1))
        found = survey.chart.frontier()
        voters = found[-1].size.voters - 1 if found else survey.voters
        if found or not at_most(MAX_LINEUP_VOTERS + 1, voters):  # else the search must take on more voters anyway
            lineups = find_lineups(survey.question, voters, survey.effort)
    return _result(survey, candidates, rows_up_to, lineups)


def complete(survey: Survey, result: Violated, rows_up_to: int) -> Violated:
    """Widen a frontier for all numbers of voters to all sizes; or as far as can be, with a note on what stopped it."""
    question, searched = survey.question, int(result.scope.candidates)
    if question.about.extent or not result.proof:
        return result
    fewer = result.frontier[-1].size.voters - 1
    lineups = find_lineups(question, fewer, survey.effort)
    n = fewest_voters(question, lineups, "all")
    if n <= lineup_voters(fewer) and lineups_apply(question):
        covered = max([searched, *(int(most) for most, _ in lineups if most != "all")])
        further = _result(survey, min(covered + _FURTHER, MAX_CANDIDATES), rows_up_to, lineups)
        if isinstance(further, Violated) and further.open_sizes:
            survey.effort.unfinished.extend(further.notes)
            further = _result(survey, further.open_sizes[0].candidates - 1, rows_up_to, lineups)
        if isinstance(further, Violated) and is_settled(further) and further.scope.covers(result.scope):
            result = further
    if result.proof and is_closed(question, lineups, result.frontier):
        needed = tuple(scope for scope in lineups if int(scope.voters) < result.frontier[-1].size.voters)
        proof = proof_of(survey, EVERY_SIZE, rows_up_to, needed)
        return replace(result, scope=EVERY_SIZE, proof=proof)
    if not question.mirrored:
        why = f"a Python {'claim' if question.claim else 'rule'} is compiled for one number of candidates at a time"
    elif not lineups_apply(question):
        why = "a proof for all numbers of candidates needs a rule that orders them pairwise"
    elif n > lineup_voters(fewer):
        why = f"a proof for all numbers of candidates takes at most {MAX_LINEUP_VOTERS} voters"
    else:
        why = f"for {counted(n, 'voter')} and more candidates, no proof and no counterexample was found"
    return replace(result, notes=(*result.notes, why))


def _result(survey: Survey, candidates: int, rows_up_to: int, lineups: tuple[Scope, ...]) -> Result:
    def fewest(m: int) -> int:
        return fewest_voters(survey.question, lineups if m > FULLY_SEARCHED else (), m)

    survey.over(range(rows_up_to + 1, candidates + 1), fewest)
    return result_of(survey, rows_up_to, lineups)
