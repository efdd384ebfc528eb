from random import Random

from sks_search.engines.engine import Drawn, Safe, Task
from sks_search.engines.enumeration import Enumeration
from sks_search.engines.solving import Solving
from sks_search.search.chart import Chart
from sks_search.sizes import Band, Scope, Size, contains
from sks_search.verdicts.question import ask
from sks_search.verdicts.results import Counterexample

SOLVER, MULTISETS = Solving(), Enumeration(on_trial=True)
SIZES = [(m, n) for m in range(2, 5) for n in range(1, 7)]


def test_the_chart_adds_up_as_a_table_of_single_sizes_does():
    for seed in range(300):
        chance, chart = Random(seed), Chart(ask("majority"), [SOLVER, MULTISETS])
        chart.scope, chart.wanted = Scope(4, 6), [Band(m, 1, 6) for m in range(2, 5)]
        state = {size: chance.choices(("safe", "tried", "open", "violated"), (12, 4, 1, 2))[0] for size in SIZES}
        for (m, n), known in chance.sample(list(state.items()), len(state)):
            found = Drawn(Counterexample(Size(m, n), (), (), "", ()), None)
            if known != "open":
                task = Task(SOLVER if known == "safe" else MULTISETS, Band(m, n, n))
                chart.findings[task] = found if known == "violated" else Safe()
        under = {x: {state[y] for y in SIZES if y != x and y[0] <= x[0] and y[1] <= x[1]} for x in SIZES}
        needed = [x for x in SIZES if "violated" not in under[x]]
        assert [(found.size, found.minimal, found.minimal_if_anonymous) for found in chart.frontier()] == [
            (x, under[x] <= {"safe"}, under[x] - {"safe"} == {"tried"}) for x in needed if state[x] == "violated"
        ]
        is_open = [(m, n) for m, n in SIZES if any(contains(band, Band(m, n, n)) for band in chart.open())]
        assert is_open == [x for x in needed if state[x] in ("tried", "open")]
        for band in chart.searched():
            assert {state[band.candidates, n] for n in range(1, band.high + 1)} <= {"safe", "tried"}
