import hashlib
import runpy
from collections import Counter
from itertools import compress, permutations, product

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from programs import programs

from sks_search import load_rule
from sks_search.compiler import graph, sequences
from sks_search.compiler.batches import evaluated_together, panel_reader
from sks_search.compiler.compiling import compile_function
from sks_search.mirror.ballots import known_ballot
from sks_search.mirror.electorates import of_election
from sks_search.mirror.panel import PanelScene
from sks_search.mirror.readings import reader
from sks_search.sizes import Band
from sks_search.smt.sat_solver import SatSolver
from sks_search.smt.script import Script
from sks_search.smt.terms import any_of
from sks_search.smt.z3_solver import Solver
from sks_search.statements.samples import samples
from sks_search.statements.vetting import evaluated, obstacles
from sks_spec import Election
from sks_spec.axioms import Reading
from sks_spec.election import every_election

FIELD = ("a", "b", "c")
ELECTIONS = [*every_election(3, 1), *list(every_election(3, 2))[::3], *list(samples(("a", "b", "c"), 9))[:25]]


def winners(function, election):
    try:
        return frozenset(function(election.spelled_out())) or None
    except (ArithmeticError, LookupError, ValueError, TypeError, AssertionError, AttributeError, RuntimeError):
        return None


def is_obstructed_in_some_order(program, election):
    script = Script()
    met = obstacles(script, program, reader(script, "e", of_election(election)))
    return Solver(script.query(any_of(truth for _, truth in met))).solve()


def is_obstructed_in_a_panel(program, panel):
    scene = PanelScene(load_rule("sks").mirror, Band(3, 1, 1), Reading())
    met = scene.steps(program, list(map(known_ballot, panel)), [one.step for one in program.obstacles] or [0])
    return bool(program.obstacles) and SatSolver(scene.script.query(any_of(met))).solve()


def for_any_number(function, seen):
    program = compile_function(function, FIELD, 3)
    for election in ELECTIONS:
        formula = evaluated(program, election)
        seen["left out" if formula is None else "decided"] += 1
        if formula is not None and formula != winners(function, election):
            assert is_obstructed_in_some_order(program, election), election


def for_a_panel(function, seen, n=3):
    program, panels = compile_function(function, FIELD, 3, voters=n), list(product(permutations(range(3)), repeat=n))
    won, obstructed = evaluated_together(program, panel_reader(panels), len(panels))
    seen.update({"left out": obstructed.sum(), "decided": (~obstructed).sum()})
    for panel, row in compress(zip(panels, won, strict=True), ~obstructed):
        election = Election.of(*([FIELD[c] for c in ranking] for ranking in panel))
        if set(compress(FIELD, row)) != winners(function, election):
            assert is_obstructed_in_a_panel(program, panel), election


def loaded(folder, text):
    path = folder / f"{hashlib.sha256(text.encode()).hexdigest()}.py"
    path.write_text(text)
    return runpy.run_path(str(path))["rule"]


def fuzz(folder, examples, compare=for_any_number):
    """How many elections the formula decided, and how many it left out."""
    seen = Counter()

    @settings(
        max_examples=examples,
        suppress_health_check=list(HealthCheck),
        report_multiple_bugs=False,
        phases=[Phase.generate],
    )
    @given(programs(in_a_panel=compare is for_a_panel))
    def agree(text):
        compare(loaded(folder, text), seen)

    agree()
    return seen


@pytest.mark.parametrize("compare", [for_any_number, for_a_panel])
@pytest.mark.parametrize("examples", [12, pytest.param(500, marks=pytest.mark.verify)])
def test_formula_and_function_agree_on_random_programs(tmp_path, examples, compare):
    seen = fuzz(tmp_path, examples, compare)
    assert seen["decided"] > seen["left out"]


@pytest.mark.verify
@pytest.mark.parametrize(
    ("compare", "fault"),
    [
        (for_any_number, (graph, "floor_divided", lambda number, divisor: number)),
        (for_a_panel, (sequences, "_is_earlier", lambda turns, i, j: i < j)),
    ],
)
def test_the_fuzzer_catches_a_broken_compiler(tmp_path, monkeypatch, compare, fault):
    monkeypatch.setattr(*fault)
    with pytest.raises(AssertionError):
        fuzz(tmp_path, 300, compare)
