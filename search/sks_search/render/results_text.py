"""Results for the terminal."""

from io import StringIO

from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from sks_search.render.stages import ElectionTable, Row, election_tables, heading
from sks_search.render.terminal import table, visible
from sks_search.results import Counterexample, Holds, Result, Violated, counterexamples
from sks_search.sizes import joined


def headline(result: Result) -> list[str]:
    """The verdict and what it covers."""
    question = result.question
    subject = question.subject
    where = "in this election" if result.election else f"for {result.scope}"
    lines = [f"Requirement: {question.axiom.statement}."]
    if isinstance(result, Holds):
        lines.insert(0, f"{subject} holds {where}.")
        if result.also:
            lines.append(f"It also holds for {result.also}.")
        if result.proof.scope != result.scope:
            lines.append(f"The proof covers {result.proof.scope}.")
        return [*lines, result.proof.argument, *(f"Argued in words: {step}" for step in result.proof.assumptions)]
    if isinstance(result, Violated):
        lines.insert(0, f"{subject} is violated{' in this election' if result.election else ''}.")
    else:
        lines.insert(0, f"{subject} is unknown {where}: {result.reason}.")
    if result.election:
        return lines
    found = counterexamples(result)
    if minimal := [c.size for c in found if c.minimal]:
        lines.append(f"Minimal sizes (candidates,voters), {where}: {joined(minimal)}.")
    if others := [c.size for c in found if not c.minimal]:
        lines.append(f"Violations, not proved minimal: {joined(others)}.")
    if result.open_sizes:
        lines.append(f"Open sizes: {joined(result.open_sizes)}.")
    return lines


def result_text(result: Result) -> list[RenderableType]:
    parts: list[RenderableType] = list(headline(result))
    for found in counterexamples(result):
        if not result.election:
            parts += ["", Text(f"{heading(found)} ({'minimal' if found.minimal else 'not proved minimal'})", "bold")]
        parts += counterexample_text(found, result.question.names)
    return parts


def counterexample_text(counterexample: Counterexample, rule_names: tuple[str, ...] = ()) -> list[RenderableType]:
    parts: list[RenderableType] = [counterexample.explanation]
    tables = election_tables(counterexample, rule_names)
    if len(tables) == len(counterexample.elections):
        for election in tables:
            parts += ["", election.title, _grid(election)]
        return parts
    side_by_side = Table.grid(padding=(0, 4))
    side_by_side.add_row(*(Text(visible(election.title)) for election in tables))
    side_by_side.add_row(*map(_grid, tables))
    return [*parts, "", side_by_side]


def as_plain_text(parts: list[RenderableType]) -> str:
    buffer = StringIO()
    console = Console(file=buffer, width=100_000, color_system=None)
    for part in parts:
        console.print(Text(visible(part)) if isinstance(part, str) else part)
    return "\n".join(line.rstrip() for line in buffer.getvalue().splitlines())


def _grid(election: ElectionTable) -> Table:
    def cells(row: Row) -> list[Text]:
        return [Text(visible(text), "bold" if row.marked else "") for text in row.texts]

    grid = table(election.header, [*map(cells, election.ballots), None, *map(cells, election.counts)], left=2)
    grid.columns[-1].justify = "left"
    return grid
