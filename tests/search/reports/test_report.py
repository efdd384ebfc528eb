import pytest


@pytest.mark.verify
def test_the_committed_report_is_current_and_agrees_with_the_paper(sks, root, tmp_path):
    assert sks("report", "--out", tmp_path).returncode == 0
    fresh, committed = ({p.name: p.read_text() for p in folder.iterdir()} for folder in (tmp_path, root / "reports"))
    assert sorted(fresh) == sorted(committed)
    assert [name for name in fresh if fresh[name] != committed[name]] == [], "stale: run `make report`"
