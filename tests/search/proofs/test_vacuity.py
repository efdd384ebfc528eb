import json
from dataclasses import replace

import pytest

from sks_search import certify, check, check_election, load_rule, prove, recheck, regress, sweep
from sks_search.engines.enumeration import Enumeration
from sks_search.engines.solving import Solving
from sks_search.render.sweep_table import sweep_rows
from sks_search.sizes import EVERY_SIZE, Band
from sks_search.verdicts import methods
from sks_search.verdicts.question import ask
from sks_spec import Election, StageRule
from sks_spec.axioms import AXIOMS, COMPARISONS, STATED, ExistenceAxiom, Moves, Reading
from sks_spec.election import every_election

ALL_TIE = StageRule("false", (), "stop")
ALL_TIE_FILE = 'qualify = "false"\nprefer = []\non_tie = "stop"\n'
UNIVERSAL = [name for name, axiom in AXIOMS.items() if not isinstance(axiom, ExistenceAxiom) and name not in STATED]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("axiom", "options"),
    [
        ("participation", {}),
        ("strategy-proofness", {}),
        ("reversal-symmetry", {}),
        ("iia", {}),
        ("condorcet", {"unique_winners": True}),
        ("neutrality", {"unique_winners": True}),
        ("keeps-unique-winner", {"against": ALL_TIE}),
    ],
)
def test_if_everybody_always_ties_it_holds_vacuously(workers, axiom, options):
    for result in (prove(axiom, ALL_TIE, jobs=workers, **options), check(axiom, ALL_TIE, jobs=workers, **options)):
        assert (result.verdict, result.vacuous) == ("holds", True)


@pytest.mark.parametrize(
    ("axiom", "rule", "options"),
    [
        ("participation", "borda", {}),
        ("participation", ALL_TIE, {"set_preference": "optimist"}),
        ("consistency", ALL_TIE, {}),
        ("participation", StageRule("stage == 1 and n > 1000", ("score",), "stop"), {}),
    ],
)
def test_a_condition_that_some_election_meets_is_not_vacuous(workers, axiom, rule, options):
    assert prove(axiom, rule, candidates=2, jobs=workers, **options).vacuous is False


@pytest.mark.slow
def test_the_scope_decides_what_is_vacuous(workers):
    late = StageRule("stage == 1 and m >= 5", ("score",), "stop")
    assert [check("participation", late, max_candidates=m, jobs=workers).vacuous for m in (4, 5)] == [True, False]
    assert check("monotonicity", max_voters=1, jobs=workers).vacuous  # the one voter's winner cannot be raised


def test_a_condition_that_is_met_only_beyond_the_search_is_not_called_vacuous(workers):
    result = prove(
        "neutrality", StageRule("stage == 1 and m >= 8", ("score",), "stop"), unique_winners=True, jobs=workers
    )
    assert (result.scope, result.vacuous) == (EVERY_SIZE, None)


def test_a_python_rule_and_one_election_can_be_vacuous(workers):
    assert check("participation", lambda e: e.candidates, max_candidates=3, max_voters=2, jobs=workers).vacuous
    cycle = Election.of("abc", "bca", "cab")
    assert [check_election(axiom, cycle, jobs=workers).vacuous for axiom in ("condorcet", "smith")] == [True, False]


@pytest.mark.parametrize("name", UNIVERSAL)
def test_every_violation_meets_the_condition(name):
    axiom, met = AXIOMS[name], 0
    rule = load_rule("sum-first")
    for election in every_election(3, 3, anonymous=True):
        for witness in axiom.instances(election, Moves(far=True)):
            applies = axiom.vacuity.violation(rule, witness, Reading())
            assert applies or not axiom.violation(rule, witness, Reading())
            met += bool(applies)
    assert met


@pytest.mark.verify
@pytest.mark.parametrize(
    ("name", "unique"),
    [
        (name, unique)
        for name in (*UNIVERSAL, *COMPARISONS)
        for unique in (False, True)
        if name != "resoluteness" and (name, unique) != ("place-monotonicity", True)
    ],
)
def test_the_mirror_and_the_spec_agree_on_where_the_condition_is_met(name, unique):
    rules = [
        "sks",
        "veto",
        ALL_TIE,
        StageRule("score == n and stage == 1", (), "stop"),
        StageRule("n == 2", ("-score",), "stop"),
    ]
    for rule in rules:
        question = replace(ask(name, rule, "bucklin" if name in COMPARISONS else None, unique), condition_only=True)
        for m, n in ((2, 1), (2, 2), (2, 3), (3, 1), (3, 2), (3, 3), (4, 1), (5, 1)):
            band, (fewest_candidates, fewest_voters) = Band(m, n, n), question.axiom.smallest
            if m >= fewest_candidates and n >= fewest_voters and question.trimmed(band):
                assert type(Solving().decide(question, band)) is type(Enumeration().decide(question, band)), (
                    rule,
                    band,
                )


@pytest.mark.slow
def test_the_output_and_the_tables_say_so(sks, tmp_path, workers):
    (tmp_path / "tie.toml").write_text(ALL_TIE_FILE)
    asked = ("check", "participation", "--rule", tmp_path / "tie.toml")
    assert "no election in this scope meets the axiom's condition" in sks(*asked).stdout
    assert json.loads(sks(*asked, "--json").stdout)["vacuous"] is True
    _, rows = sweep_rows(sweep([tmp_path / "tie.toml", "borda"], ["participation"], jobs=workers))
    assert rows == [["participation", "holds (vacuous, everybody wins)", "holds"]]


def test_a_baseline_records_it_and_notices_when_it_comes_about(tmp_path, workers):
    path, options = tmp_path / "base.json", {"axioms": ["participation"], "jobs": workers}
    regress("borda", path, update=True, **options)
    (change,) = regress(ALL_TIE, path, update=True, **options).changes
    assert (change.kind, change.after.vacuous) == ("moved", True)
    assert json.loads(path.read_text())["axioms"]["participation"]["vacuous"] is True


@pytest.mark.slow
def test_a_certificate_proves_its_mark(tmp_path, workers):
    vacuous = prove("participation", ALL_TIE, candidates=2, jobs=workers)
    outcome = certify([vacuous], tmp_path / "true", jobs=workers)
    (entry,) = json.loads((tmp_path / "true" / "manifest.json").read_text())["certificates"]
    assert (outcome.vacuous, entry["vacuous"]) == ((entry["name"],), True)
    assert "No election meets the axiom's condition" in entry["claim"]
    real = prove("participation", candidates=2, jobs=workers)
    certify([replace(real, vacuity=methods.by_search(real.scope))], tmp_path / "false", jobs=workers)
    assert "vacuous-safe-2.smt2: cvc5 finds it satisfiable" in str(recheck(tmp_path / "false", jobs=workers).failed)
