import os
import threading
import time

import psutil
import pytest

from sks_search.workers import Deadline, Workers
from sks_search.workers.lanes import in_order


def test_tasks_share_the_lanes_and_report_in_the_callers_thread():
    def task(jobs, progress):
        progress("started")
        return jobs.run(Deadline(), os.getpid)

    threads = set()
    with Workers(2) as workers:
        processes = in_order(workers, [task] * 6, lambda _: threads.add(threading.current_thread()))
    assert (len(processes), len(set(processes)) <= 2, threads) == (6, True, {threading.current_thread()})
    assert not any(map(psutil.pid_exists, processes))


def test_an_error_in_one_task_stops_the_others_and_the_pool_goes_on():
    with Workers(2) as workers:
        with pytest.raises(ZeroDivisionError):
            in_order(workers, [lambda jobs, **_: jobs.run(Deadline(), time.sleep, 10**6), lambda **_: 1 / 0])
        assert in_order(workers, [lambda jobs, **_: jobs.run(Deadline(), abs, -1)] * 2) == [1, 1]
