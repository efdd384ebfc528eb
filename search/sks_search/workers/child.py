"""The worker's side: take a call, make it, send back what came of it."""

import gc
import os
import pickle
import signal
import threading
import traceback
from queue import SimpleQueue
from typing import BinaryIO

from sks_search.errors import GaveUp, InternalError, Refused
from sks_search.workers import beacon, own_modules, warm_up
from sks_spec import InputError


def serve(beacon_descriptor: int) -> None:
    beacon.attach(beacon_descriptor)
    gc.set_threshold(1_000_000, 4, 50)  # formulas are many small objects that all stay, so collecting often is in vain
    warm_up.install()
    own_modules.install()
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)  # what a user's rule prints must reach neither the pipe nor a JSON result
    calls: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests, calls), daemon=True).start()
    while True:
        call = calls.get()
        try:
            function, arguments = pickle.loads(call)
            reply = pickle.dumps((function(*arguments), None))
        except (InputError, InternalError, GaveUp, Refused) as error:
            reply = pickle.dumps((None, error))
        except MemoryError:
            reply = pickle.dumps((None, GaveUp("memory ran out")))
        except Exception:
            reply = pickle.dumps((None, InternalError(traceback.format_exc())))
        pickle.dump(reply, replies)
        replies.flush()


# CPython keeps its frames in small chunks, and frees each as soon as it is left. The compiler's recursion crosses their
# ends all the time, at a page fault each. One huge frame gets a chunk that has room for all the later ones.
serve.__code__ = serve.__code__.replace(co_stacksize=2**17)


def _listen(requests: BinaryIO, calls: SimpleQueue[bytes]) -> None:
    """The pipe closes when the parent dies, however it dies; then so does the worker."""
    try:
        while True:
            calls.put(pickle.load(requests))
    finally:
        os.killpg(os.getpid(), signal.SIGKILL)
