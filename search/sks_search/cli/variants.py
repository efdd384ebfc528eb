"""`sks diff`, `sks regress` and `sks sweep`."""

from pathlib import Path
from typing import Annotated

import typer

from sks_search.cli import options
from sks_search.cli.deciding import STATUS, finish
from sks_search.cli.output import FAILED, OK, UNKNOWN, note, progress, show, show_json
from sks_search.cli.writing import end_if, write_each
from sks_search.engines.enumeration import REACH
from sks_search.render.results_json import result_json
from sks_search.render.results_text import difference_text, searched_text
from sks_search.render.terminal import table
from sks_search.subjects.dance import DANCE

RuleArgument = Annotated[str, typer.Argument(metavar="RULE", help=options.RULE_HELP)]
Axioms = Annotated[
    list[str] | None,
    typer.Option(
        "--axiom",
        "--axioms",
        metavar="NAMES",
        help="Axioms or file.py:function, joined by commas; or paper, all or stated.",
    ),
]


def diff(
    first: RuleArgument,
    second: RuleArgument,
    max_candidates: options.MostCandidates = None,
    max_voters: options.MostVoters = None,
    max_dances: options.MaxDances = None,
    odd_panels: options.OddPanels = False,
    tie_break: options.Ties = None,
    assume: options.Assume = None,
    engine: options.Engine = None,
    reach: options.Reach = REACH,
    timeout: options.Timeout = None,
    jobs: options.Jobs = None,
    json: options.Json = False,
) -> None:
    """Find the minimal elections on which two rules differ, and whether one refines the other.

    For finals, each side is a rule, readings of rules 10 and 11, or both: `sks diff standard bucklin+look-further`.
    """
    from sks_search.questions import diff as comparing
    from sks_search.questions.diff import diff_finals, names_a_reading

    shared = options.given(
        max_candidates=max_candidates, max_voters=max_voters, odd_panels=odd_panels, timeout=timeout, jobs=jobs
    )
    shared |= {"engine": engine, "reach": reach}
    if max_dances is not None or names_a_reading(first) or names_a_reading(second):
        options.refuse({"--assume": assume, "--tie-break": tie_break}, "does not go with finals")
        with progress() as tell:
            result = diff_finals(first, second, progress=tell, **options.given(max_dances=max_dances), **shared)
        finish(result, json, {})
    with progress() as tell:
        found = comparing.diff(
            options.assuming(first, assume),
            options.assuming(second, assume),
            tie_break=tie_break,
            progress=tell,
            **shared,
        )
    refinements = {
        "first_refines_second": found.first_refines_second,
        "second_refines_first": found.second_refines_first,
    }
    if json:
        show_json(result_json(found.same) | {key: result_json(result) for key, result in refinements.items()})
    else:
        show(*difference_text(found.same, list(refinements.values())))
    raise typer.Exit(STATUS[found.same.verdict])


def regress(
    rule: RuleArgument,
    baseline: Annotated[Path, typer.Option(metavar="FILE", help="The recorded verdicts.")],
    update: Annotated[bool, typer.Option("--update", help="Record this run in the baseline.")] = False,
    axioms: Axioms = None,
    max_candidates: Annotated[int | None, typer.Option(metavar="M", help="Default: the baseline's, or 5.")] = None,
    max_voters: Annotated[int | None, typer.Option(metavar="N", help="Default: the baseline's, or 9.")] = None,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write JUnit XML.")] = None,
    tie_break: options.Ties = None,
    assume: options.Assume = None,
    timeout: options.Timeout = None,
    jobs: options.Jobs = None,
    json: options.Json = False,
) -> None:
    """List the axioms that a rule has lost, gained or moved since its baseline."""
    from sks_search.regression import baseline as baselines
    from sks_search.render.changes import changes_json, changes_text, junit_xml
    from sks_spec import InputError

    if junit and junit.resolve() == baseline.resolve():
        raise InputError(f"{junit}: --junit would overwrite the baseline; name another file")
    with progress() as tell:
        run = baselines.regress(
            options.assuming(rule, assume),
            baseline,
            update=update,
            axioms=axioms,
            max_candidates=max_candidates,
            max_voters=max_voters,
            tie_break=tie_break,
            timeout=timeout,
            jobs=jobs,
            progress=tell,
        )
    unwritten = write_each({junit: junit_xml(run)} if junit else {})
    if json:
        show_json(changes_json(run) | unwritten)
    else:
        show(*changes_text(run))
    end_if(unwritten)
    if update and not run.written:
        note(f"{baseline} was not written, since some sizes are open. Try a smaller scope, or --assume anonymous.")
    raise typer.Exit(FAILED if run.changes and not update else UNKNOWN if run.unknown else OK)


def sweep(
    rules: Annotated[
        list[str] | None,
        typer.Argument(metavar="[RULE]...", help="Rules, or folders of rule files. Default: the gallery."),
    ] = None,
    axioms: Axioms = None,
    max_candidates: options.MaxCandidates = 5,
    max_voters: options.MaxVoters = 9,
    tie_break: options.Ties = None,
    assume: options.Assume = None,
    cache: Annotated[Path, typer.Option(metavar="DIR", help="Where finished cells are kept.")] = Path(".sks-cache"),
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")] = None,
    timeout: Annotated[float | None, typer.Option(metavar="SECONDS", help="A hard deadline for each cell.")] = None,
    jobs: options.Jobs = None,
    json: options.Json = False,
) -> None:
    """Compare many rules on many axioms, in one table. A sweep that was stopped resumes."""
    from sks_search.regression import sweep as sweeps
    from sks_search.render.sweep_table import legend, sweep_json, sweep_rows

    with progress() as tell:
        done = sweeps.sweep(
            [options.assuming(rule, assume) for rule in rules or sweeps.variants()],
            axioms or ["paper"],
            max_candidates=max_candidates,
            max_voters=max_voters,
            tie_break=tie_break,
            cache_folder=cache,
            scheduler=scheduler,
            timeout=timeout,
            jobs=jobs,
            progress=tell,
        )
    if json:
        show_json(sweep_json(done) | {"reused": done.reused})
    else:
        header, rows = sweep_rows(done)
        show(table(header, rows, left=len(header)), "", legend(done))
        for rule, row in zip(done.rules, done.records, strict=True):
            for axiom, record in zip(done.axioms, row, strict=True):
                if record.reason:
                    least = record.searched[0].candidates if record.searched else 2
                    sentences = filter(None, (record.reason, searched_text(record.searched, DANCE, least)))
                    show(f"{rule.name}, {axiom}: {'. '.join(sentences)}.")
            show(*(f"Note: {note}." for note in dict.fromkeys(note for record in row for note in record.notes)))
        note(f"{done.reused} of {len(done.rules) * len(done.axioms)} cells came from {cache}.")
    if done.cache_error:
        note(f"Some cells were not kept: {done.cache_error}.")
    raise typer.Exit(OK if all(record.settled for row in done.records for record in row) else UNKNOWN)
