"""Why a piece of a function is not translated."""

import ast
from pathlib import Path

from sks_search.errors import GaveUp

Place = tuple[str, ast.AST]
"""A file, and a node in it."""

START: Place = "", ast.Pass()
OURS = ("sks_spec.", f"{__package__}.")
"""How the names of the modules begin that are not the user's."""


class Untranslatable(Exception):
    """The construct at hand. That matters only if some election reaches it. `place` is where it is, if not here."""

    def __init__(self, reason: str, place: Place | None = None) -> None:
        super().__init__(reason)
        self.place = place


class Unfinished(Untranslatable):
    """A loop or a recursion has not ended within the rounds that are written out."""


class TooLarge(GaveUp):
    """The function cannot be translated for so many candidates."""


class Again(Exception):
    """A shortcut has turned out not to do. Start again, and be wary of what the arguments name: a loop over a set whose
    passes affect each other, a dict whose order matters, a tally that is no number, or a dataclass that changes."""


BY_PLACES = "by places"
"""To be wary of this is to take a ballot place by place, and not as names with their turns."""


class Endless(Exception):
    """The compilation has taken too many steps."""


class Dead(Exception):
    """No election gets past this point of the branch at hand."""


NOT_LINEAR = "a product or quotient of two counts of voters is not linear; multiply or divide by constants only"
VOTER_ORDER = (
    "this goes by the order of the voters; use election.candidates for the names, and sum(), any(), all(), min(), "
    "max() or a Counter over the voters"
)
SORTED_VOTERS = "this goes through sorted marks, one for each voter; take single ones, as in marks[len(marks) // 2]"
STALE_TALLY = "this reads what other voters change, so their order could matter; finish the loop before reading that"


def cited(place: Place) -> str:
    file, node = place
    construct = ast.unparse(node).splitlines()[0]
    construct = construct if len(construct) <= 70 else f"{construct[:67]}..."
    return f"{Path(file).name}, line {getattr(node, 'lineno', 0)}, `{construct}`"
