import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from sks_search.workers import Workers

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parent.parent


@pytest.fixture(scope="session")
def sks():
    """Run the installed command, as a user would."""

    def run(*arguments, **options):
        command = [Path(sys.executable).with_name("sks"), *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, timeout=900, check=False, **options)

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
