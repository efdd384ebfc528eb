"""What is kept of a result in a baseline or in a sweep's table."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from sks_search.rules.python_claim import AxiomLike, load_claim
from sks_search.search.introduction import NO_LOSERS
from sks_search.search.translation import caveats
from sks_search.sizes import AnyBand, Scope, Size
from sks_search.verdicts.results import Holds, Result, Unknown, counterexamples, is_settled
from sks_spec import InputError
from sks_spec.axioms import AXIOMS, ENCODED, PAPER_AXIOMS, STATED
from sks_spec.errors import nearest


@dataclass(frozen=True)
class Record:
    """Unless it is `settled`, some sizes are open and `frontier` need not be minimal; `reason` says why, if
    that made the verdict unknown. `vacuous` is None where that is not known, as in a baseline that doesn't say.
    `notes` say why a Python rule was enumerated, and what was assumed of it. `fails_under` is as in `Holds`."""

    verdict: str
    scope: Scope
    frontier: tuple[Size, ...]
    settled: bool = True
    vacuous: bool | None = False
    reason: str | None = None
    notes: tuple[str, ...] = ()
    searched: tuple[AnyBand, ...] = ()
    fails_under: tuple[tuple[str, Size], ...] = ()

    @classmethod
    def of(cls, result: Result) -> "Record":
        frontier = tuple(c.size for c in counterexamples(result))
        settled, notes = is_settled(result), caveats(result.question)
        if not result.question.uses_rule:
            notes += (f"{result.question.name} has no parameter `rule`, so it is about none of these rules",)
        if isinstance(result, Holds):
            failures = tuple((name, witness.size) for name, witness in result.fails_under.items())
            if others := result.other_readings:
                notes += tuple(f"{result.question.title} was not decided for {name}" for name in others.undecided)
            return cls(result.verdict, result.scope, frontier, settled, result.vacuous, None, notes, (), failures)
        reason = result.reason if isinstance(result, Unknown) else None
        return cls(result.verdict, result.scope, frontier, settled, False, reason, notes, result.searched)

    @classmethod
    def from_json(cls, keys: Any) -> "Record":
        """A settled record; `ValueError` for anything else."""
        match keys:
            case {"verdict": "holds" | "violated" as verdict, "scope": scope, "frontier": list(frontier)}:
                vacuous = False if frontier else keys.get("vacuous")
                if not isinstance(vacuous, bool | None):
                    raise ValueError(f'"vacuous" must be true, false or null, not {vacuous!r}')
                if not isinstance(others := keys.get("fails_under", {}), dict):
                    raise ValueError(f'"fails_under" must have a size for each reading, not {others!r}')
                if bool(frontier) == (verdict == "violated"):
                    record = cls(verdict, Scope(*_size(scope)), tuple(map(_size, frontier)), vacuous=vacuous)
                    return replace(record, fails_under=tuple((name, _size(size)) for name, size in others.items()))
        raise ValueError('expected "verdict", "scope" and a "frontier" that is empty exactly if the axiom holds')

    @property
    def marked(self) -> str:
        """The verdict. "Holds" comes with all that a reader must not miss."""
        marks = {False: [], True: ["vacuous"], None: ["may be vacuous"]}[self.vacuous]
        marks += (mark for mark in NO_LOSERS if any(note.startswith(mark) for note in self.notes))
        if self.fails_under:
            marks.append("rests on ties")
        return f"holds ({', '.join(marks)})" if marks and self.verdict == "holds" else self.verdict

    def json(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "scope": self.scope._asdict(),
            "frontier": [s._asdict() for s in self.frontier],
            **({"vacuous": self.vacuous} if self.verdict == "holds" else {}),
            **({"fails_under": {name: size._asdict() for name, size in self.fails_under}} if self.fails_under else {}),
            **({"notes": list(self.notes)} if self.notes else {}),
        }

    def within(self, candidates: int, voters: int) -> "Record":
        """What this record says about a scope no larger than its own."""
        frontier = tuple(size for size in self.frontier if size.candidates <= candidates and size.voters <= voters)
        scope = Scope(candidates, voters)
        vacuous = self.vacuous if scope == self.scope or frontier else self.vacuous or None
        return Record("violated" if frontier else "holds", scope, frontier, vacuous=vacuous)

    def __str__(self) -> str:
        if self.verdict != "violated":
            return replace(self, vacuous=bool(self.vacuous)).marked  # a baseline need not say whether it is vacuous
        return f"violated at {', '.join(map(str, self.frontier))}{'' if self.settled else ' (sizes open)'}"


def _size(keys: Any) -> Size:
    match keys:
        case {"candidates": m, "voters": n} if type(m) is int and type(n) is int and m > 0 and n > 0:
            return Size(m, n)
    raise ValueError(f'expected a size such as {{"candidates": 3, "voters": 6}}, not {keys!r}')


def chosen_axioms(chosen: Iterable[AxiomLike]) -> dict[str, AxiomLike]:
    """Each by its name. Names may be joined by commas, with "paper" for the paper's 13, "all" for all that have an
    encoding of their own, and "stated" for the others."""
    groups = {"paper": PAPER_AXIOMS, "all": ENCODED, "stated": tuple(STATED)} | {name: (name,) for name in AXIOMS}
    found: dict[str, AxiomLike] = {}
    for entry in chosen:
        for one in map(str.strip, entry.split(",")) if isinstance(entry, str) else [entry]:
            if isinstance(one, str) and ":" not in one and not one.endswith(".py"):
                if one not in groups:
                    raise InputError(f"unknown axiom {one!r}; {nearest(one, groups)}")
                found |= {name: name for name in groups[one]}
            elif (claim := load_claim(one)) and found.setdefault(claim.name, one) != one:
                raise InputError(f"two claims are both called {claim.name}; give each function a name of its own")
    return found
