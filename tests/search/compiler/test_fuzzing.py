import hashlib
import runpy
from collections import Counter

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from programs import programs

from sks_search.compiler import graph
from sks_search.compiler.compiling import compile_function
from sks_search.mirror.electorates import of_election
from sks_search.mirror.readings import reader
from sks_search.smt.script import Script
from sks_search.smt.terms import any_of
from sks_search.smt.z3_solver import Solver
from sks_search.statements.samples import samples
from sks_search.statements.vetting import evaluated, obstacles
from sks_spec.election import every_election

ELECTIONS = [*every_election(3, 1), *list(every_election(3, 2))[::3], *list(samples(("a", "b", "c"), 9))[:25]]


def winners(function, election):
    try:
        return frozenset(function(election.spelled_out())) or None
    except (ArithmeticError, LookupError, ValueError, TypeError, AssertionError, RuntimeError):
        return None


def is_obstructed_in_some_order(program, election):
    script = Script()
    met = obstacles(script, program, reader(script, "e", of_election(election)))
    return Solver(script.query(any_of(truth for _, truth in met))).solve()


def fuzz(folder, examples):
    """How many elections the formula decided, and how many it left out."""
    seen = Counter()

    @settings(
        max_examples=examples,
        suppress_health_check=list(HealthCheck),
        report_multiple_bugs=False,
        phases=[Phase.generate],
    )
    @given(programs())
    def agree(text):
        path = folder / f"{hashlib.sha256(text.encode()).hexdigest()}.py"
        path.write_text(text)
        function = runpy.run_path(str(path))["rule"]
        program = compile_function(function, ("a", "b", "c"), 3)
        for election in ELECTIONS:
            formula = evaluated(program, election)
            seen["left out" if formula is None else "decided"] += 1
            if formula is not None and formula != winners(function, election):
                assert is_obstructed_in_some_order(program, election), election

    agree()
    return seen


@pytest.mark.parametrize("examples", [40, pytest.param(600, marks=pytest.mark.verify)])
def test_formula_and_function_agree_on_random_programs(tmp_path, examples):
    seen = fuzz(tmp_path, examples)
    assert seen["decided"] > 2 * seen["left out"]


@pytest.mark.verify
def test_the_fuzzer_catches_a_broken_compiler(tmp_path, monkeypatch):
    monkeypatch.setattr(graph, "floor_divided", lambda number, divisor: number)
    with pytest.raises(AssertionError):
        fuzz(tmp_path, 300)
