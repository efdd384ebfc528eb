import json

import pytest
from hypothesis import given
from pref_voting import axioms as theirs
from pref_voting.c1_methods import schwartz_set as their_schwartz_set
from pref_voting.other_methods import bucklin, simplified_bucklin

from sks_search import Unknown, check, load_rule
from sks_search.pref_voting_bridge import as_function, as_voting_method, to_profile
from sks_search.rules import GALLERY
from sks_search.strategies import elections
from sks_search.testing import assert_same_winners, assert_violated
from sks_spec import Election, InputError, StageRule
from sks_spec.axioms import AXIOMS, Moves
from sks_spec.election import every_election
from sks_spec.pairwise import schwartz_set

SKS = (GALLERY / "sks-file.toml").read_text()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_is_the_same_rule(tmp_path, encoding):
    (tmp_path / "r.toml").write_text(SKS, encoding=encoding, newline="\r\n")
    assert load_rule(tmp_path / "r.toml").form == load_rule("sks").form


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("prefer =", "perfer =", "unknown key 'perfer'; did you mean 'prefer'"),
        ("2 * score", "2 * scor", "qualify: unknown name 'scor'; did you mean 'score'"),
        ("2 * score", "n * score", "qualify: 'n \\* score' is not linear"),
        ("2 * score > n", "score > n / 2", "multiply out"),
        ("2 * score > n", "__import__('os')", "not linear integer arithmetic"),
        ('= "next-stage"', '= "next"', "on_tie: .*did you mean 'next-stage'"),
        ("name =", "keep = 3\nname =", "keep: 3 is not from 0 to 2"),
        ("name =", "name", "not valid TOML.*line 5"),
        ("name =", "name\u00a0=", "line 5 has a no-break space"),
    ],
)
def test_a_mistake_names_the_file_the_key_and_the_cure(tmp_path, old, new, message):
    (tmp_path / "r.toml").write_text(SKS.replace(old, new))
    with pytest.raises(InputError, match=f"r.toml: .*{message}"):
        load_rule(tmp_path / "r.toml")


def test_a_rule_file_in_another_encoding_is_told_so(tmp_path):
    (tmp_path / "r.toml").write_bytes(SKS.replace("name =", "název =").encode("cp1250"))
    with pytest.raises(InputError, match="not UTF-8"):
        load_rule(tmp_path / "r.toml")


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("1 / 0", "raised ZeroDivisionError"),
        ("return []", "returned nobody"),
        ("return {'zed'}", "'zed', who is not a candidate"),
        ("sum(range(10**15))", "did not return within 1 s"),
        ("import os; os._exit(3)", "ended the process"),
    ],
)
def test_a_misbehaving_rule_is_reported_with_its_election(tmp_path, monkeypatch, workers, body, message):
    monkeypatch.setenv("SKS_RULE_TIMEOUT", "1")
    (tmp_path / "bad.py").write_text(f"def rule(election):\n    {body}\n")
    with pytest.raises(InputError, match=rf"election \[a > b\]: .*{message}"):
        check("resoluteness", f"{tmp_path}/bad.py:rule", max_candidates=2, max_voters=1, jobs=workers)


def test_neither_anonymity_nor_neutrality_is_assumed(workers):
    small = {"max_candidates": 3, "max_voters": 3, "jobs": workers}
    for axiom in ("anonymity", "nondictatorship"):
        assert_violated(axiom, lambda e: {e.votes[-1].ranking[0]}, frontier=[(2, 2)], **small)
    assert_violated("neutrality", lambda e: {"b"}, frontier=[(2, 1)], **small)


def test_what_a_rule_prints_stays_out_of_the_json(sks, tmp_path):
    (tmp_path / "loud.py").write_text("def rule(e):\n    print('hello')\n    return e.candidates\n")
    assert json.loads(sks("check", "majority", "--rule", "loud.py:rule", "--json", cwd=tmp_path).stdout)["frontier"]


@pytest.mark.slow
def test_beyond_its_reach_a_find_is_not_minimal_and_silence_is_unknown(workers):
    options = {"max_candidates": 3, "max_voters": 9, "reach": 50, "engine": "enumerate", "jobs": workers}
    rule = load_rule("sks")
    result = check("condorcet", lambda e: rule(e), **options)
    assert ([c.minimal for c in result.frontier], bool(result.open_sizes)) == ([False], True)
    assert isinstance(check("majority", lambda e: rule(e), **options), Unknown)


@pytest.mark.slow
def test_a_pref_voting_method_is_a_rule(workers):
    assert_same_winners("bucklin", "pref_voting.other_methods:bucklin", max_candidates=3, max_voters=3, jobs=workers)


@given(elections())
def test_our_bucklins_are_pref_votings(election):
    assert load_rule("bucklin")(election) == set(as_function(bucklin)(election))
    assert load_rule("simplified-bucklin")(election) == set(as_function(simplified_bucklin)(election))


@given(elections())
def test_our_schwartz_set_is_pref_votings(election):
    # Its check of the Schwartz axiom, in 1.18.2, flags every election, so compare the sets themselves.
    assert schwartz_set(election) == set(as_function(their_schwartz_set)(election))


def test_sks_is_a_voting_method():
    profile, method = to_profile(Election.of("XYZ", "YXZ", "YZX", "ZXY")), as_voting_method()
    assert (method(profile), method(profile, curr_cands=[0, 2]), method.name) == ([1], [0, 2], "sks")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("ours", "other", "rule"),
    [
        ("condorcet", theirs.condorcet_winner, "sks"),
        ("condorcet-loser", theirs.condorcet_loser, "veto"),
        ("pareto", theirs.pareto_dominance, "veto"),
        ("smith", theirs.smith, "sks"),
        ("monotonicity", theirs.monotonicity, "sum-first"),
        ("positive-involvement", theirs.positive_involvement, "higher-sum"),
        ("negative-involvement", theirs.negative_involvement, "bucklin"),
        ("single-voter-resolvability", theirs.single_voter_resolvability, "simplified-bucklin"),
        ("immunity-to-spoilers", theirs.immunity_to_spoilers, "sks"),
        ("stability-for-winners", theirs.stability_for_winners, "sks"),
        ("independence-of-smith-dominated", theirs.ISDA, "sks"),
        ("independence-of-pareto-dominated", theirs.IPDA, "sks"),
        ("neutral-reversal", theirs.neutral_reversal, "sks"),
        ("block-invariance", theirs.block_invariance, "sks"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_our_axioms_flag_the_elections_that_pref_votings_do(ours, other, rule):
    axiom, rule, method, flagged = AXIOMS[ours], load_rule(rule), as_voting_method(rule), 0
    for election in (e for n in (2, 4, 5) for e in every_election(3, n, anonymous=True)):
        violated = any(axiom.violation(rule, w) for w in axiom.instances(election, Moves(far=True)))
        assert violated == other.has_violation(to_profile(election), method)
        flagged += violated
    assert flagged


@pytest.mark.slow
@pytest.mark.parametrize("name", ["sks", "SkS", "bucklin"])
def test_a_file_with_a_built_in_name_is_told_apart(sks, tmp_path, name):
    (tmp_path / "r.toml").write_text(SKS.replace('"sks-file"', f'"{name}"'))
    done = sks("prove", "majority", "--rule", tmp_path / "r.toml", "--out", tmp_path / "proofs")
    (entry,) = json.loads((tmp_path / "proofs" / "manifest.json").read_text())["certificates"]
    assert [text.partition(":")[0] for text in (done.stdout, entry["claim"])] == [f"{name} (rule file)"] * 2
    assert "the recheck confirms it" in done.stderr


def test_a_function_with_a_built_in_name_is_told_apart():
    def borda(election):
        return election.candidates

    assert (load_rule(borda).name, load_rule("borda").name) == ("borda (Python)", "borda")


@pytest.mark.slow
def test_an_unknown_gives_its_true_reason(workers):
    def reason(axiom, rule, m, n, **options):
        return check(axiom, rule, max_candidates=m, max_voters=n, jobs=workers, **options).reason

    assert "sampling found nothing" in reason("majority", "sks", 2, 9, engine="enumerate", reach=3)
    assert "none was drawn" in reason("majority", "sks", 2, 300, engine="enumerate", reach=205)
    never_alone = StageRule("stage == 1 and n < 18", ("score",), "stop")
    assert reason("citizens-sovereignty", never_alone, 2, 20).startswith("at (2,18) Z3 finds no example")
    assert reason("iia", "sks", 3, 3, timeout=1e-9).startswith("time ran out in the search of (2,1")
