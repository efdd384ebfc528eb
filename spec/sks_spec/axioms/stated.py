"""An axiom that is stated as a function, which returns whether it holds for its arguments."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from inspect import getdoc
from typing import NamedTuple

from sks_spec.axioms.arguments import Argument, Instance, Parameters, instances_of, named, parameters_of, written
from sks_spec.axioms.axiom import Axiom, Reading, Winners, Witness, listed, result
from sks_spec.election import Candidate, Election, Vote
from sks_spec.stating import NOTES, Unmet, assume, turned_over

MAX_SHOWN = 8
"""The most counts that an explanation tells of."""


class Trial(NamedTuple):
    """`holds` is None if an assumption was not met. `counted` are the elections that the claim gave to the rule."""

    holds: bool | None
    counted: list[Election]
    notes: list[str]


@dataclass(frozen=True)
class Claimed:
    """With unique winners, every count that `function` asks for is assumed to have one winner."""

    function: Callable[..., object]
    parameters: Parameters

    def tried(self, rule: Winners, witness: Witness, reading: Reading) -> Trial:
        trial = Trial(None, [], [])

        def count(election: Election) -> frozenset[Candidate]:
            winners = rule(election)
            trial.counted.append(election)
            assume(len(winners) == 1 or not reading.unique_winners)
            return winners

        if not isinstance(witness, Instance):
            return trial
        token = NOTES.set(trial.notes)
        try:
            holds = self.function(**witness.arguments, **dict.fromkeys(named(self.parameters, "rule"), count))
        except Unmet:
            return trial
        finally:
            NOTES.reset(token)
        return trial._replace(holds=bool(holds))

    def is_met(self, rule: Winners, witness: Witness, reading: Reading) -> bool:
        return self.tried(rule, witness, reading).holds is not None

    def explanation(self, rule: Winners, witness: Witness, reading: Reading) -> str | None:
        trial = self.tried(rule, witness, reading)
        if trial.holds is not False or not isinstance(witness, Instance):
            return None
        values = [
            f"{name} = {written(one)}" for name, one in witness.arguments.items() if not isinstance(one, Election)
        ]
        counts = [(role, one) for role, one in shown(witness.arguments, trial.counted) if one in trial.counted]
        results = [f"{role}: {result(rule, election)}" for role, election in counts[:MAX_SHOWN]]
        results += [f"and {len(counts) - MAX_SHOWN} more, which JSON lists"] * (len(counts) > MAX_SHOWN)
        opening = f"It fails for {listed(values)}." if values else "It fails here."
        return " ".join([opening, *trial.notes, *[f"The counts are {'; '.join(results)}."] * bool(results)])


@dataclass(frozen=True)
class Stated(Axiom):
    claimed: Claimed = field(kw_only=True)

    def violation(self, rule: Winners, witness: Witness, reading: Reading | None = None) -> str | None:
        reading = reading or Reading()
        return self.predicate(rule, witness, reading) if witness and reading.admits(witness[0].voters) else None


class Declaration(NamedTuple):
    parameters: Parameters
    statement: str


def declaration_of(name: str, function: Callable[..., object]) -> Declaration:
    """The first paragraph of the docstring is the statement."""
    statement = " ".join((getdoc(getattr(function, "func", function)) or "").partition("\n\n")[0].split())
    return Declaration(parameters_of(name, function), statement.removesuffix(".") or "the function returns True")


def stated(name: str, function: Callable[..., object], call: Callable[..., object] | None = None) -> Stated:
    """`call` is what is called in the function's place."""
    return declared_axiom(name, call or function, declaration_of(name, function))


def declared_axiom(name: str, call: Callable[..., object], declaration: Declaration) -> Stated:
    claimed = Claimed(call, parameters := declaration.parameters)
    return Stated(
        name,
        declaration.statement,
        claimed.explanation,
        partial(instances_of, parameters),
        smallest=(2, len(named(parameters, "Election", "Vote"))),
        condition=claimed.is_met,
        claimed=claimed,
    )


def shown(arguments: Mapping[str, Argument], counted: list[Election]) -> list[tuple[str, Election]]:
    """The elections among the arguments, and then the others that were counted, each with a name."""
    given = {name: one for name, one in arguments.items() if isinstance(one, Election)}
    others = (election for election in dict.fromkeys(counted) if election not in given.values())
    return [*given.items(), *((_made(one, given) or f"other election {k}", one) for k, one in enumerate(others, 1))]


def _made(election: Election, given: Mapping[str, Election]) -> str | None:
    """How the election comes from a given one, if that is plain to see."""
    for name, source in given.items():
        gone = [c for c in source.candidates if c not in election.candidates]
        added: tuple[Vote, ...] = election.votes[len(source.votes) :]
        if gone and len(gone) < len(source.candidates) and source.without(*gone) == election:
            return f"{name} without {listed(gone)}"
        if added and election.votes[: len(source.votes)] == source.votes:
            ballots = listed(map(written, added)) if len(added) <= 2 else f"{len(added)} more ballots"
            return f"{name} with {next((other for other, one in given.items() if one.votes == added), ballots)}"
        if election == turned_over(source):
            return f"{name} reversed"
    return None
