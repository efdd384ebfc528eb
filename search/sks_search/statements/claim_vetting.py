"""What is established before a compiled claim's formula is used: no arguments of the sizes at hand meet an obstacle,
and the formula agrees with the function on random ones."""

from collections.abc import Iterator
from random import Random

from sks_search.errors import Refused
from sks_search.mirror.arguments import ClaimScene, known_reader
from sks_search.mirror.compiled import Compiled
from sks_search.rules.python_claim import PythonClaim
from sks_search.rules.translation import Translation
from sks_search.sizes import Band, Bound, Scope, at_most
from sks_search.smt.script import Query, Script
from sks_search.smt.terms import all_of, any_of
from sks_search.smt.z3_solver import Solver
from sks_search.statements.samples import samples
from sks_search.verdicts.question import Question
from sks_spec import Ranking, Vote
from sks_spec.axioms.arguments import Argument, Instance, Kind, written
from sks_spec.election import letters

_passed: dict[tuple[Compiled, Ranking], Bound] = {}


def vet_claim(question: Question, claim: PythonClaim, field: Ranking, voters: Bound) -> None:
    """Raises `Refused`, or the `InputError` of a claim or a rule that fails."""
    compiled = question.compiled_claim(claim)
    if (known := _passed.get((compiled, field))) and Scope(0, known).covers(Scope(0, voters)):
        return
    if scene := _obstructed(question, claim, len(field), voters):
        solver = Solver(scene.script.query(any_of(scene.truths)))
        solver.require(all_of(scene.shortcuts))
        if solver.solve():
            solver.minimise([scene.n, *scene.unknowns])
            claim.axiom.claimed.tried(question.rule, scene.instance(solver.value), question.reading)
            pairs = zip(compiled.program(field).obstacles, scene.truths, strict=True)
            raise (claim.translation or Translation()).refusal(next(one for one, met in pairs if solver.value(met)))
    if not known:
        compare_claim(question, claim, field)
    _passed[compiled, field] = voters


def claim_queries(question: Question, claim: PythonClaim, m: int, voters: Bound) -> Iterator[tuple[str, str, Query]]:
    if scene := _obstructed(question, claim, m, voters):
        shows = f"For the sizes {scene.band}, the claim and the rule end, and do only what is translated."
        yield f"total-{m}", shows, scene.script.query(any_of(scene.truths))


def _obstructed(question: Question, claim: PythonClaim, m: int, voters: Bound) -> ClaimScene | None:
    compiled, axiom = question.compiled_claim(claim), claim.axiom
    if not compiled.program(letters(m)).obstacles or not at_most(axiom.smallest[1], voters):
        return None
    return ClaimScene(compiled, axiom.claimed.parameters, Band(m, axiom.smallest[1], voters), obstructed=True)


def compare_claim(question: Question, claim: PythonClaim, field: Ranking) -> None:
    program, claimed = question.compiled_claim(claim).program(field), claim.axiom.claimed
    chance, elections = Random(len(field)), list(samples(field, "all"))

    def drawn(kind: Kind) -> Argument:
        if kind == "Election":
            return chance.choice(elections).spelled_out()
        ranking = tuple(chance.sample(field, len(field)))
        return ranking[0] if kind == "Candidate" else ranking if kind == "Ranking" else Vote(ranking)

    for _ in elections:
        arguments = {name: drawn(kind) for name, kind in claimed.parameters if kind != "rule"}
        values = program.write(Script(), "", known_reader(claimed.parameters, arguments, field), program.steps)
        if not any(values[obstacle.step] for obstacle in program.obstacles):
            holds = claimed.tried(question.rule, instance := Instance.of(arguments), question.reading).holds
            if [values[step] for step in program.won] != [holds is False, holds is not None]:
                raise claim_disagreement(instance)


def claim_disagreement(instance: Instance) -> Refused:
    values = ", ".join(f"{name} = {written(value)}" for name, value in instance.arguments.items())
    return Refused(
        f"the claim and its formula disagree on {values}; unless it ignores vote.weight, or depends on the order of a "
        "set, please report this"
    )
