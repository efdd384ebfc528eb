"""The polynomial algorithms, against the spec's brute force."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import permutations, product

from sks_search.attacks import polynomial
from sks_search.ledger.entry import Verdict
from sks_search.ledger.passage import Bench, Decide
from sks_search.rules import Rule, load_rule
from sks_search.sizes import Scope
from sks_spec import Candidate, Election
from sks_spec.attacks import PROBLEMS, Action, Instance, brute_force
from sks_spec.axioms import Winners
from sks_spec.axioms.electorate_changes import ballot_counts
from sks_spec.election import every_election, letters

Algorithm = Callable[[Rule, Instance], Action | None]


def _instances(problem: str, scope: Scope) -> Iterator[Instance]:
    """The candidate is a, and the rule treats its rivals alike."""
    coalitions = [(1,)] if problem == "cm" else [(1,), (2,), (1, 1), (1, 2)]
    for m, n in product(range(2, int(scope.candidates) + 1), range(1, int(scope.voters) + 1)):
        for election in _up_to_renaming(m, n):
            attack = partial(Instance, PROBLEMS[problem], election, "a")
            if problem == "dcav":
                yield from (attack(pool=pool.votes) for pool in every_election(m, 2, anonymous=True))
            else:
                yield from (attack(weights=weights) for weights in coalitions)


def _up_to_renaming(m: int, n: int) -> Iterator[Election]:
    """Each multiset of ballots once, up to the names of all but a."""
    first, *others = letters(m)
    namings = [dict(zip(letters(m), (first, *order), strict=True)) for order in permutations(others)]
    for election in every_election(m, n, anonymous=True):
        if all(
            election.ballots <= tuple(sorted(tuple(names[c] for c in b) for b in election.ballots)) for names in namings
        ):
            yield election


def _disagreement(rule: Rule, algorithm: Algorithm, problem: str, scope: Scope) -> tuple[Instance | None, int]:
    """The first instance on which the algorithm is wrong, if any; and how many there are."""
    instances, winners = list(_instances(problem, scope)), remembering(rule)
    for instance in instances:
        found, best = algorithm(rule, instance), brute_force(winners, instance)
        if not (found.cost == best.cost and instance.is_solved_by(winners, found) if found and best else found == best):
            return instance, len(instances)
    return None, len(instances)


def remembering(rule: Rule) -> Winners:
    """A rule with a mirror is anonymous, so it need count each multiset of ballots only once."""
    known: dict[object, frozenset[Candidate]] = {}

    def winners(election: Election) -> frozenset[Candidate]:
        if (key := (election.candidates, frozenset(ballot_counts(election).items()))) not in known:
            known[key] = rule(election)
        return known[key]

    return winners if rule.mirror else rule


def _tested(problem: str, algorithm: Algorithm, scope: Scope, idea: str) -> Decide:
    def decide(bench: Bench) -> Verdict:
        wrong, tried = bench.run(_disagreement, load_rule(bench.rule), algorithm, problem, scope)
        if wrong:
            return Verdict("not-checked", f"The algorithm disagrees with brute force on {wrong}.", scope)
        finding = (
            f"This agrees with brute force on all {tried} instances, up to the rivals' names: a test, not a proof."
        )
        return Verdict("confirmed", f"{idea} {finding}", scope)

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
