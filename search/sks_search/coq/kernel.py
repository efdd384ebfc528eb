"""Running Coq. Nothing is compiled where it is stored, so no old or planted .vo file counts."""

import os
import re
import shutil
import signal
import subprocess
from collections.abc import Callable, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from subprocess import DEVNULL, PIPE
from tempfile import TemporaryDirectory
from typing import NamedTuple

from sks_search.coq.sources import declaration_at, requirements
from sks_search.workers.pool import TICK, Deadline

CLOSED = "Closed under the global context"
MISSING = (
    "Coq is not installed, as coqc or as rocq; "
    "get coqc and coqchk, version 8.16, with `apt install coq` or `opam install coq.8.16.1`"
)

_TOOLS = ({"coqc": ("coqc",), "coqchk": ("coqchk",)}, {"coqc": ("rocq", "compile"), "coqchk": ("rocq", "check")})
_COQCHK = ("coqchk", "-silent", "-o", "-bytecode-compiler", "yes", "-Q", ".", "SkS")


class Objection(NamedTuple):
    """It is `undecided` if Coq only ran out of time, or was killed."""

    reason: str
    undecided: bool = False


def is_installed() -> bool:
    return _tools() is not None


def _tools() -> Mapping[str, tuple[str, ...]] | None:
    """From version 9 on, Coq is called Rocq."""
    return next((tools for tools in _TOOLS if all(shutil.which(command[0]) for command in tools.values())), None)


@dataclass
class _Bench:
    """Where Coq runs. Once it is `closed`, every run is killed."""

    folder: str
    timeout: float
    closed: bool = False

    def run(self, tool: str, *arguments: str) -> subprocess.CompletedProcess[str] | Objection:
        command, deadline = (*(_tools() or _TOOLS[0])[tool], *arguments), Deadline().within(self.timeout)
        with subprocess.Popen(
            command, cwd=self.folder, stdin=DEVNULL, stdout=PIPE, stderr=PIPE, text=True, start_new_session=True
        ) as process:
            while not (self.closed or deadline.passed):
                with suppress(subprocess.TimeoutExpired):
                    output = process.communicate(timeout=TICK)
                    if process.returncode < 0:
                        return Objection(f"{tool} was killed", undecided=True)
                    return subprocess.CompletedProcess(command, process.returncode, *output)
            os.killpg(process.pid, signal.SIGKILL)
        return Objection(f"{tool} did not finish in {round(self.timeout, 1):g} s", undecided=True)


def objections(
    modules: Mapping[str, str], timeout: float, jobs: int, tell: Callable[[str], None], *, recheck: bool = False
) -> dict[str, Objection]:
    """Compile the modules, which come after those that they need. With `recheck`, coqchk then checks them anew."""
    done: dict[str, Future[Objection | None]] = {}

    def compiled(name: str) -> Objection | None:
        for needed in requirements(modules[name]):
            if objection := done[needed].result():
                return objection._replace(reason=f"it rests on {needed}.v, which did not pass")
        tell(f"coqc {name}.v")
        Path(folder, f"{name}.v").write_text(modules[name])
        return _compiled(bench, name, modules[name])

    with TemporaryDirectory() as folder:
        pool, bench = ThreadPoolExecutor(jobs), _Bench(folder, timeout)
        try:
            for name in modules:
                done[name] = pool.submit(compiled, name)
            found = {name: objection for name, future in done.items() if (objection := future.result())}
            if recheck and not found:
                tell("coqchk")
                groups = [list(modules)[k::jobs] for k in range(min(jobs, len(modules)))]
                answers = pool.map(lambda names: _rechecked(bench, names), groups)
                found = {name: why for names, why in zip(groups, answers, strict=True) if why for name in names}
        finally:
            bench.closed = True
            pool.shutdown(cancel_futures=True)
    return found


def _compiled(bench: _Bench, name: str, text: str) -> Objection | None:
    if isinstance(ended := bench.run("coqc", "-q", "-Q", ".", "SkS", f"{name}.v"), Objection):
        return ended
    if ended.returncode:
        place = re.search(r"line (\d+), characters [\d-]+:\nError", ended.stderr)
        error = " ".join(ended.stderr.rpartition("Error:")[2].split())[:200]
        return Objection(f"coqc rejects {declaration_at(text, int(place[1])) if place else 'it'}: {error}")
    if ended.stdout.splitlines() != [CLOSED] * text.count("\nPrint Assumptions "):
        assumed = re.findall(r"^(\S+)\s+(?::|is assumed|relies)", ended.stdout, re.M)
        return Objection(f"it assumes {', '.join(assumed) or ended.stdout[:200]}")
    return None


def _rechecked(bench: _Bench, names: list[str]) -> Objection | None:
    """Each module is in one group. Coq's standard library is not checked again."""
    command = (*_COQCHK, *(word for name in names for word in ("-norec", f"SkS.{name}")))
    if isinstance(ended := bench.run(*command), Objection):
        return ended
    if ended.returncode:
        return Objection(f"coqchk rejects it, or one checked with it: {' '.join(ended.stderr.split())[-200:]}")
    listed = re.findall(r"\bSkS\.(\w+)\.(\S+)", ended.stdout + ended.stderr)
    assumed = [f"{module}.{name}" for module, name in listed if module in names]
    return Objection(f"coqchk finds that {', '.join(assumed)} is assumed") if assumed else None
