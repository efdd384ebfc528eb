"""`sks report` against commit 92fd9d1, one after the other on the same cores. It needs the git history."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measuring import report

ROOT = Path(__file__).parent.parent


def run(source: Path, *arguments: str) -> tuple[float, float]:
    """Seconds until the command of the checkout `source` prints its first line, and until it ends."""
    command = [sys.executable, "-P", "-c", "from sks_search.cli import main; main()", *arguments]
    path = {"PYTHONPATH": os.pathsep.join(str(source / package) for package in ("spec", "search"))}
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=os.environ | path) as process:
        times = [time.perf_counter() - start for _ in process.stdout or ()]
    if process.returncode != (0 if arguments[0] == "report" else 1):
        sys.exit(f"sks {' '.join(arguments)} ended with status {process.returncode}")
    return times[0], time.perf_counter() - start


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", "92fd9d1", "spec", "search"], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        (_, before), (table, whole) = (run(s, "report", "--out", f"{folder}/out") for s in (Path(folder), ROOT))
    few, many = (run(ROOT, "check", "participation", "--max-candidates", m)[1] for m in ("6", "32"))
    report(
        (f"the report: {whole:.0f} s, against {before:.0f} s: {before / whole:.1f}x", before >= 2 * whole),
        (f"its table of axioms: after {table:.1f} s, {before / table:.1f}x sooner", before >= 6 * table),
        (f"participation up to 32 candidates: {many:.1f} s, {many / few:.1f}x the time for 6", many <= 3 * few),
    )
