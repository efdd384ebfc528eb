"""Failures that are not the user's. Theirs is `sks_spec.InputError`."""

from typing import Any


class InternalError(Exception):
    """The verifier contradicts itself, as when the spec rejects a solver's model. Never a result."""


class GaveUp(Exception):
    """A solver answered neither sat nor unsat, or time ran out. The question stays open."""


class Crashed(GaveUp):
    """A worker ended by itself, as by a failed assertion in a solver. It was not killed from outside."""


class Refused(Exception):
    """The function of this `rule` is not compiled; unless there is a `remedy`, which is another way to compile it."""

    def __init__(self, reason: str, remedy: Any = None) -> None:
        super().__init__(reason)
        self.remedy, self.rule = remedy, ""


class Mistranslated(Refused):
    """A formula and its function disagree, so nothing that the formula has shown can be trusted."""
