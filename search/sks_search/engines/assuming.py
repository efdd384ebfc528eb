"""A spot check of the symmetries that a user has vouched for."""

from random import Random

from sks_search.engines.remembering import require_steady
from sks_search.rules import Rule
from sks_search.statements.samples import samples
from sks_search.verdicts.question import Question
from sks_spec import InputError
from sks_spec.axioms import AXIOMS, Witness
from sks_spec.axioms.arguments import written
from sks_spec.axioms.symmetries import renamed
from sks_spec.election import letters


def spot_check(question: Question, candidates: int, voters: int) -> None:
    """On random elections of each number of candidates: a random order of the voters, and a random renaming."""
    chance = Random(0)
    for election in (
        one for m in range(2, candidates + 1) for one in samples(letters(m), voters, odd_panels=question.odd_only)
    ):
        election, names = election.spelled_out(), election.candidates
        changes = {
            "anonymous": ("anonymity", election.with_votes(chance.sample(election.votes, len(election.votes)))),
            "neutral": (
                "neutrality",
                renamed(election, dict(zip(names, chance.sample(names, len(names)), strict=True))),
            ),
        }
        for rule in question.rules:
            for word in rule.assumed:
                axiom, changed = changes[word]
                if axiom != question.name and (why := _violation(axiom, rule, (election, changed))):
                    require_steady(rule, election)
                    change = f"{written(election)} becomes {written(changed)}"
                    raise InputError(f"{rule.name} is not {word}: {change}. {why} Drop --assume {word}.")


def _violation(axiom: str, rule: Rule, witness: Witness) -> str | None:
    try:
        return AXIOMS[axiom].violation(rule, witness)
    except InputError:  # the function fails here, and the search will have a smaller election for that
        return None
