"""What stands beside a verdict, so that it cannot be taken for more than it is."""

import json
from html.parser import HTMLParser

import pytest

import sks_search
from sks_search import (
    certify,
    check,
    check_election,
    check_finals,
    diff,
    load_rule,
    prove,
    recheck,
    regress,
    sweep,
    tally,
)
from sks_search.formats.saving import save_counterexamples
from sks_search.render.results_json import result_json
from sks_search.render.summary import cell
from sks_search.render.sweep_table import legend, sweep_json, sweep_rows
from sks_spec import Election, InputError, StageRule, plurality
from sks_spec.axioms import AXIOMS, ENCODED, ExistenceAxiom, Moves, Reading
from sks_spec.election import every_election

SMALL = {"max_candidates": 3, "max_voters": 4}


def first_in_the_alphabet(rule):
    return lambda election: frozenset([min(rule(election))])


def smallest(axiom, rule, reading, candidates=3, voters=4):
    """The frontier, by brute force."""
    found = []
    for m, n in ((m, n) for m in range(2, candidates + 1) for n in range(1, voters + 1)):
        starts = () if any(n >= least for _, least in found) else every_election(m, n, anonymous=True)
        instances = (one for start in starts for one in AXIOMS[axiom].instances(start, Moves(anonymous=True)))
        if any(AXIOMS[axiom].violation(rule, instance, reading) for instance in instances):
            found.append((m, n))
    return found


def test_a_holds_that_rests_on_ties_says_so_under_its_headline(sks):
    lines = sks("prove", "strategy-proofness", "--rule", "plurality", "--candidates", "3").stdout.splitlines()
    assert lines[1].startswith("It holds between untied outcomes; for an optimist it fails at (3,4); ")


def test_the_other_readings_have_their_smallest_witnesses(workers):
    result, rule = check("strategy-proofness", "plurality", jobs=workers, **SMALL), load_rule("plurality")
    expected = {name: (rule, Reading(set_preference=name)) for name in ("optimist", "pessimist", "weak-dominance")}
    expected["alphabetical"] = first_in_the_alphabet(rule), Reading()
    assert list(result.fails_under) == list(result_json(result)["fails_under"]) == list(expected)
    for name, found in result.fails_under.items():
        assert AXIOMS["strategy-proofness"].violation(expected[name][0], found.elections, expected[name][1])
        assert found.size == smallest("strategy-proofness", *expected[name])[0]
    assert cell(result) == "holds (rests on ties): m ≤ 3, n ≤ 4"


def test_a_holds_that_does_not_rest_on_ties_has_no_mark(workers):
    result = check("participation", "borda", jobs=workers, **SMALL)
    assert (result_json(result)["fails_under"], cell(result)) == ({}, "holds: m ≤ 3, n ≤ 4")
    assert "no other reading of ties fails for up to 3 candidates and up to 4 voters" in repr(result)
    assert "fails_under" not in result_json(check("monotonicity", "borda", jobs=workers, **SMALL))


def test_a_reading_that_was_not_decided_is_not_said_to_hold(workers, monkeypatch):
    monkeypatch.setattr("sks_search.questions.other_readings._FOR_OUR_RULES", 1e-9)
    result = check("participation", "borda", jobs=workers, **SMALL)
    assert "for an optimist a brief search did not decide it" in repr(result) and "no other" not in repr(result)
    assert len(result_json(result)["undecided_under"]) == 4


def test_one_election_gets_the_other_readings_too(workers):
    result = check_election("strategy-proofness", Election.of("bac", "cab"), "plurality", jobs=workers)
    assert result and "with ties broken alphabetically it fails here" in repr(result)


def test_a_sweep_marks_the_cell_also_from_its_cache(workers, tmp_path):
    for reused in (0, 1):
        done = sweep(["plurality"], ["strategy-proofness"], cache_folder=tmp_path, jobs=workers, **SMALL)
        assert (done.reused, sweep_rows(done)[1][0][1]) == (reused, "holds (rests on ties)")
        assert sweep_json(done)["cells"][0]["fails_under"]["optimist"] == {"candidates": 3, "voters": 4}
        assert "'Rests on ties' means" in legend(done)
    broken = sweep(["plurality"], ["strategy-proofness"], tie_break="alphabetical", cache_folder=tmp_path, **SMALL)
    assert sweep_rows(broken) == (["axiom", "plurality+alphabetical"], [["strategy-proofness", "(3,2)"]])


UNIVERSAL = [name for name in ENCODED if not isinstance(AXIOMS[name], ExistenceAxiom) and name != "anonymity"]


@pytest.mark.parametrize(
    ("rule", "axiom"),
    [
        *(("plurality", axiom) for axiom in ("strategy-proofness", "neutrality", "iia", "negative-involvement")),
        *(pytest.param(rule, x, marks=pytest.mark.verify) for rule in ("sks", "copeland") for x in UNIVERSAL),
    ],
)
def test_the_tie_break_has_the_frontier_of_brute_force(workers, rule, axiom):
    result = check(axiom, rule, tie_break="alphabetical", engine="z3", jobs=workers, **SMALL)
    found = [one.size for one in getattr(result, "frontier", ())]
    assert result.verdict != "unknown"
    assert found == smallest(axiom, first_in_the_alphabet(load_rule(rule)), Reading())


def last_and_first(election):
    return {election.ballots[0][0], election.ballots[-1][0]}


@pytest.mark.slow
def test_the_tie_break_takes_any_rule_and_any_axiom(workers, sks):
    broken = {"tie_break": "alphabetical", "jobs": workers, "max_candidates": 3, "max_voters": 3}
    assert check("resoluteness", last_and_first, **broken) and check("place-monotonicity", "sks", **broken)
    assert check("citizens-sovereignty", StageRule("false", (), "stop"), **broken).verdict == "violated"
    assert check("same-winners", "sks", against="sks-file", **broken)
    assert load_rule("veto", tie_break="alphabetical")(Election.of(["Bo", "al", "Cy"])) == {"al"}
    keys = json.loads(
        sks("check", "resoluteness", "--max-candidates", 2, "--tie-break", "alphabetical", "--json").stdout
    )
    assert (keys["verdict"], keys["rule"], keys["tie_break"]) == ("holds", "sks", "alphabetical")
    with pytest.raises(InputError, match="its own tie-breaks"):
        check_finals("monotonicity", load_rule("sks", tie_break="alphabetical"))
    with pytest.raises(InputError, match="unknown tie-break"):
        check("pareto", tie_break="random")


def test_a_certificate_keeps_the_tie_break(workers, tmp_path):
    rule = StageRule("stage == 1", ("score",), "stop")
    result = prove("resoluteness", rule, candidates=2, tie_break="alphabetical", jobs=workers)
    (claim,) = certify([result], tmp_path, jobs=workers).checked.values()
    assert "(ties broken alphabetically)" in claim
    manifest = tmp_path / "manifest.json"
    manifest.write_text(manifest.read_text().replace(', "tie_break": "alphabetical"', ""))
    assert recheck(tmp_path, jobs=workers).refuted


def test_the_help_says_that_unique_winners_lets_groups_act(sks):
    assert "lets a group act" in " ".join(sks("check", "--help").stdout.replace("│", " ").split())


def whole_ranking(election):
    return sorted(election.candidates, key=lambda c: -election.weight_at(c, 1))


@pytest.mark.parametrize("rule", [whole_ranking, StageRule("false", (), "stop")], ids=["function", "file"])
def test_it_is_said_when_everybody_always_wins(workers, rule):
    for axiom in ("monotonicity", "majority"):
        result = check(axiom, rule, jobs=workers, **SMALL)
        assert repr(result).splitlines()[1].startswith("Warning: everybody wins under")
        assert repr(result).count("everybody wins") == 1
        assert result_json(result)["warnings"] == list(result.notes)
    assert cell(check("monotonicity", rule, jobs=workers, **SMALL)).startswith("holds (everybody wins)")


def unless_one_is_alone(election):
    return plurality(election) if election.voters == 3 else election.candidates


def test_it_is_not_said_when_somebody_loses(workers):
    assert not check("monotonicity", unless_one_is_alone, jobs=workers, **SMALL).question.warnings


@pytest.mark.slow
def test_only_holds_is_true(workers):
    results = [check(axiom, jobs=workers, **SMALL) for axiom in ("majority", "iia")]
    results.append(check("majority", engine="enumerate", reach=1, jobs=workers))
    assert {result.verdict: bool(result) for result in results} == {"holds": True, "violated": False, "unknown": False}


@pytest.mark.slow
def test_a_result_prints_as_in_the_terminal_and_has_html(workers, sks):
    result = check("participation", max_candidates=3, jobs=workers)
    assert repr(result) == str(result) == sks("check", "participation", "--max-candidates", 3).stdout.rstrip()
    texts, parser = [], HTMLParser()
    parser.handle_data = texts.append
    parser.feed(check_election("resoluteness", Election.of(["<i>", "b"], ["b", "<i>"]))._repr_html_())
    assert texts[0] == "sks: resoluteness is violated in this election." and "<i> > b" in texts


def test_dir_lists_the_api():
    assert set(dir(sks_search)) == set(sks_search.__all__) >= {"check", "prove", "Holds"}


def nobody_is_first_twice(election: Election):
    return all(election.weight_at(c, 1) < 2 for c in election.candidates)


def test_a_claim_without_a_rule_is_not_explained_by_one(workers, tmp_path):
    text = repr(result := check(nobody_is_first_twice, jobs=workers, **SMALL))
    assert text.startswith("nobody_is_first_twice is violated.") and "a > b" in text
    assert "Stage" not in text and "wins" not in text and result_json(result)["uses_rule"] is False
    for name in ("w.tex", "w.txt"):
        assert "Winner" not in save_counterexamples(tmp_path / name, result)[0].read_text()


def test_a_table_does_not_say_violated_at_all_sizes(workers):
    assert cell(prove("condorcet", jobs=workers)).endswith("; minimal among all sizes")


def test_what_the_other_commands_return_is_true_only_if_all_is_well(workers, tmp_path):
    options, path = {"jobs": workers, **SMALL}, tmp_path / "base.json"
    assert diff("sks", "sks-file", **options) and not diff("sks", "borda", **options)
    assert regress("sks", path, update=True, axioms=["majority"], **options) and regress("sks", path, jobs=workers)
    assert not regress("borda", path, jobs=workers) and not recheck(tmp_path)


def test_a_baseline_keeps_its_tie_break(workers, tmp_path):
    options = {"axioms": ["resoluteness"], "jobs": workers, **SMALL}
    regress("plurality", tmp_path / "broken.json", update=True, tie_break="alphabetical", **options)
    assert regress("plurality", tmp_path / "broken.json", jobs=workers).changes == ()
    regress("plurality", tmp_path / "plain.json", update=True, **options)
    with pytest.raises(InputError, match="recorded without a tie-break"):
        regress("plurality", tmp_path / "plain.json", tie_break="alphabetical", **options)


def test_a_witness_with_a_tie_break_says_so_and_can_be_tallied(sks, tmp_path):
    broken, path = ("--tie-break", "alphabetical"), tmp_path / "w.txt"
    sks("check", "neutrality", "--max-candidates", 2, *broken, "--save", path)
    assert "Ties are broken alphabetically." in path.read_text()
    printed = sks("tally", path, *broken).stdout
    assert "Winner: a" in printed and "by the alphabet" in printed


def test_a_tally_warns_of_a_ranking(workers):
    assert tally(Election.of("abc"), whole_ranking, jobs=workers).warnings[0].startswith("everybody wins")
