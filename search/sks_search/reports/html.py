"""The report as one HTML page that needs no other file."""

from importlib.resources import files
from typing import Any

from jinja2 import Environment, StrictUndefined

from sks_search.render.frontier_svg import frontier_svg
from sks_search.render.markdown import theorem_path
from sks_search.render.stages import election_tables, heading
from sks_search.render.summary import cell
from sks_search.render.sweep_table import effect_rows, legend, sweep_rows
from sks_search.reports.gathering import Report
from sks_search.reports.properties import INTRODUCTION, agreement, certificate, method, theorem
from sks_search.verdicts.results import Result, counterexamples


def picture(report: Report, result: Result) -> str:
    return frontier_svg(result, report.beyond_frontier.get(result.question, {}))


def html_page(report: Report) -> str:
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True)
    of_results = [agreement, cell, certificate, counterexamples, method, picture, theorem]
    functions: list[Any] = [*of_results, effect_rows, election_tables, heading, legend, sweep_rows, theorem_path]
    template = environment.from_string(
        files(__package__).joinpath("page.html").read_text(encoding="utf-8"), {f.__name__: f for f in functions}
    )
    return template.render(report=report, rows=list(zip(*report.columns, strict=True)), introduction=INTRODUCTION)
