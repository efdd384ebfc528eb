"""The steps of the proof of Theorem 1 (i) and (ii), which are all about stage i*."""

from sks_search.ledger import facts
from sks_search.ledger.deciding import Step
from sks_search.ledger.passage import Passage
from sks_spec import Candidate, Election, assume, majority_threshold, score
from sks_spec.axioms import Winners
from sks_spec.outcome import Procedure


def stages_of(election: Election) -> range:
    return range(1, len(election.candidates) + 1)


def majority_stage(election: Election, c: Candidate) -> int:
    """The paper's i*_c."""
    return next(i for i in stages_of(election) if score(election, c, i) >= majority_threshold(election))


def first_stage(election: Election) -> int:
    """The paper's i*."""
    return min(majority_stage(election, c) for c in election.candidates)


def _nobody_leaves_early(election: Election, count: Procedure) -> bool:
    first, stages = first_stage(election), count(election).stages
    return all(len(stage.remaining) == len(election.candidates) for stage in stages if stage.number < first)


def _winner_has_a_majority(rule: Winners, election: Election, c: Candidate) -> bool:
    assume(c in rule(election))
    return majority_stage(election, c) == first_stage(election)


def _winner_is_not_outscored(rule: Winners, election: Election, c: Candidate, d: Candidate) -> bool:
    assume(c in rule(election))
    return score(election, c, first_stage(election)) >= score(election, d, first_stage(election))


def _winner_outscores_loser(rule: Winners, election: Election, c: Candidate, d: Candidate) -> bool:
    assume(rule(election) & {c, d} == {c} != {d})
    first = first_stage(election)
    return majority_stage(election, c) == first and score(election, c, first) > score(election, d, first)


_FIRST, _SECOND = "Proof of Theorem 1 (i)", "Proof of Theorem 1 (ii)"
_OUTSCORES = Step(_winner_outscores_loser, (facts.WITH_MAJORITY, facts.AHEAD_AT_ONCE), "bucklin")

STEPS = (
    Passage(
        "theorem-1-i-lead",
        _FIRST,
        "In stage i*, a unique Bucklin winner has a majority, and a higher score than every other candidate.",
        "proved",
        _OUTSCORES,
        ("theorem-1-i",),
    ),
    Passage(
        "theorem-1-i-stage",
        _FIRST,
        "SkS comes to stage i* as Bucklin does, with every candidate.",
        "proved",
        Step(_nobody_leaves_early, (facts.NOT_BEFORE,)),
        ("theorem-1-i",),
    ),
    Passage(
        "theorem-1-ii-majority",
        _SECOND,
        "Every SkS winner has a majority in stage i*.",
        "proved",
        Step(_winner_has_a_majority, (facts.WITH_MAJORITY,)),
        ("theorem-1-ii",),
    ),
    Passage(
        "theorem-1-ii-loser",
        _SECOND,
        "In stage i*, every Bucklin winner has a majority, and a higher score than any candidate who is none.",
        "proved",
        _OUTSCORES,
        ("theorem-1-ii",),
    ),
    Passage(
        "theorem-1-ii-highest",
        _SECOND,
        "Every SkS winner has the highest score in stage i*.",
        "proved",
        Step(_winner_is_not_outscored, (facts.WITH_HIGHEST_SCORE,)),
        ("theorem-1-ii",),
    ),
)
