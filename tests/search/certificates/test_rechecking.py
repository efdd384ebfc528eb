import json
import os
import shutil
from dataclasses import replace

import pytest

from sks_search import certify, prove, recheck
from sks_search.certificates.certificate import digest
from sks_search.question import ask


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
    done = sks("recheck", root / "proofs_checked", "--json", env=os.environ | {"PYTHONPATH": str(tmp_path)})
    outcome = json.loads(done.stdout)
    assert (done.returncode, outcome["reasons"]) == (0, {})
    report = json.loads((root / "reports" / "axioms.json").read_text())
    assert {cell["certificate"] for cell in report["cells"] + report["further"]} == set(outcome["checked"])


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
    "missing": ("sks-majority", lambda folder, entry: (folder / entry["files"][0]["path"]).unlink()),
    "file dropped": ("sks-majority", lambda _, entry: entry["files"].pop()),
    "other rule": ("sks-majority", lambda _, entry: entry["rule"].update(name="bucklin")),
    "other axiom": ("sks-majority", lambda _, entry: entry.update(axiom="pareto")),
    "injected": ("sks-majority", lambda _, entry: entry.update(invariant="true) (assert false")),
    "malformed": ("sks-majority", lambda _, entry: entry.update(scope=7)),
    "wider scope": (FRONTIER, lambda _, entry: entry["scope"].update(candidates="all")),
    "false witness": (FRONTIER, lambda _, entry: entry["frontier"][0]["elections"].reverse()),
}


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
