"""Keeping a rule's imports, and numba's compilation of it, out of the time that one call may take."""

import sys
from typing import Any

from sks_search.workers import beacon

LIMIT = 120.0
"""Seconds for an import, and for one compilation."""


class _Imports:
    """First on the import path, where it finds nothing. Each module that is looked for starts the clock anew."""

    listening = False
    compilations = 0

    def find_spec(self, *_: object) -> None:
        self._nest(0)
        events: Any = sys.modules.get("numba.core.event")
        if hasattr(events, "register") and not self.listening:
            self.listening = True
            hooks = {"on_start": lambda *_: self._nest(1), "on_end": lambda *_: self._nest(-1)}
            events.register("numba:compiler_lock", type("Listener", (events.Listener,), hooks)())

    def _nest(self, more: int) -> None:
        self.compilations += more
        beacon.restart(LIMIT if self.compilations else 0)


def install() -> None:
    sys.meta_path.insert(0, _Imports())
