"""The search against two baselines, and the runs that users wait for."""

import resource
from functools import partial
from itertools import islice
from math import comb, factorial

from measuring import report, timed
from pref_voting.axioms import monotonicity
from pref_voting.other_methods import bucklin

from sks_search import Workers, check, prove
from sks_search.errors import GaveUp
from sks_search.mirror.field import FiniteField, Members
from sks_search.mirror.rules import Marks, Standing, sks_step
from sks_search.pref_voting_bridge import to_profile
from sks_search.smt.script import Script
from sks_search.smt.terms import Int, and_, apply, between, equal, ite, not_, total
from sks_search.smt.z3_solver import Solver
from sks_search.workers import Deadline
from sks_spec.axioms import PAPER_AXIOMS
from sks_spec.election import every_election


def textbook(m: int, n: int, fix_names: bool) -> bool:
    """Positive responsiveness with an integer for each voter and candidate: some voter raises some candidate.

    With `fix_names` it borrows our symmetry breaking: voter 0 raises candidate 0.
    """
    script = Script()
    old: list[list[Int]] = [[script.declare(f"p{v}_{c}") for c in range(m)] for v in range(n)]
    for ballot in old:
        script.assume(apply("distinct", *ballot), *(between(1, place, m) for place in ballot))
    voter, raised = (0, 0) if fix_names else (script.declare("voter"), script.declare("raised"))
    place = total(ite(and_(equal(voter, v), equal(raised, c)), old[v][c], 0) for v in range(n) for c in range(m))
    place = script.define("place", "Int", place)
    script.assume(place > 1)
    new = [
        [ite(equal(voter, v), ite(equal(p, place), p - 1, ite(equal(p, place - 1), p + 1, p)), p) for p in ballot]
        for v, ballot in enumerate(old)
    ]
    field = FiniteField(script, m)

    def winners(ballots: list[list[Int]], tag: str) -> Members[int]:
        standing: Standing[int] = Standing(lambda c: True, False)
        for j in range(1, m + 1):
            scores = [total(ite(b[c] <= j, 1, 0) for b in ballots) for c in range(m)]
            marks = [Marks(scores[c], total(ite(b[c] <= j, b[c], 0) for b in ballots), j, n, m) for c in range(m)]
            standing = sks_step(field, standing, marks.__getitem__, f"{tag}{j}")
        return standing.running

    before, after = winners(old, "old"), winners(new, "new")
    return Solver(
        script.query(field.some(lambda c: and_(equal(raised, c), before(c), not_(field.alone(after, c)))))
    ).solve()


def main(workers: Workers) -> None:
    table, _ = timed(lambda: [check(a, rule, jobs=workers) for rule in ("sks", "bucklin") for a in PAPER_AXIOMS])
    variant, _ = timed(
        lambda: [check(a, "keep-score-ties", max_candidates=5, max_voters=9, jobs=workers) for a in PAPER_AXIOMS]
    )
    ours, held = timed(lambda: check("monotonicity", "bucklin", max_candidates=4, max_voters=6, jobs=workers))
    profiles = sum(comb(factorial(m) + n - 1, n) for m in range(2, 5) for n in range(1, 7))
    sample = list(map(to_profile, islice(every_election(4, 6, anonymous=True), 0, None, 200)))
    monotonicity.has_violation(sample[0], bucklin)  # compiles
    each = timed(lambda: [monotonicity.has_violation(p, bucklin, one_rank_monotonicity=True) for p in sample])[0] / len(
        sample
    )
    quick, responsive = timed(lambda: check("positive-responsiveness", max_candidates=4, max_voters=5, jobs=workers))
    try:
        slow, bound = timed(lambda: workers.run(Deadline.after(20), textbook, 4, 5, False))[0], ""
    except GaveUp:
        slow, bound = 20, "over "
    tuned, _ = timed(lambda: workers.run(Deadline(), textbook, 4, 5, True))
    axioms = ("majority", "pareto", "monotonicity", "positive-responsiveness")
    proofs = [timed(partial(prove, axiom, jobs=workers))[0] for axiom in axioms]
    growth = {m: timed(partial(prove, axioms[-1], candidates=m, induction=False, jobs=workers))[0] for m in (8, 16, 32)}
    workers.__exit__()
    largest = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    report(
        (f"13 axioms, two rules, (6,15): {table:.1f} s", table <= 60),
        (f"largest worker: {largest:.0f} MB", 3 * largest < 1024),
        (f"13 axioms, a variant, (5,9): {variant:.1f} s", variant <= 20),
        (
            f"Bucklin's monotonicity, (4,6): {ours:.2f} s; "
            f"pref_voting {1000 * each:.2f} ms a profile: {profiles * each / ours:.0f}x",
            held.verdict == "holds" and profiles * each >= 100 * ours,
        ),
        (
            f"positive responsiveness, (4,5): {quick:.2f} s; textbook {bound}{slow:.1f} s: {bound}{slow / quick:.0f}x"
            f" ({tuned / quick:.0f}x if it fixes names as we do)",
            responsive.verdict == "holds" and slow >= 100 * quick,
        ),
        (f"all-size proofs: {min(proofs):.2f} to {max(proofs):.2f} s", max(proofs) <= 1.5),
        (
            "two rows, all m up to " + ", ".join(f"{m}: {t:.1f} s" for m, t in growth.items()),
            growth[32] < 100 * growth[16],
        ),
    )


if __name__ == "__main__":
    with Workers(2) as shared:
        main(shared)
