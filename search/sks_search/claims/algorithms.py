"""The polynomial algorithms and the reductions, against the spec's brute force."""

from collections.abc import Callable, Iterator
from itertools import combinations_with_replacement, permutations

from sks_search.attacks import polynomial
from sks_search.attacks.partition import has_partition, reduction
from sks_search.claims.claim import OUT_OF_TIME, Bench, Decide
from sks_search.claims.entry import Verdict
from sks_search.rules import Rule, load_rule
from sks_search.sizes import Scope
from sks_spec import Vote
from sks_spec.attacks import PROBLEMS, Action, Instance, brute_force
from sks_spec.election import every_election, letters


def _instances(problem: str, scope: Scope) -> Iterator[Instance]:
    """Every renaming of an election is among them, so the candidate may be a."""
    for m in range(2, int(scope.candidates) + 1):
        pools = list(combinations_with_replacement(map(Vote, permutations(letters(m))), 2))
        for election in (e for n in range(1, int(scope.voters) + 1) for e in every_election(m, n, anonymous=True)):
            if problem == "dcav":
                yield from (Instance(PROBLEMS[problem], election, "a", pool=pool) for pool in pools)
            else:
                coalitions = [(1,)] if problem == "cm" else [(1,), (2,), (1, 1), (1, 2)]
                yield from (Instance(PROBLEMS[problem], election, "a", weights=weights) for weights in coalitions)


def _tested(problem: str, algorithm: Callable[[Rule, Instance], Action | None], scope: Scope, idea: str) -> Decide:
    def decide(bench: Bench) -> Verdict:
        rule, instances = load_rule(bench.rule), list(_instances(problem, scope))
        for instance in instances:
            if bench.deadline.passed:
                return OUT_OF_TIME
            found, best = algorithm(rule, instance), brute_force(rule, instance)
            right = found.cost == best.cost and instance.is_solved_by(rule, found) if found and best else found == best
            if not right:
                return Verdict("not-checked", f"The algorithm disagrees with brute force on {instance}.", scope)
        finding = f"{idea} This agrees with brute force on all {len(instances)} instances: a test, not a proof."
        return Verdict("confirmed", finding, scope)

    return decide


def reduction_tested(candidates: int, most: int) -> Decide:
    """Compare with Partition on all lists of up to `most` small numbers."""

    def decide(bench: Bench) -> Verdict:
        rule = load_rule(bench.rule)
        lists = [numbers for k in range(1, most + 1) for numbers in combinations_with_replacement(range(1, 5), k)]
        for numbers in lists:
            if bench.deadline.passed:
                return OUT_OF_TIME
            if has_partition(numbers) != (brute_force(rule, reduction(numbers, candidates)) is not None):
                return Verdict("refuted", f"The reduction, not the theorem, fails for the numbers {list(numbers)}.")
        finding = (
            "The manipulators' weights are the Partition numbers, doubled. The other votes let c win alone only if the "
            "manipulators split their second places evenly between a and b. This agrees with Partition on all "
            f"{len(lists)} lists of up to {most} numbers from 1 to 4: a test of a reduction, not a proof."
        )
        return Verdict("confirmed", finding)

    return decide


CM = _tested(
    "cm",
    polynomial.single_manipulation,
    Scope(4, 3),
    "Put c first, and the rivals in the order of the earliest place at which each still loses to c.",
)
DCWM = _tested(
    "dcwm",
    polynomial.destructive_manipulation,
    Scope(3, 4),
    "For each rival, all manipulators put it first and c last. Their weights here are (1), (2), (1,1) or (1,2).",
)
DCAV = _tested(
    "dcav",
    polynomial.destructive_adding,
    Scope(3, 4),
    "For each rival and stage, try how many voters to add of each class of the pool. Pools here have two voters.",
)
