"""A result in a few words, for a heading or a cell of a table."""

from sks_search.sizes import EVERY_SIZE, Scope, joined
from sks_search.verdicts.results import Holds, Result, Unknown, Violated, is_settled


def short_scope(scope: Scope) -> str:
    if scope == EVERY_SIZE:
        return "all sizes"
    return f"m ≤ {scope.candidates}, {'all n' if scope.voters == 'all' else f'n ≤ {scope.voters}'}"


def holds(vacuous: bool | None) -> str:
    return {False: "holds", True: "holds (vacuous)", None: "holds (may be vacuous)"}[vacuous]


def verdict(result: Result) -> str:
    if isinstance(result, Violated):
        return "violated: " + joined(c.label + ("" if c.minimal else "?") for c in result.frontier)
    return holds(result.vacuous) if isinstance(result, Holds) else "unknown"


def cell(result: Result) -> str:
    """The verdict with its scope."""
    if isinstance(result, Unknown):
        return verdict(result)
    further = "".join(f", {axis[0]} ≤ {most}" for axis, most in result.question.about.extent.items())
    scope = short_scope(result.scope) + further + ("" if is_settled(result) else ", with sizes open")
    return f"{verdict(result)}{':' if isinstance(result, Holds) else ';'} {scope}"
