import hashlib
import json
import os
from dataclasses import replace

import pytest

from sks_search import certify, load_rule, prove, recheck
from sks_search.certificates.certificate import Certificate
from sks_search.certificates.folder import write_certificates
from sks_search.rules.translation import Translation
from sks_search.sizes import Scope
from sks_search.statements import statement_of
from sks_search.verdicts import methods
from sks_search.verdicts.question import ask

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
