"""Exact answers from Z3, for any mirrored rule."""

from collections import Counter
from collections.abc import Callable, Sequence

from sks_search.attacks.polynomial import is_sks_or_bucklin
from sks_search.errors import InternalError
from sks_search.mirror.electorates import position_matrix
from sks_search.mirror.field import FiniteField, Members
from sks_search.mirror.rules import winners
from sks_search.rules import Rule
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, between, either, equal, ite, not_, total
from sks_search.smt.z3_solver import Solver
from sks_spec import Vote, score
from sks_spec.attacks import Action, Instance
from sks_spec.axioms.electorate_changes import ballot_counts


def solve(rule: Rule, instance: Instance) -> Action | None:
    if instance.problem.means == "deleting candidates":
        return next(filter(None, (_delete(rule, instance, k) for k in range(instance.limit + 1))), None)
    return _manipulate(rule, instance) if instance.problem.means == "manipulation" else _add(rule, instance)


def _solved(
    script: Script,
    rule: Rule,
    instance: Instance,
    scores: Sequence[Sequence[Int]],
    n: Int,
    running: Members[int] = lambda c: True,
) -> Solver | None:
    if rule.mirror is None:
        raise InternalError(f"{rule.name} has no mirror")
    won, c = (
        winners(script, rule.mirror, scores, n, "count", running),
        instance.election.candidates.index(instance.candidate),
    )
    wins = won(c) if instance.nonunique else FiniteField(script, len(scores)).alone(won, c)
    solver = Solver(script.query(wins if instance.problem.constructive else not_(wins)))
    return solver if solver.solve() else None


def _joined(script: Script, instance: Instance, more: Callable[[int, int], Int], n: Int) -> list[list[Int]]:
    """The election's scores plus `more`."""
    election = instance.election
    inner = range(1, len(election.candidates))
    return [
        [0, *(script.define(f"score{c}_{j}", "Int", score(election, name, j) + more(c, j)) for j in inner), n]
        for c, name in enumerate(election.candidates)
    ]


def _manipulate(rule: Rule, instance: Instance) -> Action | None:
    """Manipulators of equal weight are interchangeable, so they share a position matrix."""
    script, names = Script(), instance.election.candidates
    groups = {w: position_matrix(script, f"weight{w}", len(names), k) for w, k in Counter(instance.weights).items()}
    if is_sks_or_bucklin(rule) and instance.problem.constructive:  # raising the candidate never hurts it
        script.assume(*(equal(g.score(names.index(instance.candidate), 1), g.voters) for g in groups.values()))
    n = instance.election.voters + sum(instance.weights)
    scores = _joined(script, instance, lambda c, j: total(w * group.score(c, j) for w, group in groups.items()), n)
    solver = _solved(script, rule, instance, scores, n)
    if solver is None:
        return None
    cast = {w: [ranking for k, ranking in group.read(solver.value) for _ in range(k)] for w, group in groups.items()}
    return Action(tuple(Vote(tuple(names[c] for c in cast[w].pop()), w) for w in instance.weights))


def _add(rule: Rule, instance: Instance) -> Action | None:
    script, election = Script(), instance.election
    offered = ballot_counts(election.with_votes(instance.pool))
    taken = {ranking: script.declare(f"take{index}") for index, ranking in enumerate(offered)}
    script.assume(*(between(0, taken[ranking], count) for ranking, count in offered.items()))
    added = script.declare("added")
    script.assume(equal(added, total(taken.values())), added <= instance.limit)
    n = election.voters + added
    scores = _joined(
        script, instance, lambda c, j: total(k for r, k in taken.items() if election.candidates[c] in r[:j]), n
    )
    solver = _solved(script, rule, instance, scores, n)
    if solver is None:
        return None
    solver.minimise([added])
    return Action(tuple(Vote(ranking, count) for ranking, k in taken.items() if (count := solver.value(k))))


def _delete(rule: Rule, instance: Instance, deletions: int) -> Action | None:
    """Exactly so many deletions, which fixes m: a rule may read it, and it is the last stage."""
    script, election = Script(), instance.election
    m = len(election.candidates) - deletions
    kept: dict[str, Bool] = {
        name: name == instance.candidate or not deletions or script.declare(f"keep{c}", "Bool")
        for c, name in enumerate(election.candidates)
    }
    script.assume(equal(total(ite(stays, 1, 0) for stays in kept.values()), m))
    marks: dict[str, list[list[Int]]] = {name: [[] for _ in range(m + 1)] for name in kept}
    for v, (ranking, weight) in enumerate(ballot_counts(election).items()):
        fewer: list[Bool] = [j > 0 for j in range(m + 1)]  # fewer than j of those above this one are kept
        for place, name in enumerate(ranking):
            for j in range(1, m + 1):
                marks[name][j].append(ite(fewer[j], weight, 0))
            fewer[1:] = [  # of the first place + 1, at most `deletions` are gone
                j > place + 1 - deletions
                and script.define(f"v{v}_{place}_{j}", "Bool", either(kept[name], fewer[j - 1], fewer[j]))
                for j in range(1, m + 1)
            ]
    scores = [
        [script.define(f"score{c}_{j}", "Int", total(gains)) for j, gains in enumerate(marks[name])]
        for c, name in enumerate(kept)
    ]
    solver = _solved(script, rule, instance, scores, election.voters, list(kept.values()).__getitem__)
    if solver is None:
        return None
    return Action(deleted=tuple(name for name, stays in kept.items() if not solver.value(stays)))
