import json
import os
import signal
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from distributed import LocalCluster

from sks_search import check, regress, sweep
from sks_search.rules import GALLERY
from sks_search.testing import assert_matches_baseline
from sks_spec import InputError

SMALL = {"max_candidates": 4, "max_voters": 5}


@pytest.fixture
def baseline(tmp_path, workers):
    assert regress("sks", tmp_path / "base.json", update=True, jobs=workers, **SMALL).written
    return tmp_path / "base.json"


@pytest.mark.slow
def test_a_changed_tie_break_loses_monotonicity(sks, baseline, tmp_path):
    assert sks("regress", "sks-file", "--baseline", baseline).returncode == 0
    done = sks("regress", "keep-score-ties", "--baseline", baseline, "--json", "--junit", tmp_path / "j.xml")
    changes = {change["axiom"]: change for change in json.loads(done.stdout)["changes"]}
    assert (done.returncode, changes["monotonicity"]["change"]) == (1, "lost")
    assert changes["monotonicity"]["after"]["frontier"][0]["voters"] == 5
    assert len(ElementTree.parse(tmp_path / "j.xml").findall("testcase/failure")) == len(changes)


@pytest.mark.slow
def test_gained_and_moved_axioms_come_with_witnesses(baseline, workers):
    with pytest.raises(
        AssertionError, match=r"(?s)moved condorcet.*gained participation.*baseline's witness at \(4,4\)"
    ):
        assert_matches_baseline("borda", baseline, jobs=workers)


@pytest.mark.slow
def test_an_unknown_run_leaves_the_baseline(sks, baseline):
    before = baseline.read_bytes()
    assert sks("regress", "borda", "--baseline", baseline, "--update", "--timeout", "0.001").returncode == 3
    assert baseline.read_bytes() == before


@pytest.mark.slow
def test_a_smaller_scope_is_compared_and_a_larger_one_refused(baseline, workers):
    assert regress("sks", baseline, max_candidates=3, jobs=workers).changes == ()
    with pytest.raises(InputError, match="only for up to 4 candidates"):
        regress("sks", baseline, max_candidates=5, jobs=workers)


@pytest.mark.parametrize("text", ["{", "[]", '{"format": 2}', '{"format": 1, "axioms": {"iia": {"verdict": "holds"}}}'])
def test_a_file_that_is_no_baseline_is_never_overwritten(tmp_path, text):
    (tmp_path / "b.json").write_text(text)
    with pytest.raises(InputError, match=r"b\.json"):
        regress("sks", tmp_path / "b.json", update=True)


def test_diff_reports_the_frontier_and_the_refinement(sks):
    found = json.loads(sks("diff", "sks", "bucklin", "--json").stdout)
    assert [(w["candidates"], w["voters"]) for w in found["frontier"]] == [(3, 4), (4, 2)]
    assert (found["first_refines_second"]["verdict"], found["second_refines_first"]["verdict"]) == ("holds", "violated")


def test_a_known_violation_keeps_its_notes(tmp_path, workers):
    rule = tmp_path / "tie.toml"
    rule.write_text('qualify = "true"\nprefer = []\non_tie = "stop"\n')
    known = [check("resoluteness", rule, jobs=workers, **SMALL)]
    ((record,),) = sweep([rule], ["resoluteness"], jobs=workers, known=known, **SMALL).records
    assert "everybody wins" in record.notes[0]


def test_a_sweep_takes_only_settled_violations_that_cover_its_scope(workers):
    def swept(rule, known):
        return sweep([rule], ["condorcet"], jobs=workers, known=[known], **SMALL).records[0][0].frontier

    found, compiled = (check("condorcet", rule, jobs=workers, **SMALL) for rule in ("sks", "best-of-majority"))
    marked = replace(found, frontier=found.frontier[:1])
    assert (swept("sks", found), swept("sks", marked)) == (((3, 5), (4, 3)), ((3, 5),))
    for rule, unfit in (
        ("bucklin", marked),
        ("sks", replace(marked, scope=marked.scope._replace(voters=4))),
        ("sks", replace(marked, open_sizes=(found.frontier[1].band,))),
        ("sks", replace(marked, frontier=(replace(found.frontier[0], minimal=False),))),
        ("best-of-majority", replace(compiled, frontier=compiled.frontier[:1])),
    ):
        assert swept(rule, unfit) == ((3, 5), (4, 3))


def test_a_stopped_sweep_resumes_and_an_edited_rule_is_not_served_stale(tmp_path, workers):
    def interrupt(doing):
        if doing.startswith("2 of"):
            raise KeyboardInterrupt

    rule = tmp_path / "r.toml"
    rule.write_text((GALLERY / "sks-file.toml").read_text())
    options = {"axioms": ["majority,iia,monotonicity"], "cache_folder": tmp_path / "cache", "jobs": workers, **SMALL}
    with pytest.raises(KeyboardInterrupt):
        sweep([rule], progress=interrupt, **options)
    resumed = sweep([rule], **options)
    rule.write_text(rule.read_text() + "keep = 1\n")
    edited = sweep([rule], **options)
    assert [(run.reused, run.records[0][2].verdict) for run in (resumed, edited)] == [(2, "holds"), (0, "violated")]


@pytest.mark.slow
def test_a_cluster_survives_the_death_of_a_worker(workers):
    killed = []
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:

        def kill_one(doing):
            if doing.startswith("3 of") and not killed:
                killed.append(next(iter(cluster.workers.values())).pid)
                os.kill(killed[0], signal.SIGKILL)

        spread = sweep(["bucklin"], scheduler=cluster.scheduler_address, progress=kill_one, **SMALL)
    assert killed
    assert spread.records == sweep(["bucklin"], jobs=workers, **SMALL).records
