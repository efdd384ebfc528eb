import json
from functools import partial
from typing import get_args

import pytest

from sks_search import Holds, Violated, check, prove
from sks_search.engines.engine import Safe
from sks_search.engines.solving import Solving
from sks_search.proofs import closing
from sks_search.proofs.lineup_axioms import LINEUP_AXIOMS
from sks_search.questions import prove as proving
from sks_search.render.summary import cell
from sks_search.search import survey
from sks_search.sizes import EVERY_SIZE, Band
from sks_search.smt.terms import Term, equal
from sks_search.smt.z3_solver import Solver
from sks_search.verdicts.question import ask
from sks_spec import InputError, StageRule
from sks_spec.axioms import COMPARISONS, SetPreference

SKS = partial(StageRule, prefer=("score", "-sum_pos"), on_tie="next-stage")
ODD_RULES = [
    StageRule("stage >= 2 and score != 1 or n == 2", ("-score", "sum_pos"), "stop"),
    StageRule("2 * stage > m and score < n", ("score + stage > 3", "-sum_pos"), "next-stage"),
    StageRule("stage == m - 1 or sum_pos == 2", ("-sum_pos", "n - score"), "next-stage"),
]
READINGS = [{}, {"unique_winners": True}, *({"set_preference": p} for p in get_args(SetPreference))]


def sizes(result):
    return [found.size for found in result.frontier]


def violations_admitted(axiom, rules, most):
    """Each size that has a real violation must get past its lineup. Returns how many there were."""
    count = 0
    for rule, reading in ((rule, reading) for rule in rules for reading in READINGS):
        try:
            question = ask(axiom, rule, "bucklin" if axiom in COMPARISONS else None, **reading)
        except InputError:
            continue
        fewest_candidates, fewest_voters = question.axiom.smallest
        for m, n in ((m, n) for m, top in most for n in range(fewest_voters, top + 1) if m >= fewest_candidates):
            band = Band(m, n, n)
            if question.trimmed(band) and not isinstance(Solving(False).decide(question, band), Safe):
                solver = Solver(closing.lineup_obligation(question, n, "all").query)
                solver.require(equal(Term("m"), m))
                assert solver.solve(), (rule, reading, m, n)
                count += 1
    return count


@pytest.mark.slow
@pytest.mark.parametrize("axiom", LINEUP_AXIOMS)
def test_each_lineup_lets_a_broken_rules_violations_through(axiom):
    assert violations_admitted(axiom, ODD_RULES[:1], [(3, 2)]) or violations_admitted(axiom, ["sum-first"], [(3, 3)])


@pytest.mark.verify
@pytest.mark.parametrize("axiom", LINEUP_AXIOMS)
def test_no_lineup_excludes_a_real_violation(axiom):
    rules = [*ODD_RULES, "sks", "simplified-bucklin", "veto", "sum-first"]
    assert violations_admitted(axiom, rules, [(2, 3), (3, 3), (4, 2), (5, 2)])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("axiom", "rule", "frontier"),
    [
        ("participation", "sks", [(3, 6), (4, 4), (5, 3)]),
        ("condorcet-loser", "bucklin", [(3, 6), (4, 5)]),
        ("condorcet-loser", "veto", [(3, 3)]),
        ("positive-responsiveness", "stop-at-tie", [(4, 3)]),
    ],
)
def test_a_frontier_is_closed_on_both_sides(workers, axiom, rule, frontier):
    result = prove(axiom, rule, jobs=workers)
    assert (result.scope, sizes(result), result.notes) == (EVERY_SIZE, frontier, ())


def test_every_cell_of_the_report_is_for_all_sizes(root):
    cells = json.loads((root / "reports" / "axioms.json").read_text())["cells"]
    assert {tuple(cell["scope"].values()) for cell in cells} == {("all", "all")}
    loser = next(cell for cell in cells if (cell["rule"], cell["axiom"]) == ("sks", "condorcet-loser"))
    assert [(size["candidates"], size["voters"]) for size in loser["frontier"]] == [(3, 8), (4, 7), (7, 5)]


@pytest.mark.verify
@pytest.mark.parametrize("rule", ["sks", "bucklin"])
@pytest.mark.parametrize("axiom", ["iia", "independence-of-clones", "participation", "strategy-proofness", "schwartz"])
def test_the_other_readings_are_closed_too(workers, axiom, rule):
    for reading in READINGS[1 : 4 if axiom in ("participation", "strategy-proofness") else 2]:
        assert prove(axiom, rule, jobs=workers, **reading).scope == EVERY_SIZE


@pytest.mark.slow
@pytest.mark.parametrize(
    ("axiom", "rule", "late"),
    [
        ("resoluteness", StageRule("2 * score > n or m >= 11", ("m < 11 and score > 0",), "stop"), (11, 1)),
        ("resoluteness", StageRule("2 * score > n and (m != 9 or stage > 1)", ("score",), "stop"), (9, 1)),
        ("condorcet", SKS("2 * score > n and m < 8 or stage == 8 and score < n"), (9, 1)),
    ],
)
def test_a_point_with_many_candidates_is_found(workers, axiom, rule, late):
    result = prove(axiom, rule, jobs=workers)
    assert sizes(result)[-1][1] == 1
    assert (result.scope, sizes(result)) == (
        EVERY_SIZE,
        sizes(check(axiom, rule, engine="search", max_candidates=late[0], jobs=workers)),
    )
    assert sizes(check(axiom, rule, max_candidates=32, jobs=workers)) == sizes(result)
    assert sizes(result)[-1].candidates > 6


@pytest.mark.parametrize(
    "qualify",
    [
        "2 * score > n and m < 1000",
        "2 * score > n and m != 1000000",
        "2 * score > n and (m < 50 or stage > 40)",
        "2 * score > n and 3 * m < 200 + stage",
        "2 * score > n and (m < 100 or 2 * stage + score > m)",
    ],
)
def test_a_rule_that_misbehaves_beyond_the_search_is_not_proved_away(workers, qualify):
    result = prove("resoluteness", StageRule(qualify, ("score",), "stop"), jobs=workers)
    assert (type(result), result.scope, sizes(result)) == (Violated, (32, "all"), [(2, 2)])
    assert cell(result) == "violated: (2,2); minimal among m ≤ 32, all n"
    assert "for 1 voter and more candidates" in result.notes[0]


@pytest.mark.parametrize("stage", ["stage == 700", "stage >= 700", "2 * stage == 1400", "stage + score == 701"])
def test_a_rule_that_misbehaves_only_in_a_late_stage_is_not_proved_away(stage):
    """The last stage elects the voter's favourite. If the count stops in stage 700 instead, all tie."""

    def lineup(qualify):
        question = ask("majority", StageRule(qualify, ("stage == m and sum_pos == 1",), "stop"))
        return Solver(closing.lineup_obligation(question, 1, "all").query).solve()

    assert (lineup("stage == m"), lineup(f"stage == m or {stage}")) == (False, True)


def test_a_rule_that_is_no_pairwise_order_keeps_its_bounded_scope(sks, workers):
    assert not closing.lineups_apply(ask("iia", "keep-score-ties"))
    done = sks("prove", "iia", "--rule", "keep-score-ties")
    assert "for up to 6 candidates and any number of voters: (3,2)" in done.stdout
    assert "needs a rule that orders them pairwise" in done.stdout


def test_check_does_not_search_what_a_lineup_covers(workers, monkeypatch):
    monkeypatch.setattr(survey, "TICK", -1)  # else a quick step may go untold
    told = []
    result = check("participation", max_candidates=32, jobs=workers, progress=told.append)
    assert (result.scope, sizes(result), result.proof.lineups) == ((32, 15), [(3, 6), (4, 4), (5, 3)], (("all", 2),))
    assert [any(f"search of ({m}" in line for line in told) for m in (6, 7)] == [True, False]


def test_a_fallback_names_the_step_that_ran_out_of_time(workers, monkeypatch):
    monkeypatch.setattr(closing, "LINEUP_TIME", 1e-9)
    bounded = prove("iia", jobs=workers)
    assert bounded.scope == (9, "all")
    assert bounded.notes[0] == "time ran out in the proof for 1 voter and any number of candidates"
    monkeypatch.setattr(proving, "SPACER_TIME", 1e-9)
    narrower = prove("majority", jobs=workers)
    assert (type(narrower), narrower.scope) == (Holds, (12, "all"))
    assert narrower.notes == ("time ran out in the search for an invariant",)
    assert "in the search for an invariant" in prove("pareto", candidates="all", jobs=workers).reason
