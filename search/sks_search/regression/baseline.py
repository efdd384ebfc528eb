"""Recording a rule's verdicts, and finding out what an edit to the rule has changed."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Literal, get_args

from sks_search.engines.effort import Progress, spending
from sks_search.files import read_text, write_text
from sks_search.questions.check import decide, require_scope
from sks_search.regression.record import Record, chosen_axioms
from sks_search.rules import Rule, RuleLike, TieBreak, load_rule
from sks_search.rules.python_claim import AxiomLike
from sks_search.search.introduction import declared
from sks_search.search.pacing import in_turns
from sks_search.sizes import Scope, Size
from sks_search.verdicts.question import ask_about
from sks_search.verdicts.results import Result, counterexamples, is_settled
from sks_search.workers import Deadline, Workers
from sks_spec import InputError
from sks_spec.axioms import AXIOMS, PAPER_AXIOMS

FORMAT = 1
DEFAULT_SCOPE = Size(5, 9)
MAX_BYTES = 1_000_000


@dataclass(frozen=True)
class Change:
    axiom: str
    kind: Literal["lost", "gained", "moved"]
    before: Record
    after: Result
    witnesses_before: tuple[dict[str, Any], ...]  # as the baseline stores them


@dataclass(frozen=True)
class Run:
    rule: Rule
    baseline: Path
    results: tuple[Result, ...]
    changes: tuple[Change, ...]
    written: bool = False

    def __bool__(self) -> bool:
        """True only if the baseline agrees with the rule, or has been brought up to date."""
        return self.written or not (self.changes or self.unknown)

    @property
    def unknown(self) -> tuple[Result, ...]:
        return tuple(result for result in self.results if not is_settled(result))

    @property
    def vacuous(self) -> tuple[str, ...]:
        return tuple(result.question.name for result in self.results if Record.of(result).vacuous)


def regress(
    rule: RuleLike,
    baseline: str | Path,
    *,
    update: bool = False,
    axioms: Sequence[AxiomLike] | None = None,
    max_candidates: int | None = None,
    max_voters: int | None = None,
    tie_break: TieBreak | None = None,
    timeout: float | None = None,
    jobs: int | Workers | None = None,
    progress: Progress | None = None,
) -> Run:
    """Compare `rule` with a baseline; with `update`, record it there, unless something is unknown.

    The axioms, the scope and the tie-break default to the baseline's, or else
    to the paper's 13 at 5 candidates and 9 voters.
    """
    Deadline.after(timeout)
    loaded, path = load_rule(rule, tie_break=tie_break), Path(baseline)
    if not update and not path.exists():
        raise InputError(f"{path}: there is no such baseline; record one with --update")
    stored, recorded_with = _read(path) if path.exists() and (path.stat().st_size or not update) else ({}, None)
    if stored and loaded.tie_break and not recorded_with:
        raise InputError(f"{path}: the baseline was recorded without a tie-break; drop that, or use another file")
    loaded = loaded.alphabetical() if recorded_with else loaded
    records = {name: Record.from_json(entry) for name, entry in stored.items()}
    chosen = chosen_axioms(axioms) if axioms else {name: name for name in records or PAPER_AXIOMS}
    tasks = []
    for name in chosen:
        if not axioms and name not in AXIOMS and ":" not in name:
            raise InputError(f"{path}: the claim {name} was recorded from a function; pass that among the axioms")
        recorded = Size(*map(int, records[name].scope)) if name in records else None
        usual = recorded or (Size(*map(int, next(iter(records.values())).scope)) if records else DEFAULT_SCOPE)
        scope = Size(
            usual.candidates if max_candidates is None else max_candidates,
            usual.voters if max_voters is None else max_voters,
        )
        comparable = (
            recorded is not None and scope.candidates <= recorded.candidates and scope.voters <= recorded.voters
        )
        if not update and not comparable:
            has = f"{name} only for {records[name].scope}" if recorded else f"no record of {name}"
            raise InputError(f"{path}: the baseline has {has}; record more with --update")
        tasks.append((name, scope, records[name].within(*scope) if comparable else None))
    with spending(timeout, jobs, progress) as effort:
        questions = [(ask_about(loaded, declared(chosen[name], effort)), scope) for name, scope, _ in tasks]
        for question, scope in questions:
            require_scope(question, *scope)
        results = in_turns(effort, [partial(decide, question, *scope) for question, scope in questions])
    changes = tuple(
        Change(name, kind, before, result, tuple(stored[name]["frontier"]))
        for (name, _, before), result in zip(tasks, results, strict=True)
        if before and (kind := _kind(before, Record.of(result)))
    )
    written = update and all(map(is_settled, results))
    if written:
        _write(path, loaded, stored | {result.question.name: _entry(result) for result in results})
    return Run(loaded, path, results, changes, written)


def _kind(before: Record, after: Record) -> Literal["lost", "gained", "moved"] | None:
    if after.frontier and not before.frontier:
        return "lost"  # a witness is enough, even with other sizes open
    if not after.settled:  # so is one that the baseline's frontier does not account for
        known = (any(Scope(*new).covers(Scope(*old)) for old in before.frontier) for new in after.frontier)
        return None if all(known) else "moved"
    if after.frontier == before.frontier:
        return "moved" if {before.vacuous, after.vacuous} == {True, False} else None
    return "moved" if after.frontier else "gained"


def _entry(result: Result) -> dict[str, Any]:
    """The record, with each witness in a few lines, so that a gained axiom can show what used to go wrong."""
    entry, claim = Record.of(result).json(), result.question.claim
    entry |= {"claim": True} if claim and not claim.built_in else {}
    for size, found in zip(entry["frontier"], counterexamples(result), strict=True):
        size["explanation"] = found.explanation
        size["elections"] = [
            "; ".join(("" if v.weight == 1 else f"{v.weight}: ") + " > ".join(v.ranking) for v in election.votes)
            for election in found.elections
        ]
    return entry


def _write(path: Path, rule: Rule, entries: Mapping[str, object]) -> None:
    keys: dict[str, object] = {"format": FORMAT, "rule": rule.name, "definition": rule.definition}
    keys |= {"tie_break": rule.tie_break} if rule.tie_break else {}
    write_text(path, json.dumps(keys | {"axioms": entries}, indent=2) + "\n")


def _read(path: Path) -> tuple[dict[str, Any], TieBreak | None]:
    """Its entries, and its tie-break."""
    try:
        keys = json.loads(read_text(path, MAX_BYTES))
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(f"{path}: this is not a baseline: {error}; to start afresh, delete it") from None
    match keys:
        case {"format": int(version)} if version != FORMAT:
            raise InputError(f"{path}: the baseline has format {version}, and this version reads {FORMAT}")
        case {"format": int(), "axioms": dict(entries)} if entries:
            for name, entry in entries.items():
                try:
                    if name not in AXIOMS and not (isinstance(entry, dict) and entry.get("claim") is True):
                        raise ValueError("there is no such axiom")
                    Record.from_json(entry)
                except ValueError as error:
                    raise InputError(f"{path}: axiom {name!r}: {error}") from None
            if keys.get("tie_break") not in (None, *get_args(TieBreak)):
                raise InputError(f"{path}: unknown tie-break {keys['tie_break']!r}")
            return entries, keys.get("tie_break")
    raise InputError(f'{path}: this is not a baseline: it needs "format" and "axioms"; to start afresh, delete it')
