"""Attacks at real sizes, and the growth of the polynomial algorithms."""

import random
from functools import partial
from typing import Any

from measuring import report, timed

from sks_search import attack, load_rule, tally
from sks_search.attacks import polynomial
from sks_spec import Election
from sks_spec.attacks import PROBLEMS, Instance
from sks_spec.election import letters

chance = random.Random(1)


def drawn(m: int, n: int, heaviest: int = 1) -> Election:
    ballots = [chance.sample(letters(m), m) for _ in range(n)]
    return Election.of(*ballots, weights=[chance.randint(1, heaviest) for _ in ballots])


def by_z3(title: str, problem: str, election: Election, **options: Any) -> tuple[str, bool]:
    """Help the last and the third, or stop the winner."""
    order = list(tally(election).places)
    targets = [order[-1], order[2]] if PROBLEMS[problem].constructive else order[:1]
    runs = [timed(partial(attack, problem, election, c, engine="z3", timeout=60, **options)) for c in targets]
    text = ", ".join(f"{seconds:.1f} s ({answer.possible})" for seconds, answer in runs)
    return f"{problem}, {title}: {text}", all(seconds < 20 and answer.possible is not None for seconds, answer in runs)


def growth(problem: str, size: int) -> float:
    """`size` candidates where the answer is no; or, for dcav, as many random voters in the election and the pool."""
    if problem == "dcav":
        election = drawn(6, size)
        instance = Instance(PROBLEMS[problem], election, tally(election).winners[0], True, pool=drawn(6, size).votes)
    else:
        election = Election.of(letters(size), weights=[10])
        instance = Instance(PROBLEMS[problem], election, "b" if problem == "cm" else "a", weights=(1,))
    algorithm = {"cm": polynomial.single_manipulation, "dcwm": polynomial.destructive_manipulation}.get(
        problem, polynomial.destructive_adding
    )
    return min(timed(partial(algorithm, load_rule("sks"), instance))[0] for _ in range(3))


if __name__ == "__main__":
    weights, pool = [chance.randint(1, 20) for _ in range(30)], drawn(6, 1000)
    lines = [by_z3("6 candidates, 30 weights", p, drawn(6, 40, 400), weights=weights) for p in ("ccwm", "dcwm")]
    lines += [by_z3("a pool of 1,000", p, drawn(6, 200, 5), pool=pool) for p in ("ccav", "dcav")]
    lines += [by_z3("20 candidates, 9 voters", p, drawn(20, 9)) for p in ("ccdc", "dcdc")]
    ratios = {problem: growth(problem, 100) / growth(problem, 10) for problem in ("cm", "dcwm", "dcav")}
    report(*lines, *((f"{p} at ten times the size: {ratio:.0f}x", ratio < 10**4) for p, ratio in ratios.items()))
