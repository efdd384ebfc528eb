"""The environment variables of a worker."""

import os

_ALLOCATOR = {"hugetlb": 1, "mmap_threshold": 32 << 20, "trim_threshold": 128 << 20, "top_pad": 4 << 20}

_DEFAULTS = {
    # There is a worker for each core. A second thread of numpy's would only spin, on the core of another.
    "OPENBLAS_NUM_THREADS": "1",
    # The solvers take and free memory all the time. If glibc keeps it, in large pages, they have far fewer page faults.
    "GLIBC_TUNABLES": ":".join(f"glibc.malloc.{name}={value}" for name, value in _ALLOCATOR.items()),
}


def environment(hash_seed: str) -> dict[str, str]:
    """The user's own settings come before our defaults."""
    return {**_DEFAULTS, **os.environ, "PYTHONHASHSEED": hash_seed}
