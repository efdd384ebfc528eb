"""Small instances on which the polynomial algorithms are compared with brute force."""

from collections.abc import Iterator
from itertools import product

from sks_spec.attacks import PROBLEMS, Instance
from sks_spec.election import every_election

SCOPES = {
    "dcwm": "all elections up to (3,4) and (4,2), with manipulators of weight 1, of 2, and (for 3 candidates) of 1 and 2",
    "cm": "all elections up to (3,6) and (4,2)",
    "dcav": "all elections up to (3,3) with all pools of 3 voters, and all of size (4,1) with all pools of 2",
}


def small_instances(problem: str) -> Iterator[Instance]:
    """As `SCOPES` says, in both winner models. The rules are neutral, so the candidate is always a."""
    sizes = {"dcwm": (4, 2), "cm": (6, 2), "dcav": (3, 1)}[problem]
    for m, most in ((2, sizes[0]), (3, sizes[0]), (4, sizes[1])):
        elections = (election for n in range(1, most + 1) for election in every_election(m, n, anonymous=True))
        for election, nonunique in product(elections, (False, True)):
            if problem == "dcav":
                for pool in every_election(m, 2 if m == 4 else 3, anonymous=True):
                    yield Instance(PROBLEMS[problem], election, "a", nonunique, pool=pool.votes)
            else:
                for weights in [(1,), (2,), (1, 2)][: 1 if problem == "cm" else 2 if m == 4 else 3]:
                    yield Instance(PROBLEMS[problem], election, "a", nonunique, weights)
