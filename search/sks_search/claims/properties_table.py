"""The paper's table of properties, as printed: these are claims, never results."""

_SKS = {
    "condorcet": False,
    "majority": True,
    "monotonicity": True,
    "positive-responsiveness": True,
    "strong-monotonicity": False,
    "iia": False,
    "independence-of-clones": False,
    "consistency": False,
    "participation": False,
    "nondictatorship": True,
    "citizens-sovereignty": True,
    "resoluteness": False,
    "strategy-proofness": False,
}

PAPER_TABLE: dict[str, dict[str, bool]] = {"sks": _SKS, "bucklin": _SKS | {"positive-responsiveness": False}}
