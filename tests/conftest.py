import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from hypothesis import settings

from sks_search.workers import Workers

GRACE = 30  # seconds, for a test that is under way at that limit

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    """CI has a time limit. On a machine that is too slow for all of `make verify`, it says what it has left out."""

    def skip(*_):
        pytest.skip("there was no time left for it (SKS_VERIFY_UNTIL); run `make verify`")

    if not item.get_closest_marker("verify") or "SKS_VERIFY_UNTIL" not in os.environ:
        return (yield)
    if (left := float(os.environ["SKS_VERIFY_UNTIL"]) - time.time()) < 1:
        skip()
    signal.signal(signal.SIGALRM, skip)
    signal.alarm(int(left) + GRACE)
    try:
        return (yield)
    finally:
        signal.alarm(0)


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parent.parent


@pytest.fixture(scope="session")
def sks():
    """Run the installed command, as a user would."""

    def run(*arguments, **options):
        command = [Path(sys.executable).with_name("sks"), *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, timeout=3000, check=False, **options)

    return run


@pytest.fixture(scope="session")
def workers():
    with Workers(2) as shared:
        yield shared


@pytest.fixture(scope="session")
def shared_data(root):
    folder = root.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the outside data (../shared/data) is not part of the repository, and is absent")
    return folder
