"""The `sks` command. Each command imports what it needs when it runs, so that `--help` stays quick."""

import signal
import sys
import traceback
from typing import Annotated

import typer

from sks_search.cli import attacking, auditing, certifying, deciding, listing, tallying, variants
from sks_search.cli.output import BAD_INPUT, INTERNAL, INTERRUPTED, GuardedOutput, Stop, fail
from sks_search.errors import InternalError
from sks_spec import InputError

app = typer.Typer(
    help="Minimal counterexamples and checked proofs for the Skating System Single (SkS) and its variants.",
    epilog="Exit status: 0 holds, 1 violated, 2 bad input, 3 unknown, 4 internal error.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


def _show_versions(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"sks {version('sks-verifier')}\nZ3 {version('z3-solver')}\ncvc5 {version('cvc5')}")
        raise typer.Exit


@app.callback()
def _before_any_command(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_versions, is_eager=True, help="Print our version and the solvers'."),
    ] = False,
) -> None:
    pass


for command in (
    deciding.check,
    deciding.prove,
    variants.diff,
    variants.regress,
    variants.sweep,
    auditing.claims,
    tallying.tally,
    attacking.attack,
    certifying.report,
    certifying.certify,
    certifying.recheck,
    listing.axioms,
    listing.rules,
):
    app.command()(command)


def main() -> None:
    signal.signal(signal.SIGTERM, _terminated)
    try:
        sys.stdout = GuardedOutput(sys.stdout)
        try:
            _run()
        finally:
            sys.stdout.flush()
    except Stop as stop:
        sys.exit(stop.args[0])


def _terminated(number: int, frame: object) -> None:
    raise Stop(128 + number)


def _run() -> None:
    try:
        app()
    except InputError as error:
        fail(str(error), BAD_INPUT)
    except InternalError as error:
        fail(f"internal error, not a result: {error}", INTERNAL)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception:  # Python's own exit status, 1, would read as "violated"
        fail(f"internal error, not a result:\n{traceback.format_exc()}", INTERNAL)
