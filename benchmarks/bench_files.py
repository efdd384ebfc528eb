"""Reading and tallying takes time and memory linear in the lines, and none in the counts."""

import random
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import report, timed


def tallied(lines: int, count: int) -> tuple[float, float]:
    """Seconds, and the peak memory in MB of any run so far; so run the smaller first."""
    chance = random.Random(1)
    with tempfile.NamedTemporaryFile("w", suffix=".txt") as file:
        file.writelines(f"{count}: {' > '.join(chance.sample('abcdef', 6))}\n" for _ in range(lines))
        file.flush()
        seconds, _ = timed(lambda: subprocess.check_output([Path(sys.executable).with_name("sks"), "tally", file.name]))
    return seconds, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024


if __name__ == "__main__":
    one, huge, tenth, full = tallied(9, 1), tallied(9, 10**12), tallied(10**5, 1), tallied(10**6, 1)
    report(
        (f"counts of 10^12 against 1: {huge[0] / one[0]:.1f}x the time", huge[0] < 2 * one[0]),
        (f"10^6 lines against 10^5: {full[0]:.1f} s, {full[0] / tenth[0]:.1f}x", full[0] < 13 * tenth[0]),
        (f"10^6 lines against 10^5: {full[1]:.0f} MB, {full[1] / tenth[1]:.1f}x", full[1] < 13 * tenth[1]),
    )
