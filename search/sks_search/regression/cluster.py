"""Running a sweep's cells on a Dask cluster. Needs the `dask` extra, here and on the workers."""

import secrets
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import ExitStack, suppress
from typing import Any, TypeVar

from sks_search.workers import Workers
from sks_spec import InputError

T = TypeVar("T")

CONNECT_SECONDS = 10

_running: list[tuple[str, Workers]] = []  # on a Dask worker: the workers of each task, with the name of its sweep
_stopped: set[str] = set()


def on_cluster(
    tasks: Sequence[Callable[[Workers], T]], address: str, version: Callable[[], str], tell: Callable[[str], None]
) -> Iterator[tuple[int, T]]:
    """Each task's index and value, as it is finished. Dask runs a task again if its worker dies.

    However this ends, the tasks end with it: Dask itself cannot stop one that has begun.
    """
    try:
        import distributed
    except ImportError:
        raise InputError('--scheduler needs Dask; install the extra with: pip install ".[dask]"') from None
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    sweep = secrets.token_hex(8)
    with client, ExitStack() as ending:
        ending.callback(_stop_all, client, sweep)
        futures = {client.submit(_run, task, sweep, version, version(), pure=False): i for i, task in enumerate(tasks)}
        tell(f"waiting for the workers of {address}")
        for future in dask.as_completed(futures, loop=client.loop):
            try:
                yield futures[future], future.result()
            except (CancelledError, OSError, ImportError, dask.KilledWorker) as error:
                raise InputError(f"the cluster at {address} failed: {error!r}; run again to resume") from None
            tell(f"running on {address}")
        ending.pop_all()


def _run(task: Callable[[Workers], T], sweep: str, version: Callable[[], str], expected: str) -> T:
    if version() != expected:
        raise InputError(f"a Dask worker runs version {version()} of the verifier, not {expected}; install the same")
    with Workers(1) as workers:
        _running.append((sweep, workers))
        try:
            if sweep not in _stopped:
                with suppress(KeyboardInterrupt):  # which would end the Dask worker
                    return task(workers)
            raise InputError("the sweep was stopped")
        finally:
            _running.remove((sweep, workers))


def _stop_all(client: Any, sweep: str) -> None:
    with suppress(Exception):  # the cluster may be gone
        client.run(_stop, sweep, on_error="ignore", callback_timeout=CONNECT_SECONDS)


def _stop(sweep: str) -> None:
    _stopped.add(sweep)
    for name, workers in list(_running):
        workers.halted = workers.halted or name == sweep
