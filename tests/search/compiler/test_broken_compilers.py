"""Faults are put into the compiler one at a time. How many of the wrong formulas do the guards catch?"""

import math
from collections import Counter
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from itertools import permutations
from pathlib import Path
from types import CodeType

import pytest
import styles

from sks_search.errors import GaveUp, Mistranslated
from sks_search.rules import FUNCTIONS, load_rule, translation
from sks_search.smt.script import Script
from sks_search.smt.terms import all_of, any_of, equal, not_, total
from sks_search.smt.z3_solver import Solver
from sks_search.statements import samples, vetting
from sks_search.statements.retracing import retrace

FIELD = ("a", "b", "c")
GUARDS = ("at_random", "small", "by_proxies")
FAULTS = [
    ("graph", "_pushed", "(divisor - 1, 1)", "(0, 1)"),
    ("graph", "_pushed", "sign * factor > 0", "sign * factor < 0"),
    ("graph", "at_least", "constant // unit", "-(-constant // unit)"),
    ("graph", "at_least", "low >= 0 or high < 0", "low >= 0 or high <= 0"),
    ("graph", "_spelled", "len(truths) - needed + 1", "len(truths) - needed"),
    ("graph", "not_", "(-1, 1)", "(0, 1)"),
    ("graph", "floor_divided", '_atom("div", number, divisor)', '_atom("div", plus(number, 1), divisor)'),
    ("graph", "_range", 'int(kind == "voters"), inf', 'int(kind == "voters"), 11'),
    ("numbers", "quotient", "(near.numerator, near.denominator,", "(near.numerator * 99 - 1, near.denominator * 99,"),
    ("graph", "linear", "+ factor * k", "+ factor * k - (factor * k == 1000)"),
    ("comparisons", "_ordered", "if or_equal else not_(_no_less(left, right))", ""),
    ("comparisons", "_ordered", "level = same", "level = True"),
    ("sorting", "_best_numbers", "numbers.at_least(*pair)", "True"),
    ("sequences", "_order_statistic", "plus(index, 1)", "index"),
    ("values", "exists", "_tally(cast), 1)", "_tally(cast), 2)"),
    ("features", "_plainest", "(VOTERS, rest)", "(VOTERS, 0)"),
    ("election", "_weight_among", "plus(1, how_many", "plus(0, how_many"),
]


def two_thirds(election):
    clear = [c for c in election.candidates if 1000 * election.weight_at(c, 1) >= 667 * election.voters]
    return clear or election.candidates


OWN = [
    two_thirds,
    *(styles.counter_plurality, styles.dowdall, styles.median_then_mean, styles.middle_mark, styles.sixty_per_cent),
    *(styles.nanson_by_average, styles.half_points, styles.running_best, styles.kemeny, styles.by_name),
    *(styles.top_two_by_name, styles.never_last, styles.leader_with_a_majority, styles.schwartz_or_parity),
]


@contextmanager
def broken(module, name, old, new):
    """Others have imported the function, so it is its code that is exchanged."""
    home = import_module(f"sks_search.compiler.{module}")
    text, function = Path(home.__file__).read_text(), getattr(home, name)
    function = getattr(function, "__wrapped__", function)
    start = text.index(f"def {name}(")
    codes = compile(text[:start] + text[start:].replace(old, new, 1), home.__file__, "exec").co_consts
    right, wrong = function.__code__, next(c for c in codes if isinstance(c, CodeType) and c.co_name == name)
    assert right != wrong, f"{old!r} is no longer in {name}"

    def forget():
        translation._program.cache_clear()
        getattr(getattr(home, name), "cache_clear", lambda: None)()

    function.__code__ = wrong
    forget()
    try:
        yield
    finally:
        function.__code__ = right
        forget()


def is_wrong(program, right):
    """On some election; and unnoticed by the check that no election meets an obstacle."""
    script = Script()
    weights = {order: script.declare(f"w{i}") for i, order in enumerate(permutations(range(3)))}
    script.assume(*(weight >= 0 for weight in weights.values()), total(weights.values()) >= 1)
    read = cache(lambda feature: total(feature.worth(order) * weight for order, weight in weights.items()))
    ours, theirs = (one.write(script, tag, read, one.steps) for tag, one in (("x", program), ("y", right)))
    if Solver(script.query(any_of(ours[obstacle.step] for obstacle in program.obstacles))).solve():
        return False
    same = all_of(equal(ours[one], theirs[two]) for one, two in zip(program.won, right.won, strict=True))
    return Solver(script.query(not_(same))).solve()


def catches(guard, *arguments):
    try:
        guard(*arguments)
    except Mistranslated:
        return True
    return False


@pytest.mark.verify
def test_the_guards_catch_the_share_that_the_docs_give(root, monkeypatch):
    monkeypatch.setattr(samples, "SECONDS", math.inf)
    rules = [*FUNCTIONS, *map(load_rule, OWN)]
    right = {rule.name: rule.compiled().program(FIELD) for rule in rules}
    tally, faults_that_show = Counter(), set()
    for fault in FAULTS:
        with broken(*fault):
            for rule in rules:
                try:
                    program = rule.compiled().program(FIELD)
                except (GaveUp, AssertionError):
                    continue
                if program == right[rule.name] or not is_wrong(program, right[rule.name]):
                    continue
                faults_that_show.add(fault)
                at_random = catches(vetting.compare, rule, program, samples.samples(FIELD, "all"))
                small = at_random or catches(
                    vetting.compare_in_batches, rule, program, samples.small_profiles(FIELD, "all")
                )
                by_proxies = small or catches(retrace, rule, FIELD, 600, False)
                tally.update(wrong=1, at_random=at_random, small=small, by_proxies=by_proxies)
                if not by_proxies:
                    print("missed:", fault, rule.name)
    print(tally)
    assert faults_that_show == set(FAULTS)
    page = " ".join((root / "docs" / "trust.md").read_text().split())
    assert f"{len(FAULTS)} faults" in page and f"{tally['wrong']} wrong formulas" in page
    assert all(f"| {tally[guard]} ({tally[guard] / tally['wrong']:.0%}) |" in page for guard in GUARDS)
