"""Why a piece of a function is not translated."""

import ast

from sks_search.errors import GaveUp

Place = tuple[str, ast.AST]
"""A file, and a node in it."""


class Untranslatable(Exception):
    """The construct at hand. That matters only if some election reaches it. `place` is where it is, if not here."""

    def __init__(self, reason: str, place: Place | None = None) -> None:
        super().__init__(reason)
        self.place = place


class Unfinished(Untranslatable):
    """A loop or a recursion has not ended within the rounds that are written out."""


class TooLarge(GaveUp):
    """The function cannot be translated for so many candidates."""


class Reorder(Exception):
    """The passes of a loop over a set affect each other. Start again, and let that loop take any order."""


class Dead(Exception):
    """No election gets past this point of the branch at hand."""


NOT_LINEAR = "a product or quotient of two counts of voters is not linear; multiply or divide by constants only"
VOTER_ORDER = (
    "this depends on the order of the voters; use sum(), any(), all(), min(), max() or a Counter over them instead"
)
STALE_TALLY = "this reads what other voters change, so their order could matter; finish the loop before reading that"
