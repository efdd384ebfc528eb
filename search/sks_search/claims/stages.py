"""What the paper says about the course of a count: remarks, the overview, and Lemma 1."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from sks_search.claims.claim import Case, Claim, never, sometimes
from sks_search.sizes import Scope
from sks_spec import Election, bucklin, score, sum_pos
from sks_spec.outcome import Procedure
from sks_spec.scores import argmax, argmin, with_majority


def _bucklin_remarks(_: Procedure, e: Election) -> Iterator[Case]:
    outcome = bucklin(e)
    stage, winners = len(outcome.stages), len(outcome.winners)
    if not winners or (stage == 1 and winners > 1) or (stage == len(e.candidates) != winners):
        yield Case(f"Bucklin ends in stage {stage} with {winners} winners.")


def _overview_differs(count: Procedure, e: Election) -> Iterator[Case]:
    running, m = frozenset(e.candidates), len(e.candidates)
    for i in range(1, m + 1):
        if qualified := with_majority(e, running, i):
            highest = argmax(qualified, partial(score, e, stage=i))
            lowest = argmin(highest, partial(sum_pos, e, stage=i))
            running = highest if i == m and len(lowest) > 1 else lowest
    if running != count(e).winners:
        yield Case(f"The overview elects {', '.join(sorted(running))}.")


def _excluded_but_better(count: Procedure, e: Election) -> Iterator[Case]:
    for stage in count(e).stages[:-1]:
        i = stage.number
        for c in sorted(stage.shortlists[0] - stage.remaining) if stage.shortlists else ():
            if all(score(e, c, i + 1) > score(e, d, i + 1) for d in stage.remaining):
                yield Case(f"{c} is excluded by its sum in stage {i}, and outscores all who remain in stage {i + 1}.")


def _lemma_fails(count: Procedure, e: Election, *, unique: bool, reached: bool) -> Iterator[Case]:
    field, m = frozenset(e.candidates), len(e.candidates)
    for i in range(1, m):
        tied = argmax(field, partial(score, e, stage=i))
        if len(tied) < 2 or not with_majority(e, tied, i) or len({sum_pos(e, c, i) for c in tied}) > 1:
            continue
        outcome = count(e)
        left = {stage.number: stage.remaining for stage in outcome.stages}
        if (len(outcome.winners) == 1) != unique or (reached and left.get(i) != tied):
            continue
        later = range(i + 1, m + 1)
        if unique:
            met = any(score(e, c, j) > score(e, d, j) for c in outcome.winners for d in tied for j in later)
        else:
            met = any(all(score(e, c, j) == score(e, d, j) for j in later) for c, d in combinations(tied, 2))
        if not met:
            yield Case(f"{', '.join(sorted(tied))} meet the conditions in stage {i}, but the conclusion fails.")


def _sum_decides_again(count: Procedure, e: Election) -> Iterator[Case]:
    for stage in [stage for stage in count(e).stages if stage.shortlists][1:]:
        if stage.shortlists[0] != stage.remaining:
            yield Case(f"The sum of positions separates candidates in stage {stage.number}.")


_LEMMA = "After a tie for the highest score and in the sum, with a majority, in a stage i"
_FIRST = "a unique winner outscores one of the tied in a later stage"

REMARKS = (
    Claim(
        "bucklin-remarks",
        "After the definition of Bucklin",
        "Somebody wins Bucklin; a winner in stage 1 is unique; if the last stage is reached, all win.",
        "confirmed",
        never(_bucklin_remarks),
    ),
    Claim(
        "overview",
        "Section 3, overview of the stages",
        "The overview, whose last stage returns C* and not only those with the lowest sum, agrees with Definition 1.",
        "confirmed",
        never(_overview_differs),
    ),
    Claim(
        "exclusion-footnote",
        "Footnote to the overview",
        "A candidate excluded by the sum of positions may outscore all who remain in the next stage.",
        "confirmed",
        sometimes(_excluded_but_better, Scope(4, 5)),
    ),
)

LEMMA = (
    Claim(
        "lemma-1-i",
        "Lemma 1 (i)",
        f"{_LEMMA} that SkS leaves with just those candidates, {_FIRST}.",
        "confirmed",
        never(partial(_lemma_fails, unique=True, reached=True), Scope(4, 5)),
    ),
    Claim(
        "lemma-1-ii",
        "Lemma 1 (ii)",
        f"{_LEMMA} that SkS leaves with just those candidates, two tie in every later score if nobody wins alone.",
        "confirmed",
        never(partial(_lemma_fails, unique=False, reached=True), Scope(4, 5)),
    ),
    Claim(
        "lemma-1-literal",
        "Lemma 1 (i), by its formulas alone",
        f"{_LEMMA} before the last, whether or not SkS reaches it, {_FIRST}.",
        "refuted",
        never(partial(_lemma_fails, unique=True, reached=False)),
        ("lemma-1-i",),
    ),
    Claim(
        "lemma-1-gloss",
        "Before Lemma 1, and its proof",
        "After the first stage with a majority, only scores separate those who remain.",
        "confirmed",
        never(_sum_decides_again),
    ),
)
