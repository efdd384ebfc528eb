"""`sks check` and `sks prove`."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer

from sks_search.cli import options
from sks_search.cli.election_options import ReadOptions, load_any, read_json, reads_elections
from sks_search.cli.output import BAD_INPUT, FAILED, OK, UNKNOWN, Stop, note, progress, show, show_json
from sks_search.cli.writing import save_witnesses, write_certificate, write_theorem
from sks_search.engines.enumeration import REACH
from sks_search.formats import LoadedFinal, check_witness_path
from sks_search.questions import check as checking
from sks_search.questions import prove as proving
from sks_search.render.results_json import result_json
from sks_search.render.results_text import result_text
from sks_search.rules import TieBreak
from sks_search.sizes import Bound
from sks_search.verdicts.results import Result, Unknown, is_settled
from sks_search.workers import Deadline
from sks_spec import Final, InputError
from sks_spec.axioms import SetPreference

STATUS = {"holds": OK, "violated": FAILED, "unknown": UNKNOWN}

Writer = Callable[[Result, Path], None]

Axiom = Annotated[
    str, typer.Argument(metavar="AXIOM", help="See `sks axioms`; or your own claim, as file.py:function.")
]
Against = Annotated[
    str | None, typer.Option(metavar="RULE", help="The second rule of same-winners, refines or keeps-unique-winner.")
]
Unique = Annotated[
    bool,
    typer.Option(
        "--unique-winners",
        help="Admit only witnesses without ties. It also lets a group act: several voters may change their ballots at "
        "once (not in strategy-proofness), and identical voters may abstain together.",
    ),
]
Preference = Annotated[
    SetPreference | None, typer.Option(help="Compare ties by their best member, their worst, or all.")
]


Out = Annotated[Path | None, typer.Option(metavar="DIR", help="Write a certificate here, and recheck it.")]


@reads_elections
def check(
    axiom: Axiom,
    rule: options.Rule = "sks",
    max_candidates: options.MostCandidates = None,
    max_voters: options.MostVoters = None,
    max_dances: options.MaxDances = None,
    odd_panels: options.OddPanels = False,
    readings: options.Readings = None,
    at: Annotated[str | None, typer.Option(metavar="M,N,D", help="Find any witness among finals of this size.")] = None,
    unique_winners: Unique = False,
    set_preference: Preference = None,
    tie_break: options.Ties = None,
    against: Against = None,
    assume: options.Assume = None,
    engine: options.Engine = None,
    election: Annotated[str | None, typer.Option(metavar="FILE", help="Ask about this very election or final.")] = None,
    save: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Save the witnesses as .txt, .json, .tex, and .soc or for finals .csv."),
    ] = None,
    out: Out = None,
    reach: options.Reach = REACH,
    timeout: options.Timeout = None,
    jobs: options.Jobs = None,
    json: options.Json = False,
    *,
    reading: ReadOptions,
) -> None:
    """Find an axiom's minimal counterexamples, or confirm it, up to a size."""
    from sks_search.questions.check_at import sample_final
    from sks_search.questions.check_election import check_election
    from sks_search.questions.check_final import check_final

    if election:
        flags = {"--max-dances": max_dances, "--at": at, "--odd-panels": odd_panels}
        options.refuse(flags, "does not go with --election")
    given = load_any(election, reading, json=json) if election else None
    search = options.given(max_candidates=max_candidates, max_voters=max_voters, max_dances=max_dances, engine=engine)
    if at is not None or isinstance(given, LoadedFinal):
        flags = {f"--{name.replace('_', '-')}": value for name, value in search.items()}
        options.refuse(flags, f"does not go with {'a given final' if given else '--at'}")
    finals = isinstance(given, LoadedFinal) or max_dances is not None or at is not None
    shared = options.given(timeout=timeout, jobs=jobs) | _manner(
        finals, readings, against, assume, unique_winners, set_preference, tie_break
    )
    deadline = Deadline.after(timeout)
    if save:
        check_witness_path(save, finals=finals)
    with progress() as tell:
        if given:
            tell(f"trying each change to {election}")
        else:
            shared |= {"odd_panels": odd_panels, "progress": tell}
        if isinstance(given, LoadedFinal):
            if not isinstance(given.final, Final):
                raise InputError(f"{election}: the axioms speak of the judges' marks, and a summary has none")
            result = check_final(axiom, given.final, rule, **shared)
        elif given:
            result = check_election(axiom, given.election, rule, reach=reach, **shared)
        elif at is not None:
            result = sample_final(axiom, _size(at), rule, **shared)
        else:
            decide = checking.check_finals if finals else checking.check
            result = decide(axiom, options.assuming(rule, assume), reach=reach, **search, **shared)
            if out and not engine and result.question.compiled and _was_enumerated(result):
                with suppress(InputError):  # the helpers were quicker, but only the solver's result has a certificate
                    solved = decide(axiom, rule, engine="z3", **search, **shared)
                    result = solved if is_settled(solved) else result
    files = (save, save_witnesses), (out, partial(write_certificate, jobs=jobs, deadline=deadline))
    finish(result, json, {"read": read_json(given)} if given else {}, files)


def prove(
    axiom: Axiom,
    rule: options.Rule = "sks",
    candidates: Annotated[
        str | None, typer.Option(metavar="M|all", help="Demand all numbers of voters with up to M candidates.")
    ] = None,
    max_dances: options.MaxDances = None,
    odd_panels: options.OddPanels = False,
    readings: options.Readings = None,
    out: Out = None,
    coq: Annotated[Path | None, typer.Option(metavar="FILE.v", help="Write the result as a theorem for Coq.")] = None,
    unique_winners: Unique = False,
    set_preference: Preference = None,
    tie_break: options.Ties = None,
    against: Against = None,
    assume: options.Assume = None,
    induction: Annotated[bool, typer.Option(help="Without it, each number of candidates is proved by itself.")] = True,
    timeout: options.Timeout = None,
    jobs: options.Jobs = None,
    json: options.Json = False,
) -> None:
    """Prove an axiom for the widest scope possible, or refute it."""
    from sks_search.coq.writing import require_name

    shared = _manner(max_dances is not None, readings, against, assume, unique_winners, set_preference, tie_break)
    shared |= {"candidates": _bound(candidates), "odd_panels": odd_panels, "induction": induction}
    shared |= {"timeout": timeout, "jobs": jobs}
    deadline = Deadline.after(timeout)
    if coq:
        require_name(coq)
    with progress() as tell:
        decide = proving.prove if max_dances is None else partial(proving.prove_finals, max_dances=max_dances)
        result = decide(axiom, options.assuming(rule, assume), progress=tell, **shared)
    certify, state = (partial(write, jobs=jobs, deadline=deadline) for write in (write_certificate, write_theorem))
    finish(result, json, {}, ((out, certify), (coq, state)))


def _was_enumerated(result: Result) -> bool:
    return not isinstance(result, Unknown) and result.proof is not None and result.proof.method == "enumeration"


def _manner(
    finals: bool,
    readings: list[str] | None,
    against: str | None,
    assume: list[str] | None,
    unique: bool,
    preference: SetPreference | None,
    tie_break: TieBreak | None,
) -> dict[str, Any]:
    """The options that go only with finals, or only with one dance."""
    if finals:
        flags = {"--against": against, "--assume": assume, "--unique-winners": unique, "--set-preference": preference}
        options.refuse(flags | {"--tie-break": tie_break}, "does not go with finals")
        return {"readings": readings or ()}
    options.refuse({"--reading": readings}, "is for finals; add --max-dances D, or give a final with --election")
    return {
        "against": against and options.assuming(against, assume),
        "unique_winners": unique,
        "set_preference": preference,
        "tie_break": tie_break,
    }


def _size(text: str) -> tuple[int, int, int]:
    if not (match := re.fullmatch(r"\(?(\d{1,9}), ?(\d{1,9}), ?(\d{1,9})\)?", text)):
        raise InputError(f"--at takes couples, judges and dances, like 6,7,5, not {text!r}")
    return int(match[1]), int(match[2]), int(match[3])


def _bound(text: str | None) -> Bound | None:
    if text is None:
        return None
    if text == "all":
        return "all"
    if not text.isdecimal() or len(text) > 9:
        raise InputError(f"--candidates takes a number or 'all', not {text!r}")
    return int(text)


def finish(
    result: Result, json: bool, opening: dict[str, Any], files: Iterable[tuple[Path | None, Writer]] = ()
) -> NoReturn:
    """The verdict is printed whatever becomes of the `files`, unless their check refutes it."""
    status, errors = STATUS[result.verdict], list[str]()

    def print_verdict() -> None:
        if json:
            show_json(opening | result_json(result) | ({"error": "; ".join(errors)} if errors else {}))
        else:
            show(*result_text(result))

    for path, write in files:
        try:
            if path:
                write(result, path)
        except (InputError, TimeoutError) as error:
            errors.append(str(error))
            status = BAD_INPUT if isinstance(error, InputError) or status == BAD_INPUT else UNKNOWN
        except (KeyboardInterrupt, Stop):
            print_verdict()
            raise
    print_verdict()
    for message in errors:
        note(f"error: {message}")
    raise typer.Exit(status)
