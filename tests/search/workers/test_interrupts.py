import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest


def heed_interrupts():
    """A shell starts a background job with SIGINT ignored, and its children inherit that."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@pytest.mark.slow
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_no_worker_outlives_the_command(number):
    command = [
        Path(sys.executable).with_name("sks"),
        "check",
        "condorcet-loser",
        "--max-candidates",
        "30",
        "--jobs",
        "2",
    ]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=heed_interrupts) as process:
        while len(children := psutil.Process(process.pid).children()) < 2:
            time.sleep(0.05)
        time.sleep(1)
        process.send_signal(number)
        assert "Traceback" not in process.communicate(timeout=60)[1]
    assert process.returncode in (128 + number, -signal.SIGKILL)
    assert [p for p in psutil.wait_procs(children, timeout=5)[1] if p.status() != psutil.STATUS_ZOMBIE] == []


def test_a_script_needs_no_main_guard(tmp_path):
    (tmp_path / "script.py").write_text("from sks_search import check\nprint(check('iia').verdict)\n")
    assert subprocess.check_output([sys.executable, tmp_path / "script.py"], text=True) == "violated\n"
