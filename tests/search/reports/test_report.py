import pytest
import typer
from typer.testing import CliRunner

from sks_search.cli import app
from sks_search.reports import gathering


@pytest.mark.verify
def test_the_committed_report_is_current_and_agrees_with_the_paper(sks, root, tmp_path):
    assert sks("report", "--all", "--out", tmp_path).returncode == 0
    fresh, committed = ({p.name: p.read_text() for p in folder.iterdir()} for folder in (tmp_path, root / "reports"))
    assert sorted(fresh) == sorted(committed)
    assert [name for name in fresh if fresh[name] != committed[name]] == [], "stale: run `make report`"


def test_the_table_is_printed_before_the_rest_is_decided(monkeypatch, tmp_path):
    def stop(*_, **__):
        raise typer.Exit(7)

    monkeypatch.setattr(gathering, "ENCODED", ["resoluteness", "anonymity"])
    monkeypatch.setattr(gathering, "completed", stop)
    done = CliRunner().invoke(app, ["report", "--out", str(tmp_path)])
    assert (done.exit_code, done.output.count("violated: (2,2); minimal among all sizes")) == (7, 2)


def test_the_terminals_table_shows_a_bounded_scope_and_its_reason(monkeypatch, tmp_path):
    monkeypatch.setattr(gathering, "ENCODED", ["resoluteness"])
    printed = CliRunner().invoke(app, ["report", "--rule", "keep-score-ties", "--out", str(tmp_path)]).output
    assert ("violated: (2,2); minimal among m ≤ 6, all n" in printed, "orders them pairwise" in printed) == (True, True)
