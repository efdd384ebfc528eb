"""Theorem 1 (iii) and (iv). Each construction is recomputed for small parameters, and its steps are proved for all."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from sks_search.ledger import facts
from sks_search.ledger.deciding import by_induction
from sks_search.ledger.entry import Verdict
from sks_search.ledger.examples import Pairs, names_of, row_of
from sks_search.ledger.passage import Bench, Decide, Passage, recomputed
from sks_search.mirror.rules import Marks, qualifies
from sks_search.rules import load_rule
from sks_search.sizes import EVERY_SIZE
from sks_search.smt.script import Query, Script
from sks_search.smt.terms import Bool, Int, and_, between, equal, implies, ite, not_, or_, total
from sks_search.smt.z3_solver import is_satisfiable
from sks_spec import Election, StageRule, bucklin, majority_threshold, sum_pos
from sks_spec.election import letters

_NO_PROOF = Verdict("not-checked", "For this rule, the proof does not go through.")


def _cycles(bench: Bench) -> Verdict:
    pairs: Pairs = {}
    for k in range(1, 13):
        names = letters(k)
        e = Election.of(*(names[i:] + names[:i] for i in range(k)))
        stages = range(1, k + 1)
        pairs |= {
            f"the number of winners for k = {k}": ((k, k), (len(bench.count(e).winners), len(bucklin(e).winners))),
            f"the stage for k = {k}": ((k + 1) // 2 if k % 2 else k // 2 + 1, len(bucklin(e).stages)),
            f"the sums for k = {k}": (
                [[sum(range(i + 1))] * k for i in stages],
                [row_of(sum_pos, e, i) for i in stages],
            ),
        }
    return recomputed(pairs, "For k = 1 to 12 the winners, the stage and the sums are as stated.")


def _wide_gaps(_: Bench) -> Verdict:
    pairs: Pairs = {}
    for i, n in ((i, n) for i in range(3, 9) for n in range(6)):
        c, d = [f"c{j}" for j in range(2 * n)], [f"d{j}" for j in range(n + 2)]
        tops = (["a", *c[:n], "b"], ["b", *c[n:], "a"], d)
        field = ["a", "b", *c, *d]
        for turn in range(len(field)):
            ballots = (top + [x for x in field[turn:] + field[:turn] if x not in top] for top in tops)
            e = Election.of(*ballots, weights=[i - 1, 1, i - 1])
            outcome = bucklin(e)
            pairs[f"(threshold, winners, stage, sums) for i = {i}, n = {n}, remainder {turn}"] = (
                (i, "ab", n + 2, [i - 1 + n + 2, 1 + (i - 1) * (n + 2)]),
                (majority_threshold(e), names_of(outcome.winners), len(outcome.stages), row_of(sum_pos, e, n + 2)[:2]),
            )
    finding = (
        "For i = 3 to 8 and n = 0 to 5, with the remainder of the votes in each rotation, the threshold, the winners, "
        "the stage and both sums are as stated. The sums differ by (i - 2)(n + 1)."
    )
    return recomputed(pairs, finding)


def cycle_stage(rule: StageRule) -> Query:
    """In stage j, each of the k candidates has the score j, and the sum 1 + ... + j."""
    script = Script("QF_NIA")
    k, stated, j, sum_of_places = map(script.declare, ("k", "stated", "j", "sum_pos"))
    script.assume(between(1, j, k), equal(2 * sum_of_places, j * (j + 1)))
    script.assume(or_(equal(2 * stated, k + 1), equal(2 * stated, k + 2)))
    return script.query(not_(equal(qualifies(rule, Marks(j, sum_of_places, j, k, k)), j >= stated)))


def gap(rule: StageRule) -> Query:
    """Each candidate is its places on the three kinds of ballot. x is any but a and b, so it is shown on just one."""
    script = Script("QF_NIA")
    i, n, j, below_a, below_b, *x = map(script.declare, ("i", "n", "j", "a3", "b3", "x1", "x2", "x3"))
    script.assume(i >= 3, n >= 0, between(1, j, n + 2), below_a > n + 2, below_b > n + 2, *(place >= 1 for place in x))
    script.assume(total(ite(place <= n + 2, 1, 0) for place in x) <= 1)

    def marks(*places: Int) -> Marks:
        votes = [(ite(place <= j, weight, 0), place) for weight, place in zip((i - 1, 1, i - 1), places, strict=True)]
        return Marks(total(w for w, _ in votes), total(w * place for w, place in votes), j, 2 * i - 1, 3 * n + 4)

    a, b, last = marks(1, n + 2, below_a), marks(n + 2, 1, below_b), equal(j, n + 2)
    stage: Bool = and_(
        equal(qualifies(rule, a), last), equal(qualifies(rule, b), last), not_(qualifies(rule, marks(*x)))
    )
    sums = and_(equal(a.sum_pos, i - 1 + n + 2), equal(b.sum_pos - a.sum_pos, (i - 2) * (n + 1)))
    return script.query(not_(and_(stage, implies(last, and_(equal(a.score, i), equal(b.score, i), sums)))))


def _holds(query: Query) -> bool:
    return not is_satisfiable(query)


def _arithmetic(query: Callable[[StageRule], Query], finding: str, *rules: str) -> Decide:
    def decide(bench: Bench) -> Verdict:
        forms = [load_rule(bench.rule if rule == "sks" else rule).form for rule in rules]
        proved = all(form and bench.run(_holds, query(form)) for form in forms)
        return Verdict("proved", finding, EVERY_SIZE) if proved else _NO_PROOF

    return decide


_cycle_stage = _arithmetic(
    cycle_stage,
    "Each candidate has each place once, so the score j in stage j. Z3 shows the rest for all k.",
    "sks",
    "bucklin",
)
_gap = _arithmetic(gap, "Z3 shows it for all i and n, and any remainder of the votes.", "bucklin")


def _cycle_ties(bench: Bench) -> Verdict:
    ours, theirs = (by_induction(bench, (facts.EQUAL_ROWS,), rule) for rule in ("sks", "bucklin"))
    return (theirs and ours) or _NO_PROOF


def _for_all(small: Decide, step: Decide, conclusion: str, bench: Bench) -> Verdict:
    found = small(bench)
    if found.status != "confirmed" or step(bench).status != "proved":
        return found
    return replace(found, status="proved", finding=f"{found.finding} {conclusion}", scope=EVERY_SIZE)


CONSTRUCTIONS = (
    Passage(
        "theorem-1-iii",
        "Theorem 1 (iii)",
        "k cyclic votes give both rules the same k winners.",
        "proved",
        partial(_for_all, _cycles, _cycle_ties, "For every k, all have the same scores; see theorem-1-iii-ties."),
    ),
    Passage(
        "theorem-1-iii-stage",
        "Proof of Theorem 1 (iii)",
        "All reach a majority in stage (k + 1)/2 for odd k, and in stage k/2 + 1 for even k.",
        "proved",
        _cycle_stage,
    ),
    Passage(
        "theorem-1-iii-ties",
        "Proof of Theorem 1 (iii)",
        "If all candidates tie in every stage, they all win, under both rules.",
        "proved",
        _cycle_ties,
    ),
    Passage(
        "theorem-1-iv",
        "Theorem 1 (iv)",
        "The construction sets two Bucklin winners' sums arbitrarily far apart, whatever the remainder of the votes.",
        "proved",
        partial(_for_all, _wide_gaps, _gap, "For all i and n, see theorem-1-iv-sums."),
    ),
    Passage(
        "theorem-1-iv-sums",
        "Proof of Theorem 1 (iv)",
        "Nobody has a majority before stage n + 2. There just a and b have one, with the score i and the stated sums.",
        "proved",
        _gap,
    ),
)
