import hashlib
import json
import os
from dataclasses import replace

import pytest

from sks_search import certify, check, load_rule, prove, recheck
from sks_search.certificates import certifying
from sks_search.certificates.certificate import Certificate, digest
from sks_search.certificates.folder import write_certificates
from sks_search.certificates.rebuilding import spot_check
from sks_search.rules.translation import Translation
from sks_search.sizes import Band, Scope
from sks_search.statements import panel_vetting, statement_of
from sks_search.verdicts import methods
from sks_search.verdicts.question import ask
from sks_search.verdicts.results import Way

RULE = """
from sks_spec import sks
open("imported", "w").close()

def rule(election):
    return {}
"""


def written(folder, winners):
    (folder / "mine.py").write_text(RULE.format(winners))
    return f"{folder}/mine.py:rule"


@pytest.mark.verify
def test_a_certificate_names_its_function_and_never_runs_it_unasked(sks, tmp_path):
    rule = written(tmp_path, "min(sks(election).winners)")
    done = sks("prove", "condorcet", "--rule", rule, "--candidates", 3, "--out", "out", cwd=tmp_path)
    assert "the recheck confirms it" in done.stderr
    (entry,) = json.loads((tmp_path / "out" / "manifest.json").read_text())["certificates"]
    assert entry["rule"]["source"]["sha256"] == hashlib.sha256((tmp_path / "mine.py").read_bytes()).hexdigest()
    (tmp_path / "imported").unlink()
    done = sks("recheck", "out", cwd=tmp_path)
    assert (done.returncode, "--rule FILE.py:rule" in done.stdout, (tmp_path / "imported").exists()) == (3, True, False)
    (tmp_path / "z3.py").write_text("raise ImportError('the recheck must not use Z3')")
    without_z3 = os.environ | {"PYTHONPATH": str(tmp_path)}
    assert sks("recheck", "out", "--rule", "mine.py:rule", cwd=tmp_path, env=without_z3).returncode == 0
    done = sks("recheck", "out", "--rule", written(tmp_path, "max(sks(election).winners)"), cwd=tmp_path)
    assert (done.returncode, "another version of rule" in done.stdout) == (1, True)


@pytest.mark.parametrize(
    ("winners", "obligation"),
    [
        ("sks(election).winners if election.voters != 9 else []", "total-2"),
        ("sks(election).winners if election.voters != 9 else {'a'}", "neutral-2"),
        ("sks(election).winners if election.voters != 202 else [next(iter(sks(election).winners))]", "total-2"),
        ("sks(election).winners if election.voters != 9 else election.candidates", "safe-2"),
    ],
)
def test_cvc5_rejects_a_false_claim_about_a_function(tmp_path, workers, monkeypatch, winners, obligation):
    monkeypatch.chdir(tmp_path)
    question = ask("majority", written(tmp_path, winners))
    write_certificates(
        tmp_path, [Certificate(question, statement_of(question).qualified(methods.by_search(Scope(2, "all"))))]
    )
    (reason,) = recheck(tmp_path, rules=[question.rule], jobs=workers).failed.values()
    assert f"{obligation}.smt2: cvc5 finds it satisfiable" in reason


@pytest.mark.parametrize("method", ["construction", "derivation", "two-rows"])
def test_a_function_gets_no_proof_for_all_sizes(tmp_path, workers, method):
    proof = {
        "construction": methods.by_construction("neutrality"),
        "derivation": methods.by_derivation("citizens-sovereignty", ("majority",)),
        "two-rows": methods.by_two_rows(3),
    }[method]
    axiom = {"construction": "neutrality", "derivation": "citizens-sovereignty", "two-rows": "majority"}[method]
    write_certificates(tmp_path, [Certificate(ask(axiom, "copeland"), replace(proof, rows_up_to=0))])
    (reason,) = recheck(tmp_path, jobs=workers).failed.values()
    assert "cannot" in reason


def test_a_function_that_was_vetted_on_odd_panels_proves_nothing_about_all(tmp_path, workers, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rule = load_rule(written(tmp_path, "sks(election).winners if election.voters != 8 else []"))
    question = ask("pareto", replace(rule, translation=Translation(odd_panels=True)))
    proof = statement_of(question).qualified(methods.by_search(Scope(2, "all")))
    write_certificates(tmp_path, [Certificate(question, proof)])
    (reason,) = recheck(tmp_path, rules=[rule], jobs=workers).failed.values()
    assert "total-2.smt2: cvc5 finds it satisfiable" in reason


def test_a_derivation_brings_its_premises(tmp_path, workers):
    outcome = certify([prove("nondictatorship", "copeland", candidates=3, jobs=workers)], tmp_path, jobs=workers)
    assert set(outcome.checked) == {f"copeland-{axiom}-m3" for axiom in ("nondictatorship", "majority", "anonymity")}


def test_the_theorem_on_the_mirrors_rejects_a_wrong_mirror(workers):
    wrong = replace(
        load_rule("sks"), mirror=load_rule("keep-score-ties").mirror, procedure=load_rule("keep-score-ties").procedure
    )
    assert prove("same-winners", "sks-spec", against="sks", candidates=4, jobs=workers).verdict == "holds"
    assert prove("same-winners", "sks-spec", against=wrong, candidates=4, jobs=workers).verdict == "violated"


def edited(folder, change):
    manifest = json.loads((folder / "manifest.json").read_text())
    change(manifest["certificates"][0])
    (folder / "manifest.json").write_text(json.dumps(manifest))


def test_the_files_of_another_compiler_give_way_to_todays_obligations(sks, tmp_path, workers):
    def reworded(change, rehash=True):
        def edit(entry):
            path = tmp_path / entry["files"][0]["path"]
            path.write_text(change(path.read_text()))
            entry["files"][0].update({"sha256": digest(path.read_text())} if rehash else {})

        edited(tmp_path, edit)
        return recheck(tmp_path, jobs=workers)

    assert certify([prove("majority", "copeland", candidates=2, jobs=workers)], tmp_path, jobs=workers).rebuilt == ()
    assert reworded(lambda text: text.replace("election_", "count_")).rebuilt == ("copeland-majority-m2",)
    assert "ok      copeland-majority-m2 (rebuilt)\nThose marked rebuilt" in sks("recheck", tmp_path).stdout
    assert "hashes is wrong" in str(reworded(lambda text: text.replace("count_", "x_"), rehash=False).failed)
    assert "is no obligation of this claim" in str(reworded(lambda text: text[:300]).failed)


def test_true_files_do_not_carry_a_false_claim(tmp_path, workers, monkeypatch):
    true, false = (ask("condorcet", rule) for rule in ("copeland", "coombs"))
    proof = statement_of(false).qualified(methods.by_search(Scope(3, "all")))
    obligations = Certificate(true, proof).obligations()
    with monkeypatch.context() as patched:
        patched.setattr(Certificate, "obligations", lambda self: obligations)
        write_certificates(tmp_path, [Certificate(false, proof)])
    assert "cvc5 finds it satisfiable" in recheck(tmp_path, jobs=workers).failed["coombs-condorcet-m3"]


BY_THE_CHAIR = "[c for c in election.ballots[0] if c in sks(election).winners][:1]"


def test_a_result_for_panels_has_a_certificate(tmp_path, workers, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rule = written(tmp_path, BY_THE_CHAIR)
    result = check("monotonicity", rule, max_candidates=2, max_voters=3, engine="z3", jobs=workers)
    (name,) = certify([result], "out", jobs=workers).checked
    files = {path.stem for path in (tmp_path / "out" / name).iterdir()}
    assert {f"ballots-safe-2-3-case-{seat}" for seat in (1, 2, 3)} <= files
    edited(tmp_path / "out", lambda entry: entry["rule"]["translation"].update(anonymous=True))
    assert recheck("out", rules=[rule], jobs=workers).refuted


@pytest.mark.parametrize(("most", "odd", "compared"), [(3, False, 3), (9, False, 4), (9, True, 3)])
def test_the_recheck_compares_a_panel_that_the_result_is_about(monkeypatch, most, odd, compared):
    question, sizes = ask("pareto", "minimax", odd_panels=odd), []
    proof = methods.by_search(Scope(2, most), ways=(Way("ballots", Band(2, 1, most)),))
    monkeypatch.setattr(panel_vetting, "_compare", lambda rule, field, n: sizes.append(n))
    spot_check(Certificate(question, proof))
    assert sizes == [compared]


@pytest.mark.parametrize(
    ("winners", "ways", "obligation"),
    [
        (BY_THE_CHAIR, [Way("ballots", Band(2, 1, 3))], "ballots-anonymous-2-2"),
        ("sks(election).winners if election.voters != 3 else []", [Way("ballots", Band(2, 1, 3))], "ballots-total-2-3"),
        (
            "sks(election).winners if election.voters != 2 else 'a'",
            [Way("ballots", Band(2, 1, 3))],
            "ballots-neutral-2-2",
        ),
        (
            "sks(election).winners if election.voters != 3 else election.candidates",
            [Way("ballots", Band(2, 3, 3))],
            "ballots-safe-2-3",
        ),
        (
            "sks(election).winners if election.voters != 3 else election.candidates",
            [Way("ballots", Band(2, 1, 2))],
            "safe-2-from-3",
        ),
        (
            "sks(election).winners if election.voters != 1 else election.candidates",
            [Way("pairs", Band(2, 2, 3))],
            "safe-2",
        ),
        (
            "sks(election).winners if election.voters != 3 else election.candidates",
            [Way("pairs", Band(2, 1, 3))],
            "pairs-safe-2",
        ),
    ],
)
def test_no_ways_hide_a_false_claim(tmp_path, workers, monkeypatch, winners, ways, obligation):
    monkeypatch.chdir(tmp_path)
    question = ask("majority", written(tmp_path, winners))
    proof = statement_of(question).qualified(methods.by_search(Scope(2, 3), ways=tuple(ways)))
    write_certificates(tmp_path, [Certificate(question, proof)])
    (reason,) = recheck(tmp_path, rules=[question.rule], jobs=workers).failed.values()
    assert f"/{obligation}.smt2: cvc5 finds it satisfiable" in reason


def test_what_cvc5_does_not_confirm_in_time_is_not_written(tmp_path, workers, monkeypatch):
    result = check("condorcet", "minimax", max_candidates=5, max_voters=30, jobs=workers)
    assert result.proof.ways == (Way("pairs", Band(5, 1, 30)),)
    monkeypatch.setattr(certifying, "_FEW_MINUTES", 0.001)
    outcome = certify([result], tmp_path / "out", jobs=workers)
    assert (outcome.withheld, outcome.refuted, (tmp_path / "out").exists()) == (
        ("minimax-condorcet-m5-n30",),
        False,
        False,
    )
