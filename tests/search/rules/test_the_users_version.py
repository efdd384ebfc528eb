"""A verdict is about the function as the caller has it."""

import importlib
import math
import os
import sys
import textwrap
import time
from collections import Counter

import pytest

from sks_search import attack, certify, check, diff, examine, load_rule, prove, recheck, tally
from sks_search.workers import Workers
from sks_search.workers.own_modules import is_own
from sks_spec import Election, InputError

SMALL = {"max_candidates": 3, "max_voters": 3}
APPROVAL = """
def approval(e):
    points = {c: sum(c in b[:PLACES] for b in e.ballots) for c in e.candidates}
    return [c for c in points if points[c] == max(points.values())]
"""


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write a module where it can be imported. Each version has the same time, as within one second."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    names = set()

    def written(name, text):
        (path := tmp_path / f"{name}.py").parent.mkdir(exist_ok=True, parents=True)
        path.write_text(textwrap.dedent(text))
        os.utime(path, (1e9, 1e9))
        importlib.invalidate_caches()
        names.add(name.partition("/")[0])
        return path

    yield written
    for name in [name for name in sys.modules if name.partition(".")[0] in names]:
        del sys.modules[name]


def majority(rule, workers):
    return check("majority", rule, jobs=workers, **SMALL).verdict


@pytest.mark.slow
def test_a_setting_is_taken_as_it_is_at_each_call(write, workers):
    write("myrules", f"PLACES = 1\n{APPROVAL}")
    myrules = importlib.import_module("myrules")
    loaded, verdicts = load_rule(myrules.approval), []
    for myrules.PLACES in (1, 2, 1):
        verdicts.append({majority(rule, workers) for rule in (myrules.approval, loaded, "myrules:approval")})
    assert verdicts == [{"holds"}, {"violated"}, {"holds"}]
    myrules.PLACES = 2
    assert tally(Election.of("abc"), myrules.approval, jobs=workers).winners == ("a", "b")
    assert examine(myrules.approval, jobs=workers).way == "compiled"


def test_a_reloaded_module_reaches_workers_that_stay(write, workers):
    write("myrules", f"PLACES = 1\n{APPROVAL}")
    myrules = importlib.import_module("myrules")
    assert majority(myrules.approval, workers) == "holds"
    write("myrules", f"PLACES = 1\n{APPROVAL.replace(':PLACES', ':2')}")
    assert majority(myrules.approval, workers) == "holds"  # the caller still has the old one
    assert majority(importlib.reload(myrules).approval, workers) == "violated"


WAYS = {
    "an attribute": "import settings\ndef places(): return settings.PLACES",
    "an import in the function": "def places():\n    import settings\n    return settings.PLACES",
    "a cached function": "import functools, settings\n@functools.cache\ndef places(): return settings.PLACES",
    "a class": "import settings\ndef places(): return settings.Count().places()",
    "a shared global": "import settings as s\ndef places():\n    s.GIVEN = s.PLACES\n    return s.given()",
    "an import by a name": "import importlib\ndef places(): return importlib.import_module('set' + 'tings').PLACES",
    "an enum": "import settings\ndef places(): return getattr(settings.Kind.ONE, 'more', 1) + settings.PLACES",
    "a table of objects": "import settings as s\ndef places(): return s.PLACES + (s.Key(1) not in s.Key.KNOWN)",
    "a registry": "import settings\ndef places(): return settings.PLACES * len(settings.Base.ALL)",
    "globals()": "import settings\ndef places(): return settings.looked_up()",
}
SETTINGS = """
import enum, sqlite3, threading
PLACES, GIVEN, LOCK, UNUSED = 1, 0, threading.Lock(), sqlite3.connect(":memory:")
class Count:
    def places(self):
        with LOCK:
            return PLACES * LOCAL.factor
LOCAL = threading.local()
LOCAL.factor = 1
class Kind(enum.Enum):
    ONE = 1
    def __init__(self, value): self.more = 0
class Key:
    def __init__(self, k): self.k = k
    def __eq__(self, other): return self.k == other.k
    def __hash__(self): return self.k
Key.KNOWN = {Key(1)}
class Base:
    ALL = []
    def __init_subclass__(cls): Base.ALL.append((cls, cls.label))
class Sub(Base):
    label = "x"
def given(): return GIVEN
def looked_up(): return globals()["PLA" + "CES"]
"""


@pytest.mark.slow
@pytest.mark.parametrize("way", WAYS)
def test_a_setting_in_another_module_arrives(write, workers, way):
    write("settings", SETTINGS)
    write("myrules", WAYS[way] + APPROVAL.replace(":PLACES", ":places()"))
    myrules, settings = map(importlib.import_module, ("myrules", "settings"))
    winners = []
    for settings.PLACES in (1, 2, 1):
        getattr(myrules.places, "cache_clear", int)()
        winners.append(tally(Election.of("abc"), myrules.approval, jobs=workers).winners)
    assert winners == [("a",), ("a", "b"), ("a",)]


def test_a_class_is_not_overwritten_by_another_version(write, workers):
    write("myrules", f"class Count:\n    PLACES = 1\n{APPROVAL.replace(':PLACES', ':Count.PLACES')}")
    myrules, winners = importlib.import_module("myrules"), []
    for myrules.Count.PLACES in (1, 2, 1):
        winners.append(len(tally(Election.of("abc"), myrules.approval, jobs=workers).winners))
    assert winners == [1, 2, 1]


def test_a_claim_is_taken_as_it_is_too(write, workers):
    write(
        "myclaims", "from sks_spec import Election\nMOST = 3\ndef few(rule, e: Election): return len(rule(e)) <= MOST"
    )
    myclaims = importlib.import_module("myclaims")
    assert check(myclaims.few, jobs=workers, **SMALL)
    myclaims.MOST = 2
    assert check(myclaims.few, jobs=workers, **SMALL).verdict == "violated"


def test_a_named_file_is_imported_anew_with_what_it_imports(write, workers):
    rule = write("myrules", f"from settings import PLACES\n{APPROVAL}")
    loaded, verdicts = load_rule(f"{rule}:approval"), []
    for places in (1, 2):
        write("settings", f"PLACES = {places}")
        verdicts += [majority(f"{rule}:approval", workers), majority(loaded, workers)]
    assert verdicts == ["holds", "holds", "violated", "violated"]


@pytest.mark.slow
@pytest.mark.parametrize("text", ["from settings import PLACES" + APPROVAL, APPROVAL.replace("PLACES", "setting()")])
def test_each_folder_has_its_own_helper(write, text):
    text += "def setting():\n    import settings\n    return settings.PLACES\n"
    for folder, places in (("old/", 1), ("new/", 2), ("", 3)):
        write(f"{folder}settings", f"PLACES = {places}")
    old, new = (f"{write(f'{one}/rule', text)}:approval" for one in ("old", "new"))
    claim = "from sks_spec import Election\ndef few(rule, e: Election):\n    count = len(rule(e))\n"
    claim = write("new/claim", claim + "    import settings\n    return e.voters > 1 or count < settings.PLACES")
    with Workers() as workers:
        assert [found.size for found in diff(old, new, jobs=workers, **SMALL).same.frontier] == [(2, 1)]
        assert [majority(rule, workers) for rule in (old, new)] == ["holds", "violated"]
        for engine in ("z3", "enumerate"):
            assert check(f"{claim}:few", old, engine=engine, jobs=workers, **SMALL)


LAZY = (
    APPROVAL.replace("PLACES", "setting()") + "def setting():\n    from lib import setting\n    return setting.PLACES"
)


def test_a_recheck_has_the_helpers_of_the_function_that_it_is_given(write, workers, tmp_path):
    rules = {}
    for folder, places in (("", 1), ("new/", 1), ("old/", 2)):
        write(f"{folder}lib/setting", f"PLACES = {places}")
        rules[folder] = f"{write(f'{folder}rule', LAZY)}:approval"
    callers, path = importlib.import_module("lib.setting"), list(sys.path)
    assert certify([check("majority", rules["new/"], jobs=workers, **SMALL)], tmp_path / "out", jobs=workers)
    assert recheck(tmp_path / "out", rules=[rules["old/"]], jobs=workers).refuted
    assert sys.modules["lib.setting"] is callers and sys.path == path


def test_a_file_imports_as_python_would_but_hides_no_library(write, workers, tmp_path):
    write("settings", "PLACES = 2")
    write("new/settings", "PLACES = 1")
    write("new/colorsys", "raise SystemExit")
    text = f"import colorsys, sys\nsys.path.insert(0, {str(tmp_path)!r})\nfrom settings import PLACES{APPROVAL}"
    assert majority(f"{write('new/rule', text)}:approval", workers) == "violated"


def test_a_module_is_sought_where_the_caller_is_now(write, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", ["", *sys.path])
    with Workers(1) as workers:
        for folder, places, verdict in (("new", 1, "holds"), ("old", 2, "violated")):
            monkeypatch.chdir(write(f"{folder}/myrules", f"PLACES = {places}{APPROVAL}").parent)
            assert majority("myrules:approval", workers) == verdict


def test_a_library_beside_a_module_does_not_make_that_one(write, workers, tmp_path):
    (tmp_path / "other-1.dist-info").mkdir()
    (tmp_path / "other-1.dist-info" / "RECORD").write_text("other.py,,")
    write("other", "")
    write("myrules", "")
    assert [is_own(importlib.util.find_spec(name)) for name in ("other", "myrules", "json")] == [False, True, False]


def test_an_edit_during_a_run_is_not_mixed_into_it(write):
    path = write("myrules", f"PLACES = 1\n{APPROVAL}")
    with pytest.raises(InputError, match=r"myrules\.py was edited after the run began"):
        check("majority", f"{path}:approval", progress=lambda _: os.utime(path, ns=(now := time.time_ns(), now)))


def test_what_cannot_be_sent_is_refused(write, workers):
    write("myrules", f"import sqlite3\nDB = sqlite3.connect(':memory:')\n{APPROVAL.replace('PLACES', 'bool(DB)')}")
    with pytest.raises(
        InputError, match=r"approval cannot be sent to a worker.*sqlite3\.Connection.*file\.py:function"
    ):
        majority(importlib.import_module("myrules").approval, workers)


def by_a_librarys_setting(election):
    return election.ballots[0][: getattr(math, "PLACES", 1)]


def test_a_worker_that_answers_otherwise_gives_no_verdict(workers, monkeypatch):
    monkeypatch.setattr(math, "PLACES", 2, raising=False)
    for command in (majority, lambda rule, jobs: attack("cm", Election.of("ab"), "a", rule, jobs=jobs)):
        with pytest.raises(InputError, match=r"gives the winners a, b here, but the winners . in a worker"):
            command(by_a_librarys_setting, workers)


def any_of_a_set(election):
    return next(iter(set(election.candidates)))


def test_the_order_of_a_set_is_told_from_that(monkeypatch):
    monkeypatch.delenv("PYTHONHASHSEED", raising=False)
    here = [any_of_a_set(Election.of(ballot)) for ballot in ("ab", "abc")]
    for seed in range(20):
        with Workers(1, hash_seed=seed) as workers:
            if tally(Election.of("abc"), f"{__file__}:any_of_a_set", jobs=workers).winners != (here[1],):
                result = check("resoluteness", any_of_a_set, jobs=workers, **SMALL)
                break
    assert "differs from one process to the next" in repr(result).splitlines()[1]


def first_places(election):
    counts = Counter(vote.ranking[0] for vote in election.votes)
    return [c for c in counts if counts[c] == max(counts.values())]


def heeds_but_for_a_large_tie(election):
    counts = {c: election.weight_at(c, 1) for c in election.candidates}
    tied = [c for c in counts if counts[c] == max(counts.values())]
    return tied if election.voters < 100 else [max(tied, key=lambda c: sum(v.position(c) == 2 for v in election.votes))]


def shortlists_by_votes(election):
    assert len(election.candidates) > 4
    return first_places(election)


def heeds(election):
    return [max(election.candidates, key=lambda c: sum(v.weight for v in election.votes if v.ranking[0] == c))]


def test_a_weight_is_so_many_voters_whatever_the_function_reads(workers):
    def winners(rule, *weights, ballots=("abc", "bac", "bca")):
        return tally(Election.of(*ballots, weights=weights), rule, jobs=workers).winners

    assert winners(first_places, 900, 60, 41) == winners(first_places, 90_000, 60, 41) == ("a",)
    assert winners(heeds_but_for_a_large_tie, 900, 1, 1, 898, ballots=("abc", "bac", "bac", "bca")) == ("b",)
    assert winners(shortlists_by_votes, 90_000, 1, 1, ballots=("abcde", "bacde", "bcade")) == ("a",)
    assert winners(heeds, 10**12, 60, 41) == ("a",)
    with pytest.raises(InputError, match=r"does not heed vote\.weight, and 1,000,000,101 voters are too many"):
        winners(first_places, 10**9, 60, 41)


def test_a_proof_says_that_the_function_ignores_weights(workers):
    ignoring, heeding = (prove("pareto", rule, candidates=2, jobs=workers) for rule in (first_places, heeds))
    assert "does not heed vote.weight" in ignoring.notes[0] and heeding.notes == ()
