import os

import pytest

from sks_search.workers import Deadline, Workers


def in_a_worker(name):
    with Workers(1) as workers:
        return workers.run(Deadline(), os.getenv, name)


@pytest.mark.parametrize(
    ("name", "default", "own"),
    [("OPENBLAS_NUM_THREADS", "1", "2"), ("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1:", "glibc.malloc.hugetlb=0")],
)
def test_a_worker_has_defaults_that_the_user_can_override(monkeypatch, name, default, own):
    monkeypatch.delenv(name, raising=False)
    assert in_a_worker(name).startswith(default)
    assert name not in os.environ
    monkeypatch.setenv(name, own)
    assert in_a_worker(name) == own
