"""The reductions, each against its source problem on all small instances. docs/hardness.md has the proofs."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import combinations_with_replacement

from more_itertools import unique_everseen

from sks_search.attacks import partition, permutation_sum, vertex_cover
from sks_search.attacks.solving import solve
from sks_search.ledger.algorithms import remembering
from sks_search.ledger.entry import Verdict
from sks_search.ledger.passage import Bench, Decide
from sks_search.rules import Rule, load_rule
from sks_spec.attacks import Action, Instance, brute_force
from sks_spec.axioms import Winners

Pair = tuple[str, bool, Instance]
"""An instance of the source problem in words, its answer, and what it is reduced to."""


def _answers(rule: Rule, instances: list[Instance], with_z3: bool) -> list[bool]:
    """Z3's action is replayed through the spec."""
    winners = remembering(rule)
    actions = (solve(rule, instance) if with_z3 else _first_action(rule, winners, instance) for instance in instances)
    return [bool(action and one.is_solved_by(rule, action)) for one, action in zip(instances, actions, strict=True)]


def _first_action(rule: Rule, winners: Winners, instance: Instance) -> Action | None:
    """A rule with a mirror is anonymous, so the order of the manipulators makes no difference."""
    if not rule.mirror or instance.problem.means != "manipulation":
        return brute_force(winners, instance)
    actions = unique_everseen(instance.actions(), key=lambda action: tuple(sorted(action.votes)))
    return next((action for action in actions if instance.is_solved_by(winners, action)), None)


def _tested(pairs: Callable[[], Iterable[Pair]], idea: str, which: str, *, with_z3: bool = False) -> Decide:
    def decide(bench: Bench) -> Verdict:
        rule, (sources, expected, instances) = load_rule(bench.rule), zip(*pairs(), strict=True)
        if with_z3 and not rule.mirror:
            return Verdict("not-checked", "These instances are too large for a Python rule.")
        for source, yes, answer in zip(sources, expected, bench.run(_answers, rule, instances, with_z3), strict=True):
            if yes != answer:
                return Verdict("refuted", f"The reduction, not the theorem, fails for {source}.")
        return Verdict(
            "confirmed",
            f"{idea} By {'Z3' if with_z3 else 'brute force'}, the answers agree for {which}: {sum(expected)} times yes "
            f"and {len(expected) - sum(expected)} times no. That is a test; the proof is in docs/hardness.md.",
        )

    return decide


def _partitions(candidates: int, most: int) -> Iterable[Pair]:
    for numbers in (one for k in range(1, most + 1) for one in combinations_with_replacement(range(1, 5), k)):
        yield f"the numbers {list(numbers)}", partition.has_partition(numbers), partition.reduction(numbers, candidates)


def _covers() -> Iterable[Pair]:
    for cover in (cover for vertices in (2, 3, 4) for cover in vertex_cover.every_cover(vertices)):
        for problem, reduction in vertex_cover.REDUCTIONS.items():
            yield f"{problem.upper()}, the edges {list(cover.edges)} and k = {cover.k}", cover.exists, reduction(cover)


def _sums() -> Iterable[Pair]:
    for sums in (sums for q in (2, 3, 4) for sums in permutation_sum.every_list(q)):
        yield f"the sums {list(sums)}", permutation_sum.has_permutations(sums), permutation_sum.reduction(sums)


def ccwm(candidates: int, most: int) -> Decide:
    idea = (
        "The manipulators' weights are the Partition numbers, doubled. The other votes let c win alone only if the "
        "manipulators split their second places evenly between a and b."
    )
    return _tested(partial(_partitions, candidates, most), idea, f"all lists of up to {most} numbers from 1 to 4")


CONTROL = _tested(
    _covers,
    "Vertex Cover reduces to each of the three.",
    "all graphs with an edge and up to 4 vertices, up to their names, with each k below that number",
)
CCM = _tested(
    _sums,
    "Permutation Sum reduces to it: all tie in score, and the sums of positions leave the manipulators no slack.",
    "all lists of 2 to 4 sums",
    with_z3=True,
)
