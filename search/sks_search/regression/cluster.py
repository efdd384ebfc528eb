"""Running a sweep's cells on a Dask cluster. Needs the `dask` extra, here and on the workers."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError
from typing import Any, TypeVar

from sks_spec import InputError

T = TypeVar("T")

CONNECT_SECONDS = 10


def on_cluster(
    tasks: Sequence[Callable[[], T]], address: str, version: Callable[[], str], tell: Callable[[str], None]
) -> Iterator[tuple[int, T]]:
    """Each task's index and value, as it is finished. Dask runs a task again if its worker dies."""
    try:
        import distributed
    except ImportError:
        raise InputError('--scheduler needs Dask; install the extra with: pip install ".[dask]"') from None
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        futures = {client.submit(_run, task, version, version(), pure=False): i for i, task in enumerate(tasks)}
        tell(f"waiting for the workers of {address}")
        for future in dask.as_completed(futures, loop=client.loop):
            try:
                yield futures[future], future.result()
            except (CancelledError, OSError, ImportError, dask.KilledWorker) as error:
                raise InputError(f"the cluster at {address} failed: {error!r}; run again to resume") from None
            tell(f"running on {address}")


def _run(task: Callable[[], T], version: Callable[[], str], expected: str) -> T:
    if version() != expected:
        raise InputError(f"a Dask worker runs version {version()} of the verifier, not {expected}; install the same")
    return task()
