import json
import random
from itertools import combinations_with_replacement

import pytest

from sks_search import attack, load_rule
from sks_search.attacks import polynomial
from sks_search.attacks.partition import has_partition, reduction
from sks_search.attacks.solving import solve
from sks_spec import Election, InputError, StageRule
from sks_spec.attacks import PROBLEMS, Instance, brute_force

READS_M = StageRule("m * 1 * 1 <= 2 * stage and 2 * score > n", ("score", "-sum_pos"), "next-stage", 1)


def instances(problem, count, candidates=(1, 2, 3, 3, 4), voters=5, manipulators=2):
    chance = random.Random(problem)
    for _ in range(count):
        names = "abcdefg"[: chance.choice(candidates)]

        def drawn(names=names):
            ballots = [chance.sample(names, len(names)) for _ in range(chance.randint(1, voters))]
            return Election.of(*ballots, weights=[chance.choice((0, 1, 1, 1, 2)) for _ in ballots])

        options = {"budget": chance.choice((None, 1, 2)), "pool": drawn().votes if "av" in problem else ()}
        if PROBLEMS[problem].means == "manipulation":
            options = {"weights": tuple(chance.randint(0, 3) for _ in range(1 if problem == "cm" else manipulators))}
        yield Instance(PROBLEMS[problem], drawn(), chance.choice(names), chance.random() < 0.5, **options)


def agree(rule, cases, algorithm, reference):
    answers = set()
    for instance in cases:
        ours, theirs = algorithm(rule, instance), reference(rule, instance)
        assert (ours and ours.cost) == (theirs and theirs.cost), instance
        assert ours is None or instance.is_solved_by(rule, ours)
        answers.add(ours is None)
    return answers == {True, False}


@pytest.mark.slow
@pytest.mark.parametrize("rule", ["sks", "bucklin", "sum-first", "veto", READS_M], ids=lambda rule: str(rule)[:9])
@pytest.mark.parametrize("problem", ["ccwm", "dcwm", "ccdc", "dcdc", "ccav", "dcav"])
def test_z3_agrees_with_brute_force(problem, rule):
    assert agree(load_rule(rule), instances(problem, 40), solve, brute_force)


@pytest.mark.slow
@pytest.mark.parametrize("rule", ["sks", "bucklin"])
@pytest.mark.parametrize(
    ("problem", "algorithm"),
    [
        ("cm", polynomial.single_manipulation),
        ("dcwm", polynomial.destructive_manipulation),
        ("dcav", polynomial.destructive_adding),
    ],
)
def test_the_polynomial_algorithms_agree_with_brute_force_and_z3(problem, algorithm, rule):
    assert agree(load_rule(rule), instances(problem, 400), algorithm, brute_force)
    assert agree(load_rule(rule), instances(problem, 60, (5, 6), voters=12), algorithm, solve)


@pytest.mark.slow
@pytest.mark.parametrize("candidates", [3, 4])
def test_the_reductions_agree_with_partition(candidates):
    for numbers in (chosen for k in range(1, 5) for chosen in combinations_with_replacement(range(1, 6), k)):
        assert (solve(load_rule("sks"), reduction(numbers, candidates)) is not None) == has_partition(numbers)


def test_the_algorithms_are_kept_from_other_rules():
    with pytest.raises(InputError, match="use z3 or brute-force"):
        attack("dm", Election.of("ab"), "a", "keep-score-ties", engine="polynomial")


def test_a_huge_pool_is_not_expanded(workers):
    election, pool = (Election.of(ballot, weights=[10**12]) for ballot in ("ab", "ba"))
    assert attack("dcav", election, "a", pool=pool, jobs=workers).action.cost == 10**12


@pytest.mark.slow
@pytest.mark.parametrize(
    ("options", "status", "possible"),
    [("", 0, False), ("--rule bucklin", 0, True), ("--timeout 0.001", 3, None), ("--weights 1", 2, None)],
)
def test_the_command_on_the_dcav_example(sks, root, options, status, possible):
    done = sks(*f"attack dcav small.txt --candidate a --pool pool.txt --json {options}".split(), cwd=root / "examples")
    assert (done.returncode, json.loads(done.stdout).get("possible")) == (status, possible)
