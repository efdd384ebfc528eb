"""Exact answers from Z3, for any mirrored rule."""

from collections import Counter
from collections.abc import Callable, Sequence

from sks_search.attacks.polynomial import is_sks_or_bucklin
from sks_search.errors import InternalError
from sks_search.mirror.duel import duels_of, is_pairwise
from sks_search.mirror.electorates import position_matrix
from sks_search.mirror.field import FiniteField, Members
from sks_search.mirror.rules import winners
from sks_search.rules import Rule
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, all_of, between, either, equal, implies, ite, not_, total
from sks_search.smt.z3_solver import Solver
from sks_spec import Candidate, Vote, score
from sks_spec.attacks import Action, Instance
from sks_spec.axioms.electorate_changes import ballot_counts

Cell = tuple[Candidate, int]
"""A candidate and a stage, standing for a score."""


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
    wins = _wins(script, rule, instance, scores, n, running)
    solver = Solver(script.query(wins if instance.problem.constructive else not_(wins)))
    return solver if solver.solve() else None


def _wins(
    script: Script, rule: Rule, instance: Instance, scores: Sequence[Sequence[Int]], n: Int, running: Members[int]
) -> Bool:
    """Whether the candidate wins. In a pairwise order that takes only its own duels, not everybody's."""
    if rule.mirror is None or rule.form is None:
        raise InternalError(f"{rule.name} has no mirror")
    c = instance.election.candidates.index(instance.candidate)
    if not is_pairwise(rule.form):
        won = winners(script, rule.mirror, scores, n, "count", running)
        return won(c) if instance.nonunique else FiniteField(script, len(scores)).alone(won, c)
    duels = duels_of(script, rule.form, scores, n, c)
    return all_of(
        implies(running(d), not_(duel.behind) if instance.nonunique else duel.ahead) for d, duel in duels.items()
    )


def _joined(script: Script, instance: Instance, more: Callable[[int, int], Int], n: Int) -> list[list[Int]]:
    """The election's scores plus `more`."""
    election = instance.election
    inner = range(1, len(election.candidates))
    return [
        [0, *(_variable(script, f"score{c}_{j}", score(election, name, j) + more(c, j)) for j in inner), n]
        for c, name in enumerate(election.candidates)
    ]


def _variable(script: Script, name: str, value: Int) -> Int:
    """A long sum as an unknown of its own, so that it isn't copied into every comparison."""
    variable = script.declare(name)
    script.assume(equal(variable, value))
    return variable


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
    """An unknown for each ranking in a large pool is too much for Z3, so only some scores are tied to the pool.

    That allows more than the pool does: a no is final, and the fewest voters is a lower bound. If real ballots
    then succeed with as few, they are optimal. If not, one more score is tied, so this ends at the latest with all.
    """
    election, fewest = instance.election, 0
    tied: list[Cell] = []
    while relaxed := _add_relaxed(rule, instance, tied, fewest):
        action, wanted = relaxed
        if instance.is_solved_by(rule, action):
            return action
        added, outcome = election.with_votes(action.votes), rule.procedure(action.applied_to(election))
        decisive = len(outcome.stages)
        wrong = [
            (c != instance.candidate and c not in outcome.winners, j > decisive, abs(decisive - j), c, j)
            for (c, j), value in wanted.items()
            if score(added, c, j) != value
        ]
        if not wrong:
            raise InternalError(f"the mirror of {rule.name} and its spec disagree on adding {action.votes}")
        tied.append(min(wrong, key=lambda cell: (cell[1], cell[0], cell[2:]))[3:])
        fewest = action.cost
    return None


def _add_relaxed(
    rule: Rule, instance: Instance, tied: list[Cell], fewest: int
) -> tuple[Action, dict[Cell, int]] | None:
    """The scores that the fewest added voters should have, and ballots that are right in the `tied` ones."""
    script, names, pool = Script(), instance.election.candidates, instance.election.with_votes(instance.pool)
    classes: dict[tuple[bool, ...], list[Vote]] = {}
    for ranking, count in ballot_counts(pool).items():
        classes.setdefault(tuple(c in ranking[:j] for c, j in tied), []).append(Vote(ranking, count))
    taken = {kind: script.declare(f"take{index}") for index, kind in enumerate(classes)}
    script.assume(*(between(0, taken[kind], sum(vote.weight for vote in votes)) for kind, votes in classes.items()))
    added = script.declare("added")
    script.assume(equal(added, total(taken.values())), added <= instance.limit)
    matrix = position_matrix(script, "added", len(names), added)
    cells = {(name, j): matrix.score(c, j) for c, name in enumerate(names) for j in range(1, len(names))}
    for (c, j), cell in cells.items():
        script.assume(cell <= score(pool, c, j), added - cell <= pool.voters - score(pool, c, j))
    for index, key in enumerate(tied):
        script.assume(equal(cells[key], total(count for kind, count in taken.items() if kind[index])))
    n = instance.election.voters + added
    solver = _solved(script, rule, instance, _joined(script, instance, matrix.score, n), n)
    if solver is None:
        return None
    (size,) = solver.minimise([added], at_least=fewest)
    wanted = {key: solver.value(cell) for key, cell in cells.items()}
    chosen: list[Vote] = []
    for kind, votes in classes.items():
        left = solver.value(taken[kind])
        for vote in sorted(
            votes, key=lambda v: sum(size - 2 * k for (c, j), k in wanted.items() if c in v.ranking[:j])
        ):
            chosen += [Vote(vote.ranking, min(left, vote.weight))] if left and vote.weight else []
            left -= min(left, vote.weight)
    return Action(tuple(sorted(chosen))), wanted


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
