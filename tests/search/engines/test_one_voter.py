from itertools import product
from random import Random

import pytest

from sks_search.engines import one_voter
from sks_search.engines.remembering import Remembering
from sks_search.statements import statement_of
from sks_search.verdicts.question import ask
from sks_spec.axioms import AXIOMS, Moves
from sks_spec.election import every_election, letters


@pytest.mark.slow
@pytest.mark.parametrize(("anonymous", "preference"), list(product((False, True), (None, "pessimist"))))
@pytest.mark.parametrize("axiom", [name for name, axiom in AXIOMS.items() if axiom.by_one_voter])
def test_the_quick_way_finds_just_the_specs_violations(axiom, anonymous, preference):
    def arbitrary(election):
        chance = Random(repr(sorted(election.ballots) if anonymous else election.ballots))
        return chance.sample(election.candidates, chance.choice((1, 1, 2)))

    question = ask(axiom, arbitrary, set_preference=preference if AXIOMS[axiom].compares_outcomes else None)
    moves, remembering = Moves(anonymous), Remembering(question, any_order=anonymous)
    profiles = remembering.memories[0].among(letters(3))
    quick = list(one_voter.violations(remembering.statement, profiles, 3, moves, neutral=False))
    instances = (
        x for start in every_election(3, 3, anonymous=anonymous) for x in statement_of(question).instances(start, moves)
    )
    assert quick == [x for x in instances if question.axiom.violation(question.rule, x, question.reading)] != []
