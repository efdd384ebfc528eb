"""A result in a few words, for a heading or a cell of a table."""

from sks_search.results import Holds, Result, Violated
from sks_search.sizes import EVERY_SIZE, Scope, joined


def short_scope(scope: Scope) -> str:
    if scope == EVERY_SIZE:
        return "all sizes"
    return f"m ≤ {scope.candidates}, {'all n' if scope.voters == 'all' else f'n ≤ {scope.voters}'}"


def cell(result: Result) -> str:
    if isinstance(result, Holds):
        return f"holds: {short_scope(result.scope)}"
    if isinstance(result, Violated):
        return "violated: " + joined(str(c.size) + ("" if c.minimal else "?") for c in result.frontier)
    return "unknown"
