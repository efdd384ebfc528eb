"""What the paper says about the course of a count: remarks, the overview, and Lemma 1."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from sks_search.ledger import facts
from sks_search.ledger.deciding import Step, by_induction, solved
from sks_search.ledger.entry import Verdict
from sks_search.ledger.passage import Bench, Case, Passage, sometimes
from sks_search.sizes import Scope
from sks_spec import Election, assume, bucklin, note, score, sum_pos
from sks_spec.axioms import Winners
from sks_spec.outcome import Procedure
from sks_spec.scores import argmax, argmin, with_majority


def _bucklin_remarks(election: Election) -> bool:
    outcome, m = bucklin(election), len(election.candidates)
    stage, winners = len(outcome.stages), len(outcome.winners)
    return winners > 0 and (stage > 1 or winners == 1) and (stage < m or winners == m)


def _overview(rule: Winners, election: Election) -> bool:
    running, m = frozenset(election.candidates), len(election.candidates)
    for i in range(1, m + 1):
        if qualified := with_majority(election, running, i):
            highest = argmax(qualified, partial(score, election, stage=i))
            lowest = argmin(highest, partial(sum_pos, election, stage=i))
            running = highest if i == m and len(lowest) > 1 else lowest
    return running == rule(election)


def _overview_agrees(bench: Bench) -> Verdict:
    proved = by_induction(bench, (facts.WITH_MAJORITY, facts.ONLY_SCORES))
    if not proved or solved("same-winners", bench, against="sks-file").status != "proved":
        return Step(_overview)(bench)
    rest = (
        "But for its last stage, the overview is the rule file sks-file (overview-rule-file). With 2 candidates, a tie "
        "for the lowest sum is all of C*. With more, somebody is in the top m - 1 of at least (m - 1)/m of the votes, "
        "so the last stage is not the first with a majority. All scores in it are equal, so it parts nobody."
    )
    return replace(proved, finding=f"{proved.finding} {rest}")


def _excluded_but_better(count: Procedure, e: Election) -> Iterator[Case]:
    for stage in count(e).stages[:-1]:
        i = stage.number
        for c in sorted(stage.shortlists[0] - stage.remaining) if stage.shortlists else ():
            if all(score(e, c, i + 1) > score(e, d, i + 1) for d in stage.remaining):
                yield Case(f"{c} is excluded by its sum in stage {i}, and outscores all who remain in stage {i + 1}.")


def _lemma(election: Election, count: Procedure, *, unique: bool, reached: bool) -> bool:
    outcome, m, applies = count(election), len(election.candidates), False
    assume((len(outcome.winners) == 1) == unique)
    for i in range(1, m):
        tied = argmax(frozenset(election.candidates), partial(score, election, stage=i))
        if (
            len(tied) < 2
            or not with_majority(election, tied, i)
            or argmin(tied, partial(sum_pos, election, stage=i)) != tied
        ):
            continue
        if reached and not any(stage.number == i and stage.remaining == tied for stage in outcome.stages):
            continue
        rows = {c: [score(election, c, j) for j in range(i + 1, m + 1)] for c in election.candidates}
        if unique:
            follows = any(x > y for c in outcome.winners for d in tied for x, y in zip(rows[c], rows[d], strict=True))
        else:
            follows = any(c != d and rows[c] == rows[d] for c in tied for d in tied)
        if not follows:
            note(f"The conditions are met in stage {i}, but the conclusion fails.")
            return False
        applies = True
    assume(applies)
    return True


def _only_scores_decide_later(election: Election, count: Procedure) -> bool:
    later = [stage for stage in count(election).stages if stage.shortlists][1:]
    assume(later)
    return all(stage.shortlists[0] == stage.remaining for stage in later)


_LEMMA = "After a tie for the highest score and in the sum, with a majority, in a stage i"
_FIRST = "a unique winner outscores one of the tied in a later stage"

REMARKS = (
    Passage(
        "bucklin-remarks",
        "After the definition of Bucklin",
        "Somebody wins Bucklin; a winner in stage 1 is unique; if the last stage is reached, all win.",
        "proved",
        Step(_bucklin_remarks, (facts.FIRST_AND_LAST, facts.WITH_MAJORITY), "bucklin"),
    ),
    Passage(
        "overview",
        "Section 3, overview of the stages",
        "The overview, whose last stage returns C* and not only those with the lowest sum, agrees with Definition 1.",
        "proved",
        _overview_agrees,
    ),
    Passage(
        "exclusion-footnote",
        "Footnote to the overview",
        "A candidate excluded by the sum of positions may outscore all who remain in the next stage.",
        "proved",
        sometimes(_excluded_but_better, Scope(4, 5)),
    ),
)

LEMMA = (
    Passage(
        "lemma-1-i",
        "Lemma 1 (i)",
        f"{_LEMMA} that SkS leaves with just those candidates, {_FIRST}.",
        "proved",
        Step(partial(_lemma, unique=True, reached=True), (facts.AHEAD_BY_SCORE,)),
    ),
    Passage(
        "lemma-1-ii",
        "Lemma 1 (ii)",
        f"{_LEMMA} that SkS leaves with just those candidates, two tie in every later score if nobody wins alone.",
        "proved",
        Step(partial(_lemma, unique=False, reached=True), (facts.LEVEL_BY_SCORE,)),
    ),
    Passage(
        "lemma-1-literal",
        "Lemma 1 (i), by its formulas alone",
        f"{_LEMMA} before the last, whether or not SkS reaches it, {_FIRST}.",
        "refuted",
        Step(partial(_lemma, unique=True, reached=False)),
        ("lemma-1-i",),
    ),
    Passage(
        "lemma-1-gloss",
        "Before Lemma 1, and its proof",
        "After the first stage with a majority, only scores separate those who remain.",
        "proved",
        Step(_only_scores_decide_later, (facts.WITH_MAJORITY, facts.ONLY_SCORES)),
    ),
)
