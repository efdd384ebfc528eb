"""The clauses of a query against Python's own arithmetic."""

from itertools import product
from random import Random

import pytest

from sks_search.errors import GaveUp, InternalError
from sks_search.smt import circuit
from sks_search.smt.clauses import LARGER, as_clauses
from sks_search.smt.sat_solver import SatSolver
from sks_search.smt.script import Script
from sks_search.smt.terms import Term, all_of, and_, apply, either, equal, implies, ite, larger, not_, or_, total
from sks_search.smt.z3_solver import Solver

UNKNOWNS = 5


def terms(seed, inputs, script):
    """The same random numbers and truth values, of unknowns or of constants."""
    chance, truths, numbers = Random(seed), list(inputs), [-3, 0, 2]

    def truth():
        return chance.choice(truths)

    def number():
        return chance.choice(numbers)

    def halved(x, k):
        return apply("div", x, k) if isinstance(x, Term) else x // k

    for step in range(40):
        made = chance.choice(
            [
                lambda: ite(truth(), number(), number()),
                lambda: total(ite(truth(), chance.randint(-2, 3), 0) for _ in range(chance.randint(2, 6))),
                lambda: chance.choice([-2, -1, 3]) * number() - number(),
                lambda: larger(number(), number()),
                lambda: halved(number(), chance.randint(1, 3)),
            ]
        )()
        numbers.append(script.define(f"x{step}", "Int", made))
        made = chance.choice(
            [
                lambda: number() >= number(),
                lambda: 2 * number() + number() < chance.randint(-2, 4),
                lambda: equal(number(), number()),
                lambda: either(truth(), truth(), not_(truth())),
                lambda: or_(and_(truth(), truth()), implies(truth(), equal(truth(), truth()))),
            ]
        )()
        truths.append(script.define(f"t{step}", "Bool", made))
    return truths + numbers


def unknown_terms(seed):
    script = Script()
    script.line(LARGER)
    inputs = [script.declare(f"b{i}", "Bool") for i in range(UNKNOWNS)]
    return script, inputs, terms(seed, inputs, script)


@pytest.mark.parametrize("seed", [*range(6), *(pytest.param(k, marks=pytest.mark.verify) for k in range(6, 60))])
def test_the_clauses_admit_each_terms_value_and_no_other(seed):
    script, inputs, unknown = unknown_terms(seed)
    solver = SatSolver(script.query(True))
    for values in product((False, True), repeat=UNKNOWNS):
        given, known = all_of(map(equal, inputs, values)), terms(seed, values, Script())
        assert solver.values_if(given, unknown) == known
        assert solver.values_if(and_(given, not_(all_of(map(equal, unknown, known)))), []) is None


@pytest.mark.parametrize("seed", range(4))
def test_the_solvers_agree_on_the_least_model(seed):
    script, inputs, unknown = unknown_terms(seed)
    order = [x + 1000 for x in unknown[-6:]] + [ite(x, 1, 0) for x in inputs]
    query = script.query(or_(unknown[-1] > unknown[-2], inputs[0]))
    ours, theirs = SatSolver(query), Solver(query)
    assert (ours.solve(), theirs.solve(), Solver(as_clauses(query)).solve()) == (True, True, True)
    assert ours.minimise(order) == theirs.minimise(order)
    assert not Solver(as_clauses(script.query(larger(*unknown[-2:]) < unknown[-1]))).solve()


def test_a_recycled_context_keeps_nothing_of_its_last_query():
    def solver(low, high):
        script = Script()
        script.assume((x := script.declare("x")) >= low)
        return Solver(script.query(x <= high), recycled=True)

    first = solver(5, 9)
    assert first.solve()
    context, other = first._context, solver(0, -1)
    assert other._context is not context
    del first
    second = solver(1, 2)
    assert (second._context is context, second.solve(), other.solve()) == (True, True, False)


def test_premises_that_contradict_each_other_prove_nothing():
    script = Script()
    script.assume(x := script.declare("x", "Bool"), not_(x))
    with pytest.raises(InternalError, match="premises contradict"):
        SatSolver(script.query(False)).solve()


def test_an_unbounded_number_has_no_clauses():
    script = Script()
    with pytest.raises(InternalError, match="has no clauses"):
        SatSolver(script.query(script.declare("x") > 0))


def test_numbers_with_too_many_values_leave_the_question_open(monkeypatch):
    monkeypatch.setattr(circuit, "MAX_CLAUSES", 1000)
    script = Script()
    number = total(ite(script.declare(f"b{i}", "Bool"), 2**i, 0) for i in range(20))
    with pytest.raises(GaveUp, match="too large"):
        SatSolver(script.query(number > 5)).solve()
