from contextlib import suppress

import pytest

from sks_search.errors import GaveUp
from sks_search.proofs import chain
from sks_search.proofs.induction import Stages
from sks_search.verdicts.question import ask


@pytest.mark.parametrize("invariant", ["false", "(= stage 0)", "true"], ids=["start", "step", "end"])
def test_an_invariant_that_fails_one_of_its_checks_is_no_proof(monkeypatch, invariant):
    question = ask("majority", "sks")
    assert chain.checked_invariant(question)
    monkeypatch.setattr(Stages, "find_invariant", lambda self: invariant)
    with pytest.raises(GaveUp, match="fails its check"):
        chain.checked_invariant(question)


def test_a_false_claim_gets_no_invariant_even_if_spacer_offers_one():
    """That of z3-solver 5.5 does here, though there is a violation at (4,3)."""
    with suppress(GaveUp):
        assert chain.checked_invariant(ask("positive-responsiveness", "stop-at-tie")) is None
