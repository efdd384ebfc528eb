"""From a survey to a result, with lineups in place of the search where voters are few and candidates many."""

from dataclasses import replace
from math import inf

from sks_search.engines.effort import Effort
from sks_search.proofs.closing import (
    FULLY_SEARCHED,
    MAX_LINEUP_VOTERS,
    fewest_voters,
    find_lineups,
    is_closed,
    lineup_voters,
    lineups_apply,
)
from sks_search.search.survey import Stock, Survey
from sks_search.sizes import EVERY_SIZE, MAX_CANDIDATES, AnyBand, Scope, at_most, counted
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Holds, Proof, Result, Unknown, Violated

_FURTHER = 3  # a lineup's violation need not be a real one; how many numbers of candidates to search for one that is


def search(survey: Survey, candidates: int, rows_up_to: int = 0, *, with_lineups: bool = True) -> Result:
    """Find the frontier. Two rows have shown that up to `rows_up_to` candidates there is no violation."""
    lineups: tuple[Scope, ...] = ()
    if with_lineups and candidates > FULLY_SEARCHED:
        found = survey.over(range(rows_up_to + 1, FULLY_SEARCHED + 1)).found
        voters = found[-1].size.voters - 1 if found else survey.voters
        if found or not at_most(MAX_LINEUP_VOTERS + 1, voters):  # else the search must take on more voters anyway
            lineups = find_lineups(survey.question, voters, survey.effort)
    return _result(survey, candidates, rows_up_to, lineups)


def complete(survey: Survey, result: Violated, rows_up_to: int) -> Violated:
    """Widen a frontier for all numbers of voters to all sizes; or as far as can be, with a note on what stopped it."""
    question, searched = survey.question, int(result.scope.candidates)
    if question.about.extent:
        return result
    fewer = result.frontier[-1].size.voters - 1
    lineups = find_lineups(question, fewer, survey.effort)
    n = fewest_voters(question, lineups, "all")
    if n <= lineup_voters(fewer) and lineups_apply(question):
        covered = max([searched, *(int(most) for most, _ in lineups if most != "all")])
        further = _result(survey, min(covered + _FURTHER, MAX_CANDIDATES), rows_up_to, lineups)
        if isinstance(further, Unknown):
            survey.effort.unfinished.append(further.reason)
            further = _result(survey, further.open_sizes[0].candidates - 1, rows_up_to, lineups)
        if isinstance(further, Violated) and further.scope.covers(result.scope):
            result = further
    if is_closed(question, lineups, result.frontier):
        needed = tuple(scope for scope in lineups if int(scope.voters) < result.frontier[-1].size.voters)
        return replace(result, scope=EVERY_SIZE, proof=methods.by_search(EVERY_SIZE, rows_up_to, needed))
    why = f"for {counted(n, 'voter')} and more candidates, no proof and no counterexample was found"
    if not lineups_apply(question):
        why = "a proof for all numbers of candidates needs a rule that orders them pairwise"
    if question.compiled:
        why = f"a Python {'claim' if question.claim else 'rule'} is compiled for one number of candidates at a time"
    elif lineups_apply(question) and n > lineup_voters(fewer):
        why = f"a proof for all numbers of candidates takes at most {MAX_LINEUP_VOTERS} voters"
    return replace(result, notes=(why,))


def _result(survey: Survey, candidates: int, rows_up_to: int, lineups: tuple[Scope, ...]) -> Result:
    question, scope = survey.question, Scope(candidates, survey.voters)
    state = survey.over(
        range(rows_up_to + 1, candidates + 1),
        lambda m: fewest_voters(question, lineups if m > FULLY_SEARCHED else (), m),
    )
    proof = survey.engine.proof(scope, rows_up_to, lineups)
    return concluded(question, survey.effort, state, tuple(state.open_sizes), proof)


def concluded(
    question: Question, effort: Effort, state: Stock, open_sizes: tuple[AnyBand, ...], proof: Proof
) -> Result:
    """`proof` is how the sizes of its scope that are not open were decided."""
    found, scope = tuple(state.found), proof.scope
    # With a compiled rule or in a final, a size that takes too long is beyond reach, not merely late.
    final = (question.compiled or question.about.patience < inf) and not effort.deadline.passed
    gave_up = [why + " (a long --timeout allows more)" * (final and "time" in why) for why in state.gave_up[:1]]
    if (gave_up and not final) or (open_sizes and not found):
        reason = "; ".join(dict.fromkeys(gave_up + state.out_of_reach))
        return Unknown(open_sizes, scope, question=question, reason=reason, found=found)
    if found:
        violated = Violated(found, scope, question=question, open_sizes=open_sizes, notes=tuple(gave_up))
        return violated if open_sizes else replace(violated, proof=proof)
    return Holds(scope, proof, question=question, examples=tuple(state.examples))
