"""A verdict is printed whatever becomes of its files, and a command that is stopped leaves nothing running."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from sks_search import certify, prove, recheck
from sks_search.files import write_all
from sks_spec import InputError, score

SKS = Path(sys.executable).with_name("sks")
TINY = ("--max-candidates", "3", "--max-voters", "3")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "verdict", "cause"),
    [
        (("check", "iia", *TINY, "--save", "file/w.txt"), "violated", "cannot write it"),
        (("check", "pareto", *TINY, "--out", "file/proofs"), "holds", "cannot write it"),
        (("prove", "anonymity", "--coq", "file/t.v"), "holds", "cannot write it"),
        (("prove", "pareto", "--odd-panels", "--coq", "t.v"), "holds", "drop --unique-winners"),
    ],
)
def test_the_verdict_is_printed_if_a_file_cannot_be_written(sks, tmp_path, command, verdict, cause):
    (tmp_path / "file").touch()
    without_coq = {"cwd": tmp_path, "env": os.environ | {"PATH": ""}}
    run, keys = sks(*command, **without_coq), json.loads(sks(*command, "--json", **without_coq).stdout)
    assert (run.returncode, keys["verdict"]) == (2, verdict)
    assert verdict in run.stdout.splitlines()[0] and cause in run.stderr and cause in keys["error"]


def test_a_sweep_needs_no_cache(sks, tmp_path):
    (tmp_path / "file").touch()
    run = sks("sweep", "sks", "--axioms", "majority", *TINY, "--cache", tmp_path / "file" / "cache")
    assert (run.returncode, "holds" in run.stdout, "were not kept" in run.stderr) == (0, True, True)


@pytest.mark.parametrize("failing", range(4))
@pytest.mark.parametrize("error", [OSError(28, "No space left on device"), KeyboardInterrupt()], ids=["full", "ctrl-c"])
def test_a_half_written_certificate_leaves_the_folder_as_it_was(workers, tmp_path, monkeypatch, error, failing):
    def contents():
        return {path: path.is_file() and path.read_bytes() for path in tmp_path.rglob("*")}

    results = [prove("condorcet", rule, candidates=2, jobs=workers) for rule in ("keep-score-ties", "sks")]
    certify(results[:1], tmp_path, jobs=workers)
    before, calls = contents(), iter(range(10**6))
    home, name = (os, "fsync") if failing % 2 else (Path, "replace")
    real = getattr(home, name)

    def at_times(*arguments):
        if next(calls) == 1 + failing // 2:
            raise error
        return real(*arguments)

    monkeypatch.setattr(home, name, at_times)
    with pytest.raises((InputError, KeyboardInterrupt)):
        certify(results, tmp_path, jobs=workers)
    assert contents() == before


def test_files_that_were_replaced_or_deleted_come_back(tmp_path, monkeypatch):
    changed, deleted, last = (tmp_path / name for name in "abc")
    write_all({changed: "old", deleted: "old"})
    real = Path.replace
    monkeypatch.setattr(Path, "replace", lambda draft, target: real(draft, tmp_path if target == last else target))
    with pytest.raises(InputError, match="c: cannot write it"):
        write_all({changed: "new", deleted: None, last: "new"})
    assert {path: path.read_text() for path in tmp_path.iterdir()} == {changed: "old", deleted: "old"}


@pytest.mark.slow
@pytest.mark.parametrize("command", [("check", "pareto", *TINY), ("check", "pareto", *TINY, "--json"), ("--help",)])
def test_a_failure_to_print_is_never_taken_for_a_violation(command):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "w") as closed_pipe, open("/dev/full", "w") as full:
        runs = [
            subprocess.run([SKS, *command], stdout=out, stderr=subprocess.PIPE, text=True, check=False)
            for out in (closed_pipe, full)
        ]
    assert [run.returncode for run in runs] == [141, 2]
    assert [run.stderr for run in runs] == ["", "error: cannot write to standard output: No space left on device\n"]


def stopped(command, how, marker, **options):
    """Run it until the marker has the number of a process that never ends, and then stop it. That process must end."""
    command = [SKS, *map(str, command), *(["--timeout", "8"] if how == "timeout" else [])]
    heeding = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}  # even in a background job
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **heeding, **options
    ) as run:
        while not (marker.exists() and marker.read_text().strip()):
            assert run.poll() is None, run.communicate()
            time.sleep(0.05)
        endless = psutil.Process(int(marker.read_text()))
        if how != "timeout":
            run.send_signal(how)
        output, errors = run.communicate(timeout=120)
    assert [one for one in psutil.wait_procs([endless], timeout=30)[1] if one.status() != psutil.STATUS_ZOMBIE] == []
    assert run.returncode == (3 if how == "timeout" else 128 + how) and "Traceback" not in errors
    return output + errors


WAYS_TO_STOP = pytest.mark.parametrize("how", ["timeout", signal.SIGINT, signal.SIGTERM])


def tool(folder, name, script):
    (folder / name).write_text(f"#!/bin/sh\n{script}\n")
    (folder / name).chmod(0o755)


@pytest.mark.slow
@WAYS_TO_STOP
def test_coq_is_stopped_and_the_verdict_kept(tmp_path, how):
    for name in ("coqc", "coqchk"):
        tool(tmp_path, name, f"echo $$ > {tmp_path}/pid; exec /bin/sleep 600")
    command, path = ("prove", "anonymity", "--coq", tmp_path / "t.v"), os.environ | {"PATH": str(tmp_path)}
    assert "anonymity holds" in stopped(command, how, tmp_path / "pid", env=path)
    assert not (tmp_path / "t.v").exists()


ENDLESS = """
import os, pathlib, time
def wait():
    pathlib.Path({marker!r}).write_text(str(os.getpid()))
    while True:
        try:
            time.sleep(600)
        except BaseException:
            pass
"""


@pytest.mark.slow
@WAYS_TO_STOP
def test_the_import_of_a_claim_is_stopped(tmp_path, how):
    (tmp_path / "slow.py").write_text(ENDLESS.format(marker=str(tmp_path / "pid")) + "wait()")
    said = stopped(("check", "slow.py:claim"), how, tmp_path / "pid", cwd=tmp_path)
    assert how != "timeout" or "time ran out in the import of slow.py" in said
    assert "no parameter" not in said


@pytest.fixture
def cluster():
    distributed = pytest.importorskip("distributed")
    options = {"n_workers": 1, "threads_per_worker": 1, "dashboard_address": None, "host": "127.0.0.1"}
    with distributed.LocalCluster(**options) as local, distributed.Client(local) as client:
        yield client


@pytest.mark.slow
def test_the_cells_on_a_cluster_are_stopped(tmp_path, cluster):
    rule = "def rule(e):\n    if 'ON_CLUSTER' in os.environ: wait()\n    return e.ballots[0][0]\n"
    cluster.run(lambda: os.environ.update(ON_CLUSTER="1"))
    (tmp_path / "slow.py").write_text(ENDLESS.format(marker=str(tmp_path / "pid")) + rule)
    command = ("sweep", "slow.py:rule", "--axioms", "pareto", "--max-candidates", 2, "--max-voters", 3)
    patient = os.environ | {"SKS_RULE_TIMEOUT": "600"}
    stopped(
        (*command, "--scheduler", cluster.scheduler.address),
        signal.SIGTERM,
        tmp_path / "pid",
        cwd=tmp_path,
        env=patient,
    )
    assert cluster.submit(int, "7").result(timeout=60) == 7


@pytest.mark.slow
def test_a_cluster_gets_the_files_as_they_are_here(sks, tmp_path, cluster):
    rule = (
        "import os\nfrom setting import PLACES\ndef rule(e):\n"
        "    points = {c: sum(e.weight_at(c, p + 1) for p in range(PLACES)) for c in e.candidates}\n"
        "    return [c for c in points if points[c] == max(points.values())]\n"
        "def by_the_environment(e):\n    return e.ballots[0][: int(os.environ.get('PLACES', 1))]\n"
    )
    for folder, places in (("there", 1), ("here", 2)):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "setting.py").write_text(f"PLACES = {places}")
        (tmp_path / folder / "mine.py").write_text(rule)
    cluster.run(lambda folder: sys.path.insert(0, folder), str(tmp_path / "there"))

    def swept(function):
        options = ("--axioms", "majority", *TINY, "--json", "--scheduler", cluster.scheduler.address)
        run = sks("sweep", f"mine:{function}", *options, cwd=tmp_path / "here", env=os.environ | {"PLACES": "2"})
        return json.loads(run.stdout)

    (cell,) = swept("rule")["cells"]
    assert (cell["verdict"], "notes" in cell) == ("violated", False)
    assert "here, but the winners" in swept("by_the_environment")["error"]


def test_rocq_does_for_coq(sks, tmp_path):
    answer = "/bin/sed -n 's/^Print Assumptions .*/Closed under the global context/p' t.v"
    tool(tmp_path, "rocq", f'[ "$1" = compile ] || exit 1\n{answer}')
    run = sks("prove", "anonymity", "--coq", tmp_path / "t.v", env=os.environ | {"PATH": str(tmp_path)})
    assert (run.returncode, "accepts it" in run.stderr) == (0, True)


def tenths(election):
    stage = 1 if sum([0.1] * 10) < 1 else 2
    best = max(score(election, c, stage) for c in election.candidates)
    return [c for c in election.candidates if score(election, c, stage) == best]


@pytest.mark.parametrize("across", [True, False])
def test_a_certificate_that_fails_by_a_sum_of_floats_says_so(workers, tmp_path, across):
    certify([prove("anonymity", tenths, candidates=2, jobs=workers)], tmp_path, jobs=workers)
    keys = json.loads((manifest := tmp_path / "manifest.json").read_text())
    if across:
        keys["certificates"][0]["python"] = "3.11.0" if sys.version_info >= (3, 12) else "3.12.0"
    manifest.write_text(json.dumps(keys))
    next(tmp_path.rglob("*.smt2")).write_text("; as the other version has it")
    (reason,) = recheck(tmp_path, rules=[tenths], jobs=workers).failed.values()
    assert ("adds floats with sum(), which rounds differently from Python 3.12 on" in reason) == across
