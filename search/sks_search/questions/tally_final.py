"""Counting a final, from its marks or from its dances' places alone."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import product

from sks_search.questions.tally import Tally, tally
from sks_search.rules import Rule, RuleLike, load_rule
from sks_search.subjects.final import reading_named
from sks_spec import Candidate, Final, FinalOutcome, InputError, Skating
from sks_spec.skating import MarksNeeded, Summary, summed_up


@dataclass(frozen=True)
class FinalTally:
    """A summary has no `final` and no `dances`. `otherwise` has the readings that give another result than `reading`
    does; None stands for one that would need the marks."""

    names: tuple[str, ...]
    final: Final | None
    dances: tuple[Tally, ...]
    rule: Rule
    reading: Skating
    outcome: FinalOutcome
    otherwise: Mapping[Skating, FinalOutcome | None]

    @property
    def candidates(self) -> tuple[Candidate, ...]:
        return self.final.candidates if self.final else tuple(self.outcome.dances[0])

    @property
    def winners(self) -> tuple[Candidate, ...]:
        return tuple(couple for couple in self.candidates if couple in self.outcome.winners)


def tally_final(given: Final | Summary, rule: RuleLike = "sks", *, readings: Iterable[str] = ()) -> FinalTally:
    """`rule` places each dance. `readings` are those of rules 10 and 11 that differ from the standard one.

    >>> tally_final(Final.of(["abc"], ["abc"], ["bca"])).winners
    ('a',)
    """
    rule, reading, final = load_rule(rule), reading_named(readings), given if isinstance(given, Final) else None
    rule.require_places_in_finals()
    if not final and not (rule.built_in and rule.name == "sks"):
        raise InputError(f"a summary has its dances placed already, so {rule.name} has no marks to count; drop --rule")
    dances = tuple(tally(dance, rule) for dance in final.dances) if final else ()
    summary = dict(zip(given.names, (one.places for one in dances), strict=True)) if isinstance(given, Final) else given
    places, marks = list(summary.values()), final.pooled if final else None
    try:
        outcome = summed_up(places, marks, reading)
    except MarksNeeded as error:
        raise MarksNeeded(f"{error}. It reads the judges' marks, and a summary has none; give those") from None
    otherwise: dict[Skating, FinalOutcome | None] = {}
    every = (Skating(*flags) for flags in product((False, True), repeat=len(reading)))
    seen = [outcome.places]
    for other in sorted(every, key=lambda one: sum(a != b for a, b in zip(one, reading, strict=True))):
        try:
            found: FinalOutcome | None = summed_up(places, marks, other)
        except MarksNeeded:
            found = None
        if (result := found.places if found else {}) not in seen:
            seen.append(result)
            otherwise[other] = found
    return FinalTally(tuple(summary), final, dances, rule, reading, outcome, otherwise)
