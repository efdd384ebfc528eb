import json
from dataclasses import replace

import pytest
import typer
from typer.testing import CliRunner

from sks_search.attacks import partition
from sks_search.cli.auditing import claims
from sks_search.ledger import audit, examples
from sks_search.ledger.auditing import PASSAGES
from sks_search.ledger.deciding import verdict_of
from sks_search.render.ledger import ledger_json, ledger_markdown
from sks_search.sizes import EVERY_SIZE, Band
from sks_search.verdicts.question import ask
from sks_search.verdicts.results import Unknown
from sks_spec import InputError


def run(*arguments):
    app = typer.Typer()
    app.command()(claims)
    return CliRunner().invoke(app, arguments)


@pytest.mark.verify
def test_every_status_is_the_recorded_one(workers):
    entries = audit(jobs=workers)
    assert [e.id for e in entries if e.status != e.recorded] == []
    assert all(e.scope == EVERY_SIZE for e in entries if e.status == "proved" and not e.witnesses)
    assert all(w.minimal for e in entries for w in e.witnesses)
    assert [c["id"] for c in json.loads(json.dumps(ledger_json(entries)))["claims"]] == list(PASSAGES)
    assert ledger_markdown(entries).count("\n## ") == len(PASSAGES)


@pytest.mark.slow
@pytest.mark.parametrize(
    "name",
    [
        "example-3",
        pytest.param("overview", marks=pytest.mark.verify),
        "clone-example",
        "theorem-2-positive-responsiveness",
        "project-ccm",
    ],
)
def test_a_broken_rule_refutes_the_claim(name, workers):
    assert audit(ids=[name], rule="higher-sum", jobs=workers)[0].status == "refuted"


@pytest.mark.verify
def test_whether_the_theorem_stands_follows_its_own_status(workers):
    ids = ["positive-responsiveness-other-sums"]
    assert "proved for all sizes" in audit(ids=ids, jobs=workers)[0].finding
    assert "does not stand" in audit(ids=ids, rule="bucklin", jobs=workers)[0].finding


@pytest.mark.parametrize(("marks", "status"), [((6, 3, 4, 2, 5, 1), "confirmed"), ((5, 3, 4, 2, 6, 1), "refuted")])
def test_only_one_mending_of_example_1_gives_the_order(marks, status, monkeypatch, workers):
    monkeypatch.setitem(examples.MARKS, "D", marks)
    assert audit(ids=["example-1"], jobs=workers)[0].status == status


@pytest.mark.slow
def test_a_wrong_answer_to_partition_breaks_the_reduction(monkeypatch, workers):
    monkeypatch.setattr(partition, "has_partition", lambda numbers: sum(numbers) % 2 == 0)
    assert audit(ids=["project-ccwm-three"], jobs=workers)[0].status == "refuted"


@pytest.mark.parametrize("holds", [True, False])
def test_a_solver_that_gives_up_decides_nothing(holds):
    result = Unknown((Band(3, 1, "all"),), EVERY_SIZE, question=ask("majority", "sks", None, False, None), reason="")
    assert verdict_of(result, holds=holds).status == "unknown"


def test_an_unknown_id_is_bad_input():
    with pytest.raises(InputError, match="no claim 'theorem-7'"):
        audit(ids=["theorem-7"])


def test_a_chosen_entry_is_shown_with_its_witness():
    result = run("dcav-transfer")
    assert result.exit_code == 0
    assert "the changed election" in result.output.lower()


def test_a_time_out_exits_3():
    result = run("--timeout", "1e-9", "--json")
    assert result.exit_code == 3
    assert {claim["status"] for claim in json.loads(result.output)["claims"]} == {"unknown"}


def test_a_status_that_is_not_the_recorded_one_exits_1(monkeypatch):
    monkeypatch.setitem(PASSAGES, "example-2", replace(PASSAGES["example-2"], recorded="refuted"))
    assert run("example-2").exit_code == 1


def test_an_algorithm_that_does_not_fit_the_rule_confirms_nothing(workers):
    assert audit(ids=["theorem-6"], rule="higher-sum", jobs=workers)[0].status == "not-checked"
