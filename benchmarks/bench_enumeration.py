"""A function as a black box: how well the enumeration uses it, and how soon the styles of public code get an answer."""

import os
import runpy
import struct
import tempfile
from functools import partial
from pathlib import Path

from measuring import report, timed

from sks_search import Unknown, check
from sks_search.engines.effort import spending
from sks_search.engines.engine import Safe
from sks_search.engines.enumeration import REACH, enumerations
from sks_search.search.chart import settling
from sks_search.search.frontier import search
from sks_search.search.survey import Survey
from sks_search.sizes import covers
from sks_search.subjects.dance import DANCE
from sks_search.verdicts.question import ask
from sks_spec.axioms import Moves

CALL = 0.0001
RULE = f"""
import mmap, os, struct, time

with open(os.path.join(os.path.dirname(__file__), f"{{os.getpid()}}.calls"), "w+b") as file:
    file.truncate(16)
    page = mmap.mmap(file.fileno(), 16)


def plurality(election):
    start = time.perf_counter()
    firsts = [vote.ranking[0] for vote in election.votes]
    most = max(map(firsts.count, election.candidates))
    winners = [c for c in election.candidates if firsts.count(c) == most]
    calls, seconds = struct.unpack("qd", page)
    while (spent := time.perf_counter() - start) < {CALL}:
        pass
    page[:] = struct.pack("qd", calls + 1, seconds + spent)
    return winners
"""
STYLES = Path(__file__).parent.parent / "tests" / "search" / "search" / "public_styles.py"


def enumerated() -> list[tuple[str, bool]]:
    """Every multiset and every list within reach, up to (4,15). The times include the parent and the workers' start."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "rule.py").write_text(RULE)
        question = ask("monotonicity", f"{folder}/rule.py:plurality").uncompiled()
        before = sum(os.times()[:4])
        with spending(None, 2, None) as effort:
            survey = Survey(question, (), 15, effort, enumerations(question, REACH, 15))
            seconds, _ = timed(partial(search, survey, 4))
        processor = sum(os.times()[:4]) - before
        tallies = [struct.unpack("qd", path.read_bytes()) for path in Path(folder).glob("*.calls")]
    sizes = {task.band for task, found in survey.chart.findings.items() if isinstance(found, Safe)}
    lists = set(survey.chart.safe(settling))
    profiles = sum(DANCE.count(size, Moves(anonymous=size not in lists), neutral=False) for size in sizes)
    calls, inside = (sum(column) for column in zip(*tallies, strict=True))
    return [
        (f"{calls:,} calls for {profiles:,} profiles, in {seconds:.1f} s", profiles <= calls <= 1.001 * profiles),
        (f"{processor / seconds:.1f} cores are busy", processor >= 1.6 * seconds),
        (f"{inside / processor:.0%} of the processor time is spent in the function", 2 * inside >= processor),
    ]


def answered(name: str) -> tuple[str, bool]:
    seconds, result = timed(
        partial(check, "monotonicity", f"{STYLES}:{name}", max_candidates=4, odd_panels="odd" in name)
    )
    reached = {band.candidates: band.high for band in result.searched} if isinstance(result, Unknown) else {}
    enough = not isinstance(result, Unknown) or all(covers(reached.get(m, 0), n) for m, n in ((3, 9), (4, 3)))
    return f"{name}: {result.verdict} after {seconds:.0f} s {reached or ''}", enough and seconds <= 20


if __name__ == "__main__":
    report(*enumerated(), *map(answered, runpy.run_path(str(STYLES))["RULES"]))
