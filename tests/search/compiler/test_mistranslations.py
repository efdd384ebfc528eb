"""Kinds of functions whose formula was once wrong, and the guards that stand behind the compiler."""

import runpy
from collections import defaultdict
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache

import pytest
import styles

from sks_search import check, prove
from sks_search.compiler import graph
from sks_search.compiler.batches import evaluated_together, profile_reader
from sks_search.compiler.compiling import compile_function
from sks_search.errors import InternalError, Mistranslated
from sks_search.render.results_json import result_json
from sks_search.rules import FUNCTIONS, load_rule, translation
from sks_search.statements import retracing, samples, statement_of, vetting
from sks_search.verdicts.question import ask
from sks_spec import Election, score
from sks_spec.election import every_election

FIELD = ("a", "b", "c")
LIMITS = defaultdict(int, b=2)


@dataclass(eq=False)
class Sheet:
    marks: object


@dataclass(frozen=True)
class Labelled:
    label: str
    points: int = field(compare=False)


@cache
def rows_of(sheet):
    return len(sheet.marks)


@cache
def width(number, unused):
    return len(str(number))


@cache
def points_of(labelled):
    return labelled.points


def keys_that_other_voters_add(e):
    lasts, extra = {}, 0
    for ballot in e.ballots:
        lasts[ballot[-1]] = True
        extra += ballot[-1] == "a" and len(lasts) == 2
    return extra


def generator_that_undoes_its_user(e):
    marked = set()
    for name in (marked.discard("a") or c for c in e.candidates):
        marked.add(name)
    return len(marked)


def additions_that_round(e):
    huge = 2.0**53
    for _ in set(e.candidates):
        huge += 1
    return int(huge == 2.0**53)


def unknown_texts(e):
    return len({(e.voters, str(score(e, c, 1))) for c in e.candidates})


def cached_and_changed(e):
    sheet = Sheet(list(e.candidates))
    before = rows_of(sheet)
    sheet.marks.pop()
    return before + rows_of(sheet)


def cached_under_an_equal_number(e):
    return width(1, None) + width(True, None)


def cached_under_an_equal_object(e):
    return points_of(Labelled("x", 1)) + points_of(Labelled("x", 2))


@cache
def printed(numbers):
    return len(str(numbers[0]))


def cached_in_a_tuple_that_varies(e):
    return printed((2,)) + printed(tuple(2.0 for c in "a" if e.weight_at(c, 1)) or (3,))


def cached_under_another_zero(e):
    return width(0.0, None) + width(-0.0, None)


def nan_for_each_voter(e):
    return len({float("nan") for _ in e.ballots})


def greatest_of_objects(e):
    return len(max((Sheet(b),) for b in e.ballots if b == e.candidates))


def one_object_for_each_voter(e):
    return len({Sheet(b) for b in e.ballots if b[:2] == ("b", "a")})


def least_of_nones(e):
    return int(min(None for _ in e.votes) is None)


def kind_of_a_constant(e):
    return int(isinstance(LIMITS, defaultdict)) + LIMITS["b"]


def as_rule(number):
    return lambda e: [e.candidates[number(e) % 3]]


def require_right_or_refused(function):
    program = compile_function(function, FIELD, 3)
    for election in (one for n in (1, 2, 3) for one in every_election(3, n)):
        if (formula := vetting.evaluated(program, election)) is not None:
            assert formula == set(function(election)), election
    return program


@pytest.mark.parametrize(
    ("number", "refusal"),
    [
        (keys_that_other_voters_add, "reads what other voters change"),
        (generator_that_undoes_its_user, "a generator must not change anything"),
        (additions_that_round, "a float of this size can be rounded"),
        (unknown_texts, "a text that depends on the votes"),
        (cached_and_changed, "only values that cannot change"),
        (cached_under_an_equal_number, "1, 1.0 and True for one key"),
        (cached_under_an_equal_object, "objects that are equal for one key"),
        (cached_in_a_tuple_that_varies, "1, 1.0 and True for one key"),
        (cached_under_another_zero, "1, 1.0 and True for one key"),
        (nan_for_each_voter, "a set can hold only"),
        (greatest_of_objects, "cannot be ordered"),
        (one_object_for_each_voter, "not translated as a key"),
        (least_of_nones, "cannot be ordered"),
        (kind_of_a_constant, None),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_the_formula_is_right_or_refused(number, refusal):
    reasons = [obstacle.reason for obstacle in require_right_or_refused(as_rule(number)).obstacles]
    assert any(refusal in reason for reason in reasons) if refusal else not reasons


def test_so_are_the_nine_of_the_shared_file(shared_data):
    found = runpy.run_path(str(shared_data / "mistranslated.py"))
    rules = [as_rule(one) if name[0] == "p" else one for name, one in found.items() if name[:2] in ("p_", "r_")]
    assert len(list(map(require_right_or_refused, rules))) == 9


def enormous_points(e):
    points = {c: score(e, c, 1) * 10**18 + score(e, c, 2) * 10**17 for c in e.candidates}
    return [c for c in points if points[c] // 7 == max(points.values()) // 7]


@pytest.mark.parametrize(
    "function", [styles.kemeny, styles.middle_mark, styles.only_condorcet, styles.commonest_ballot, enormous_points]
)
def test_a_batch_has_the_values_of_its_elections(function):
    program, elections = compile_function(function, FIELD, 3), [e.spelled_out() for e in samples.samples(FIELD, 99)]
    won, obstructed = evaluated_together(program, profile_reader(elections), len(elections))
    together = [
        None if out else {c for c, x in zip(FIELD, row, strict=True) if x}
        for row, out in zip(won, obstructed, strict=True)
    ]
    assert together == [vetting.evaluated(program, election) for election in elections]


def test_the_small_profiles_are_all_there():
    profiles = [tuple(sorted(e.ballots)) for e in samples.small_profiles(FIELD, "all")]
    assert len(profiles) == 3002
    assert set(profiles) == {e.ballots for n in range(1, 9) for e in every_election(3, n, anonymous=True)}
    assert {e.voters for e in samples.small_profiles(FIELD, 4, odd_panels=True)} == {1, 3}


def rarely(e):
    counts = [sum(v.weight for v in e.votes if v.ranking == r) for r in (("c", "b", "a"), ("b", "a", "c"))]
    return ["b"] if e.voters // 2 == 2 and counts == [4, 1] else ["a"]


def rarely_holds(rule, e: Election):
    return rarely(e) == ["a"]


def late(e):
    return ["b"] if score(e, "b", 1) // 2 == 5000 else ["a"]


@pytest.fixture
def halving_forgotten(monkeypatch):
    """A compiler for which n // 2 is 0."""
    monkeypatch.setattr(graph, "floor_divided", lambda number, divisor: 0)
    monkeypatch.setattr(samples, "SECONDS", 600)
    translation._program.cache_clear()
    yield
    translation._program.cache_clear()


def test_one_small_profile_that_random_ones_miss_is_enough(halving_forgotten):
    rule = load_rule(rarely)
    vetting.compare(rule, rule.compiled().program(FIELD), samples.samples(FIELD, "all"))
    for question in (ask("pareto", rule), ask(rarely_holds)):
        with pytest.raises(Mistranslated):
            statement_of(question).vet(FIELD, "all")


def test_proxies_find_what_no_small_profile_shows(halving_forgotten):
    rule = load_rule(late)
    vetting.cross_check(rule, FIELD, "all", odd_panels=False)
    with pytest.raises(Mistranslated, match="10000"):
        retracing.retrace(rule, FIELD, 100, False)


@pytest.mark.slow
@pytest.mark.parametrize("rule", FUNCTIONS, ids=lambda rule: rule.name)
def test_a_shipped_rule_needs_no_trust_in_the_compiler_with_three_candidates(rule):
    assert retracing.retrace(rule, FIELD, 200, False).reads_votes is False


@pytest.mark.verify
@pytest.mark.parametrize("rule", FUNCTIONS, ids=lambda rule: rule.name)
def test_a_shipped_rule_is_its_formula_on_every_small_profile(rule, monkeypatch):
    monkeypatch.setattr(samples, "SECONDS", 600)
    for field_ in (("a", "b"), FIELD, (*FIELD, "d")):
        vetting.cross_check(replace(rule, built_in=False), field_, "all", odd_panels=False)


def thirds(e):
    points = {c: abs(Fraction(2, 3) * score(e, c, 1) - 1) + score(e, c, 2) % 2 for c in e.candidates}
    return [c for c in points if points[c] == max(points.values())]


def by_weights(e):
    points = {c: sum(v.weight for v in e.votes if v.ranking[0] == c) for c in e.candidates}
    return [c for c in points if points[c] == max(points.values())]


def by_votes(e):
    points = {c: sum(1 for v in e.votes if v.ranking[0] == c) for c in e.candidates}
    return [c for c in points if points[c] == max(points.values())]


@pytest.mark.slow
def test_proxies_say_only_what_they_have_shown():
    def retraced(function, most=300):
        return retracing.retrace(load_rule(function), FIELD, most, False)

    assert retraced(thirds).reads_votes is False
    assert retraced(by_weights).reads_votes is True
    assert [retraced(by_votes), retraced(styles.counter_plurality), retraced(by_weights, 3)] == [None] * 3
    assert type(Election.of("ab").votes) is tuple and "votes" not in vars(Election)


@pytest.mark.parametrize(("name", "message"), [("total", "premises contradict"), ("_formula", "proves nothing")])
def test_proxies_prove_nothing_from_premises_that_cannot_be_met(monkeypatch, name, message):
    def contradictory(script, program, weights):
        script.assume(False)
        return [False] * 3

    monkeypatch.setattr(retracing, name, contradictory if name == "_formula" else lambda terms: 0)
    with pytest.raises(InternalError, match=message):
        retracing.retrace(load_rule("copeland"), FIELD, 100, False)


@pytest.mark.slow
def test_prove_says_how_far_the_compiler_need_not_be_trusted(workers):
    def proved(rule):
        return prove("majority", rule, candidates=3, jobs=workers)

    assert result_json(result := proved("copeland"))["without_compiler"] == {"candidates": 3, "reads_votes": False}
    assert "For up to 3 candidates the compiler need not be trusted" in repr(result)
    assert "takes a vote of weight w to be w voters" in repr(proved(by_weights))
    assert "must be trusted at every size" in repr(proved(by_votes))
    assert (
        proved("sks").confirmation is check("majority", "copeland", max_candidates=3, jobs=workers).confirmation is None
    )
