"""The error for anything that a user got wrong."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Bad input. The message names the place, the cause and, where there is one, the cure."""


def nearest(name: str, known: Iterable[str]) -> str:
    """A hint for a misspelt name.

    >>> nearest("scor", ["score", "stage"])
    "did you mean 'score'?"
    """
    names = list(known)
    close = get_close_matches(name.lower(), names, n=3, cutoff=0.6)
    close = close or [other for other in names if len(name) > 2 and name.lower() in other][:3]
    if close:
        return f"did you mean {' or '.join(map(repr, close))}?"
    return f"choose from {', '.join(names)}"
