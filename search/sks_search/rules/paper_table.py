"""The paper's table of properties: what it says of each rule. These are claims, never results."""

from sks_spec.axioms import PAPER_AXIOMS

_BOTH = {"majority", "monotonicity", "nondictatorship", "citizens-sovereignty"}
_SATISFIED = {"sks": _BOTH | {"positive-responsiveness"}, "bucklin": _BOTH}

PAPER_TABLE = {rule: {axiom: axiom in ticked for axiom in PAPER_AXIOMS} for rule, ticked in _SATISFIED.items()}
