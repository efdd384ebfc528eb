import operator
from fractions import Fraction
from random import Random

import pytest

from sks_search.smt.proxies import Proxy
from sks_search.smt.script import Script
from sks_search.smt.terms import all_of, equal
from sks_search.smt.z3_solver import Solver

FORMS = [
    lambda x, y: 3 - x * 2 + y,
    lambda x, y: abs(x - y) - 2,
    lambda x, y: (x - y) // 3 + x % -4,
    lambda x, y: x / 2 - y + 0.5,
    lambda x, y: Fraction(2, 3) * x - (y * Fraction(1, 2)) // 2,
    lambda x, y: max(x, y, 4) - min([x, float("inf")]) - bool(y),
]
RELATIONS = [operator.lt, operator.le, operator.eq, operator.ne, operator.gt, operator.ge]


@pytest.mark.parametrize("form", FORMS)
def test_all_numbers_on_a_path_give_the_answer_of_its_proxies(form):
    chance, points = Random(0), [(x, y) for x in range(7) for y in range(7)]
    for relation in RELATIONS:
        (x, y), path, script = chance.choice(points), {}, Script()
        unknowns = script.declare("x"), script.declare("y")
        answer = relation(form(Proxy({"x": 1}, x, path), Proxy({"y": 1}, y, path)), 1)
        solver = Solver(script.query(True))
        solver.require(all_of(path.values()))
        on_path = []
        for point in points:
            solver.run("(push)")
            solver.require(all_of(map(equal, unknowns, point)))
            on_path += [point] if solver.check() else []
            solver.run("(pop)")
        assert (x, y) in on_path and {relation(form(*point), 1) for point in on_path} == {answer}


@pytest.mark.parametrize(
    "use", [str, hash, range, lambda x: x * x, lambda x: x / 3, lambda x: x * 0.1, lambda x: x / 2 + Fraction(1, 3)]
)
def test_what_a_proxy_cannot_do_exactly_is_an_error(use):
    with pytest.raises(TypeError):
        use(Proxy({"x": 1}, 2, {}))
