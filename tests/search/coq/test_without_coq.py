import json
import re
import shutil

import pytest

from sks_search import prove, recheck_coq, write_coq
from sks_search.coq import kernel
from sks_search.coq.sources import library
from sks_search.coq.writing import coq_text
from sks_search.ledger.auditing import PASSAGES
from sks_search.rules.paper_table import PAPER_TABLE
from sks_spec import InputError, StageRule


@pytest.fixture
def copy(root, tmp_path, monkeypatch):
    """The stored development. Coq is never reached: it is as if it had no objection."""
    monkeypatch.setattr(kernel, "is_installed", lambda: True)
    monkeypatch.setattr(kernel, "objections", lambda *_, **__: {})
    shutil.copy(root / "proofs_checked" / "manifest.json", tmp_path)
    return shutil.copytree(root / "proofs_checked" / "coq", tmp_path / "coq")


def test_the_stored_development_is_current(copy):
    assert recheck_coq(copy.parent).failed == {}, "stale: run `make proofs`"


def test_each_edit_fails_by_name(copy):
    edits = {
        "Definitions.v": ("size V / 2 + 1", "size V / 2", "maj"),
        "Paper.v": ("In c (sks C V) -> In c (bucklin C V)", "True", "theorem_1_ii"),
        "sks_pareto.v": ("Proof. meet_obligations. Qed.", "Admitted.", "sks_pareto_obligations"),
        "Rows.v": ("Theorem duels_end", "Axiom cheat : False.\nTheorem duels_end", "cheat"),
    }
    for file, (old, new, _) in edits.items():
        (copy / file).write_text((copy / file).read_text().replace(old, new))
    (copy / "Mine.v").write_text("Axiom mine : False.")
    (copy / "sks_iia.v").unlink()
    outcome = recheck_coq(copy.parent)
    assert (set(outcome.failed), outcome.checked) == ({f"coq/{file}" for file in (*edits, "Mine.v", "sks_iia.v")}, {})
    assert [outcome.failed[f"coq/{file}"].split()[0] for file in edits] == [name for *_, name in edits.values()]


def test_every_cell_of_the_paper_and_every_link_has_its_theorem(root):
    cells = json.loads((root / "reports" / "axioms.json").read_text())["cells"]
    assert all(cell["theorem"] for cell in cells)
    for theorem in filter(None, [cell["theorem"] for cell in cells] + [claim.theorem for claim in PASSAGES.values()]):
        module, name = theorem.split(".")
        assert f"\nTheorem {name} :" in (root / "proofs_checked" / "coq" / f"{module}.v").read_text()


@pytest.mark.parametrize(("rule", "theorem"), [("sks", "theorem_2"), ("bucklin", "row_of_bucklin")])
def test_the_theorems_list_the_papers_table(rule, theorem):
    statement = library()["Paper"].partition(f"Theorem {theorem}")[2].partition("Proof.")[0]
    held, violated = (re.findall(r"\w+", names) for names in re.findall(r"\[(.*?)\]", statement, re.S))
    stated = dict.fromkeys(held, True) | dict.fromkeys(violated, False)
    assert stated == {axiom.replace("-", "_"): holds for axiom, holds in PAPER_TABLE[rule].items()}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "file", "message"),
    [
        ("majority --rule minimax", "a.v", "minimax is a Python function"),
        ("majority-loser", "a.v", "is a claim in Python"),
        ("participation --unique-winners", "a.v", "drop --unique-winners"),
        ("majority", "my-proof.v", "coqc takes a name of letters"),
        ("participation --candidates 2", "a.v", "only for up to 2 candidates"),
        ("consistency --rule borda", "a.v", "holds, but the Coq library cannot prove that axiom"),
    ],
)
def test_what_is_beyond_the_library_is_refused_and_gets_no_file(sks, tmp_path, arguments, file, message):
    done = sks("prove", *arguments.split(), "--coq", tmp_path / file)
    assert (done.returncode, message in " ".join(done.stderr.split()), list(tmp_path.iterdir())) == (2, True, [])


def test_a_witness_that_the_kernel_could_not_check_is_refused(tmp_path, workers):
    result = prove("majority", StageRule("2 * score > n and n < 2000", (), "stop"), candidates=2, jobs=workers)
    with pytest.raises(InputError, match=r"witness at \(2,2000\) is too large"):
        write_coq(result, tmp_path / "a.v")


def test_without_coq_a_theorem_is_written_unchecked_and_the_recheck_says_how_to_get_it(sks, root, tmp_path):
    wrote = sks("prove", "anonymity", "--coq", tmp_path / "a.v", env={"PATH": ""})
    rechecked = sks("recheck", root / "proofs_checked", "--coq", env={"PATH": ""})
    assert (wrote.returncode, "unchecked" in wrote.stderr, (tmp_path / "a.v").exists()) == (0, True, True)
    assert (rechecked.returncode, "apt install coq" in " ".join(rechecked.stderr.split())) == (2, True)


@pytest.mark.parametrize("invariant", ["(distinct n m)", "(< (+) 1)", "((and"])
def test_an_invariant_that_is_no_formula_fails_by_name(copy, invariant):
    manifest = copy.parent / "manifest.json"
    manifest.write_text(re.sub(r'"invariant": "[^"]*"', f'"invariant": "{invariant}"', manifest.read_text()))
    assert "needs a certificate for bucklin_majority" in recheck_coq(copy.parent).failed["coq"]


@pytest.mark.slow
def test_a_file_claims_no_more_of_a_frontier_than_it_proves(workers):
    late = StageRule("2 * score > n", ("score", "m > 8 and sum_pos > 3"), "stop")
    text = " ".join(coq_text(prove("same-winners", late, against="bucklin", candidates=9, jobs=workers)).split())
    assert "Not shown here: that nothing undercuts (9,3), and whether there is a further minimal size." in text
    assert "_safe_9_0" not in text
