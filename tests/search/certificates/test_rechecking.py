import json
import os
import re
import shutil
from dataclasses import replace

import cvc5
import pytest

from sks_search import Workers, certify, prove, recheck
from sks_search.certificates import rechecking
from sks_search.certificates.certificate import Certificate, digest
from sks_search.certificates.folder import write_certificates
from sks_search.coq.kernel import is_installed
from sks_search.rules import Rule
from sks_search.sizes import EVERY_SIZE, Scope
from sks_search.smt.cvc5_solver import UNSAT_OPTIONS
from sks_search.verdicts import methods
from sks_search.verdicts.question import ask
from sks_spec import InputError, StageRule


@pytest.fixture(scope="module")
def original(tmp_path_factory, workers):
    folder = tmp_path_factory.mktemp("certificates")
    results = [prove("nondictatorship", jobs=workers), prove("strong-monotonicity", candidates=3, jobs=workers)]
    outcome = certify(results, folder, jobs=workers)
    assert (len(outcome.checked), outcome.failed) == (4, {})
    return folder


@pytest.mark.verify
def test_the_committed_certificates_pass_without_z3(sks, root, tmp_path):
    (tmp_path / "z3.py").write_text("raise ImportError('the recheck must not use Z3')")
    done = sks(
        "recheck",
        root / "proofs_checked",
        "--json",
        *["--coq"] * is_installed(),
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
    )
    outcome = json.loads(done.stdout)
    assert (done.returncode, outcome["reasons"]) == (0, {})
    report = json.loads((root / "reports" / "axioms.json").read_text())
    atlas, finals = (json.loads((root / "reports" / f"{name}.json").read_text()) for name in ("atlas", "finals"))
    mirrors = [cell for cell in atlas["mirrors"] + finals["cells"] if cell["certificate"]]
    in_coq = {f"coq/{path.name}" for path in (root / "proofs_checked" / "coq").glob("*.v") if is_installed()}
    assert {cell["certificate"] for cell in report["cells"] + report["further"] + mirrors} | in_coq == set(
        outcome["checked"]
    )


def rewritten(change, rehash=True):
    def tamper(folder, entry):
        path = folder / entry["files"][-1]["path"]
        path.write_text(change(path.read_text()))
        if rehash:
            entry["files"][-1]["sha256"] = digest(path.read_text())

    return tamper


FRONTIER = "sks-strong-monotonicity-frontier-m3"
TAMPERINGS = {
    "edited": ("sks-majority", rewritten(lambda text: text.replace("(* 2 ", "(* 3 "), rehash=False)),
    "truncated": ("sks-majority", rewritten(lambda text: text[:900])),
    "assert false": ("sks-majority", rewritten(lambda _: "(assert false)\n(check-sat)\n")),
    "other line ends": ("sks-majority", rewritten(lambda text: text.replace("\n", "\r\n"))),
    "byte-order mark": ("sks-majority", rewritten(lambda text: "\ufeff" + text, rehash=False)),
    "called vacuous": ("sks-majority", lambda _, entry: entry.update(vacuous=True)),
    "missing": ("sks-majority", lambda folder, entry: (folder / entry["files"][0]["path"]).unlink()),
    "file dropped": ("sks-majority", lambda _, entry: entry["files"].pop()),
    "other rule": ("sks-majority", lambda _, entry: entry["rule"].update(name="bucklin")),
    "other axiom": ("sks-majority", lambda _, entry: entry.update(axiom="pareto")),
    "injected": ("sks-majority", lambda _, entry: entry.update(invariant="true) (assert false")),
    "malformed": ("sks-majority", lambda _, entry: entry.update(scope=7)),
    "odd reading": ("sks-majority", lambda _, entry: entry["reading"].update(unique_winners=[[]])),
    "vacuous existence": (
        "sks-nondictatorship",
        lambda _, entry: entry.update(
            vacuity={"method": "search", "rows_up_to": 0, "scope": {"candidates": 2, "voters": 2}}
        ),
    ),
    "wider scope": (FRONTIER, lambda _, entry: entry["scope"].update(candidates="all")),
    "false witness": (FRONTIER, lambda _, entry: entry["frontier"][0]["elections"].reverse()),
}


@pytest.mark.slow
@pytest.mark.parametrize("how", TAMPERINGS)
def test_a_tampered_certificate_fails_by_name(original, tmp_path, workers, how):
    folder, (name, tamper) = shutil.copytree(original, tmp_path / "copy"), TAMPERINGS[how]
    manifest = json.loads((folder / "manifest.json").read_text())
    tamper(folder, next(entry for entry in manifest["certificates"] if entry["name"] == name))
    (folder / "manifest.json").write_text(json.dumps(manifest))
    failed = set(recheck(folder, jobs=workers).failed)
    assert failed == ({name, "sks-nondictatorship"} if name == "sks-majority" else {name})


def test_cvc5_rejects_a_well_formed_certificate_of_a_false_claim(tmp_path, workers):
    true = prove("positive-responsiveness", jobs=workers)
    outcome = certify([replace(true, question=ask("positive-responsiveness", "bucklin"))], tmp_path, jobs=workers)
    assert "satisfiable" in outcome.failed["bucklin-positive-responsiveness"]


def test_an_empty_folder_fails(sks, tmp_path):
    assert sks("recheck", tmp_path).returncode == 1


def test_a_complete_frontier_passes_only_with_its_lineups(tmp_path, workers):
    result = prove("iia", "bucklin", jobs=workers)
    assert list(certify([result], tmp_path / "whole", jobs=workers).checked) == ["bucklin-iia-frontier"]
    for lineups in ((), (Scope(20, 1),)):
        with pytest.raises(ValueError, match="nothing in it covers every number of candidates"):
            Certificate(result.question, methods.by_search(EVERY_SIZE, 0, lineups), result.frontier).files()


def test_a_frontier_that_leaves_out_its_last_point_fails(tmp_path, workers):
    result = prove("strong-monotonicity", "bucklin", jobs=workers)
    proof = methods.by_search(EVERY_SIZE, 0, (Scope("all", 1), Scope("all", 2)))
    outcome = certify([replace(result, frontier=result.frontier[:1], proof=proof)], tmp_path, jobs=workers)
    assert "lineup-2.smt2: cvc5 finds it satisfiable" in outcome.failed["bucklin-strong-monotonicity-frontier"]


def test_a_premise_with_the_right_name_about_another_rule_fails(tmp_path, workers, monkeypatch):
    monkeypatch.setattr(Rule, "key", "file-collision")
    honest = StageRule("2 * score > n", ("score",), "stop")
    late = StageRule("2 * score > n and m < 9", ("score",), "stop")  # from 9 candidates on, nobody wins alone
    derived = Certificate(
        ask("citizens-sovereignty", late), methods.by_derivation("citizens-sovereignty", ("majority",))
    )
    write_certificates(tmp_path, [Certificate.of(prove("majority", honest, jobs=workers)), derived])
    assert "about another rule" in recheck(tmp_path, jobs=workers).failed[derived.name]
    with pytest.raises(InputError, match="is there already, for another rule"):
        write_certificates(tmp_path, [replace(derived, question=ask("citizens-sovereignty", honest))])


@pytest.mark.slow
@pytest.mark.parametrize("invariant", ["(+ 1 true)", "n", "(> (* n m) 0)"])
def test_an_ill_typed_invariant_is_a_failure(sks, tmp_path, invariant):
    write_certificates(tmp_path, [Certificate(ask("majority"), methods.by_induction(invariant))])
    done = sks("recheck", tmp_path)
    assert (done.returncode, "FAILED  sks-majority" in done.stdout, "cvc5 rejects it" in done.stdout) == (1, True, True)


def test_a_proof_with_a_trusted_step_is_a_failure(original, monkeypatch):
    def with_trusted_steps(script):
        from sks_search.smt import cvc5_solver

        cvc5_solver.UNSAT_OPTIONS["proof-granularity"] = "macro"
        return cvc5_solver.satisfiable(script, expected=False)

    monkeypatch.setattr(rechecking, "_objection", with_trusted_steps)
    with Workers(2) as fresh:
        outcome = recheck(original, only=[FRONTIER], jobs=fresh)
    assert (outcome.refuted, outcome.undecided, "fails its check" in outcome.failed[FRONTIER]) == (True, (), True)


def test_cvc5_checks_at_least_as_many_steps_as_its_proof_has(original):
    def steps_and_checks(options):
        solver = cvc5.Solver(cvc5.TermManager())
        for option, value in (options | {"incremental": "false", "stats-internal": "true"}).items():
            solver.setOption(option, value)
        parser = cvc5.InputParser(solver)
        parser.setFileInput(cvc5.InputLanguage.SMT_LIB_2_6, str(original / FRONTIER / "safe-3.smt2"))
        while not (command := parser.nextCommand()).isNull():
            command.invoke(solver, parser.getSymbolManager())
        counts = solver.getStatistics().get(True, True)
        return [
            next(v["value"] for k, v in counts.items() if re.search(name, k))
            for name in ("totalRuleCount", "totalRuleChecks")
        ]

    steps, checks = steps_and_checks(UNSAT_OPTIONS)
    unchecked_steps, fewer = steps_and_checks(UNSAT_OPTIONS | {"proof-check": "none"})
    assert (checks >= steps, fewer < unchecked_steps) == (True, True)


def test_a_pure_time_out_is_undecided_also_for_what_is_derived(sks, original):
    done = sks("recheck", original, "--timeout", "0.0001", "--json")
    outcome = json.loads(done.stdout)
    assert (done.returncode, outcome["checked"]) == (3, ["sks-anonymity"])
    assert outcome["reasons"]["sks-nondictatorship"] == "it rests on sks-majority, which is undecided"
