"""Each folder holds what the commit of that name wrote and offered. It is never regenerated."""

import json
import runpy
import shutil
from pathlib import Path

import pytest

from sks_search import load_rule, read_election, read_final, recheck, regress, tally_final
from sks_search.certificates.rebuilding import rebuild

RELEASES = STORED, SECOND = [Path(__file__).parent / commit for commit in ("92fd9d1", "e807d2a")]
OFFERED = {"names": [], "flags": [], "json": []}
for release in RELEASES:
    for part, entries in json.loads((release / "interface.json").read_text()).items():
        OFFERED[part] += entries.items()
interface = runpy.run_path(str(Path(__file__).parent / "interface.py"))


def test_every_name_still_takes_its_arguments():
    for path, old in OFFERED["names"]:
        new = interface["parameters"](interface["resolve"](path))
        in_order = [[p.rstrip("=") for p in version if not p.startswith("*")] for version in (old, new)]
        assert in_order[1][: len(in_order[0])] == in_order[0], path
        assert {p.strip("*=") for p in old} <= {p.strip("*=") for p in new}, path
        required = [{p.strip("*") for p in version if not p.endswith("=")} for version in (old, new)]
        assert required[1] <= required[0], path


def test_every_command_still_takes_its_flags():
    now = interface["flags"]()
    assert [(name, flag) for name, flags in OFFERED["flags"] for flag in flags if flag not in now[name]] == []


@pytest.mark.slow
@pytest.mark.parametrize(("command", "keys"), OFFERED["json"], ids=[command for command, _ in OFFERED["json"]])
def test_every_json_key_is_still_there(sks, root, tmp_path, command, keys):
    for folder in ("examples", "tests"):
        (tmp_path / folder).symlink_to(root / folder)
    printed = json.loads(sks(*command.split(), "--json", cwd=tmp_path).stdout)
    assert set(keys) - interface["keys"](printed) == set()


@pytest.mark.slow
@pytest.mark.parametrize(("rule", "name"), [("sks", "baseline"), (STORED / "all-tie.toml", "all-tie-baseline")])
def test_a_baseline_shows_no_change_and_can_be_updated(tmp_path, workers, rule, name):
    path = Path(shutil.copy(STORED / f"{name}.json", tmp_path))
    axioms = list(json.loads(path.read_text())["axioms"])
    run = regress(rule, path, update=True, jobs=workers)
    assert (run.changes, run.written, list(json.loads(path.read_text())["axioms"])) == ((), True, axioms)


@pytest.mark.parametrize("name", ["noshow.txt", "noshow.soc", "noshow.json", "output.json"])
def test_a_witness_opens(name):
    stored = json.loads((STORED / "witnesses" / "output.json").read_text())["frontier"][0]["elections"][0]
    election = read_election(STORED / "witnesses" / name).election
    assert sorted(map(list, election.ballots)) == sorted(stored["ballots"])
    assert load_rule("sks")(election) == set(stored["winners"])


@pytest.mark.slow
def test_a_folder_of_certificates_passes(workers):
    outcome = recheck(STORED / "certificates", jobs=workers)
    assert (len(outcome.checked), outcome.failed) == (6, {})
    assert outcome.checked["file-82923a97d585-majority"].startswith("sks (rule file): majority")


@pytest.mark.slow
def test_certificates_of_functions_claims_and_finals_pass(workers):
    rules = [f"{SECOND}/mine.py:{name}" for name in ("first_by_name", "most_firsts")]
    claims = [f"{SECOND}/mine.py:winner_has_a_first_place"]
    outcome = recheck(SECOND / "certificates", rules=rules, claims=claims, jobs=workers)
    assert (len(outcome.checked), outcome.failed) == (8, {})


@pytest.mark.slow
def test_a_baseline_of_a_function_and_a_claim_shows_no_change(monkeypatch, workers):
    monkeypatch.chdir(SECOND)
    run = regress("mine.py:most_firsts", "baseline.json", jobs=workers)
    assert (len(run.results), run.changes, run.unknown) == (3, (), ())


@pytest.mark.parametrize("name", ["final.csv", "final.json"])
def test_a_saved_final_opens(name):
    stored = json.loads((SECOND / "witnesses" / "output.json").read_text())["frontier"][0]["elections"][0]
    counted = tally_final(read_final(SECOND / "witnesses" / name).final, readings=["look-further"])
    assert (len(counted.dances), counted.outcome.places) == (3, stored["places"])


@pytest.mark.parametrize(("release", "count"), [(STORED, 55), pytest.param(SECOND, 61, marks=pytest.mark.verify)])
def test_each_shipped_certificate_is_rebuilt_to_the_letter(release, count):
    """But for the files that come from the compiler."""
    entries = json.loads((release / "shipped-manifest.json").read_text())["certificates"]
    assert len(entries) == count
    for entry in entries:
        certificate = rebuild(entry)
        kept = ("solvers", "files") if certificate.question.compiled else ("solvers",)
        assert certificate.entry(certificate.files()) | {key: entry[key] for key in kept} == entry
