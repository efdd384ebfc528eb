"""Exact answers from Z3, for a compiled rule. Its obstacles matter only where the attack can lead."""

from collections import Counter
from collections.abc import Callable
from itertools import islice
from random import Random

from sks_search.compiler.features import Feature
from sks_search.compiler.program import Program
from sks_search.errors import Refused
from sks_search.mirror.ballots import Model
from sks_search.mirror.electorates import of_blocs, of_election, together
from sks_search.mirror.readings import Reader, reader
from sks_search.mirror.scene import Scene
from sks_search.rules import Rule
from sks_search.sizes import Band
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, all_of, any_of, between, not_, total
from sks_search.smt.z3_solver import Solver
from sks_search.statements.samples import samples
from sks_search.statements.vetting import compare, disagreement, obstacles, refuse
from sks_spec import Vote
from sks_spec.attacks import Action, Instance
from sks_spec.axioms import Reading

Means = tuple[Script, Reader, Int, Callable[[Model], Action]]
"""The premises, the features of the election afterwards, the cost, and the action in a model."""


def solve(rule: Rule, instance: Instance) -> Action | None:
    election, means = instance.election, instance.problem.means
    if not election.voters:
        raise Refused("a formula needs an election with a voter")
    program = rule.compiled(deletable=means == "deleting candidates").program(election.candidates)
    ways = {"manipulation": _manipulation, "adding voters": _addition, "deleting candidates": _deletion}
    script, read, cost, action_of = ways[means](rule, program, instance)
    terms = program.write(script, "after", read, program.formula)
    won: list[Bool] = [terms[step] for step in program.won]
    met = obstacles(script, program, read)
    if (solver := Solver(script.query(any_of(truth for _, truth in met)))).solve():
        solver.minimise([cost])
        refuse(
            rule, action_of(solver.value).applied_to(election), next(one for one, truth in met if solver.value(truth))
        )
    _compare(rule, program, instance)
    c = election.candidates.index(instance.candidate)
    wins = all_of(one if d == c else instance.nonunique or not_(one) for d, one in enumerate(won))
    if not (solver := Solver(script.query(wins if instance.problem.constructive else not_(wins)))).solve():
        return None
    solver.minimise([cost])
    if not instance.is_solved_by(rule, action := action_of(solver.value)):
        raise disagreement(action.applied_to(election))
    return action


def _compare(rule: Rule, program: Program, instance: Instance) -> None:
    chance, rivals = Random(0), instance.rivals
    for election in (instance.election, *islice(samples(instance.election.candidates, 24), 30)):
        deletes = instance.problem.means == "deleting candidates" and election is not instance.election
        compare(rule, program, [election], chance.sample(rivals, chance.randint(0, len(rivals)) * deletes))


def _manipulation(rule: Rule, program: Program, instance: Instance) -> Means:
    """Manipulators of equal weight are interchangeable."""
    names, k = instance.election.candidates, len(instance.weights)
    scene = Scene(rule.compiled(), Band(len(names), k, k), Reading(), candidates=names)
    scene.reads_ballots = program.reads_ballots(with_obstacles=True)
    groups = {weight: scene.matrix(f"weight{weight}", size) for weight, size in Counter(instance.weights).items()}
    after = together(len(names), [of_election(instance.election), *(g.weighted(w) for w, g in groups.items())])

    def action(model: Model) -> Action:
        cast = {w: [ranking for size, ranking in group.read(model) for _ in range(size)] for w, group in groups.items()}
        return Action(tuple(Vote(tuple(names[c] for c in cast[w].pop()), w) for w in instance.weights))

    return scene.script, reader(scene.script, "after", after), 0, action


def _addition(rule: Rule, program: Program, instance: Instance) -> Means:
    script, names = Script(), instance.election.candidates
    offered = of_election(instance.election.with_votes(instance.pool)).blocs or ()
    taken: list[Int] = [script.declare(f"take{index}") for index in range(len(offered))]
    script.assume(*(between(0, some, most) for some, (most, _) in zip(taken, offered, strict=True)))
    script.assume(total(taken) <= instance.limit)
    added = of_blocs(len(names), [(some, ballot) for some, (_, ballot) in zip(taken, offered, strict=True)])

    def action(model: Model) -> Action:
        return Action(tuple(sorted(Vote(tuple(names[c] for c in order), size) for size, order in added.read(model))))

    return script, reader(script, "after", of_election(instance.election) + added), total(taken), action


def _deletion(rule: Rule, program: Program, instance: Instance) -> Means:
    script, names = Script(), instance.election.candidates
    kept: list[Int] = [1 if name == instance.candidate else script.declare(f"keep{c}") for c, name in enumerate(names)]
    deleted, counted = len(names) - total(kept), reader(script, "all", of_election(instance.election))
    script.assume(*(between(0, one, 1) for one in kept), deleted <= instance.limit)

    def read(feature: Feature) -> Int:
        return kept[feature.about[0]] if feature.kind == "kept" else counted(feature)

    def action(model: Model) -> Action:
        return Action(deleted=tuple(name for name, one in zip(names, kept, strict=True) if not model(one)))

    return script, read, deleted, action
