"""A result in a few words, for a heading or a cell of a table."""

from sks_search.regression.record import Record
from sks_search.sizes import EVERY_SIZE, Scope, joined
from sks_search.verdicts.results import Holds, Result, Unknown, Violated, is_settled

RESTS_ON_TIES = (
    "'Rests on ties' means that it holds between untied outcomes, and fails under another reading of ties; "
    "`sks check` shows which."
)


def short_scope(scope: Scope) -> str:
    if scope == EVERY_SIZE:
        return "all sizes"
    return f"m ≤ {scope.candidates}, {'all n' if scope.voters == 'all' else f'n ≤ {scope.voters}'}"


def verdict(result: Result) -> str:
    if isinstance(result, Violated):
        return "violated: " + joined(c.label + ("" if c.minimal else "?") for c in result.frontier)
    return Record.of(result).marked


def cell(result: Result) -> str:
    """The verdict with its scope."""
    if isinstance(result, Unknown):
        return verdict(result)
    further = "".join(f", {axis[0]} ≤ {most}" for axis, most in result.question.about.extent.items())
    scope = short_scope(result.scope) + further
    if isinstance(result, Holds):
        return f"{verdict(result)}: {scope}"
    return f"{verdict(result)}; {'minimal' if is_settled(result) else 'sizes open'} among {scope}"
