"""An axiom that compares outcomes may hold only because of how it treats ties. A brief look at the other ways."""

from collections.abc import Callable
from dataclasses import replace
from typing import get_args

from sks_search.engines.effort import Effort
from sks_search.errors import GaveUp
from sks_search.search.frontier import search
from sks_search.search.staffing import staffed
from sks_search.search.translation import with_compiler
from sks_search.sizes import Scope, capped
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Holds, OtherReadings, Result, Unknown, counterexamples
from sks_spec import InputError
from sks_spec.axioms import SetPreference

CANDIDATES, VOTERS = 4, 8
_SECONDS, _FOR_OUR_RULES = 8.0, 30.0  # for each reading; our own get enough for the reports to be the same anywhere


def with_other_readings(
    result: Result, effort: Effort, ask: Callable[[Question, Effort], Result] | None = None
) -> Result:
    """`ask` decides a reading; by default for small sizes within the result's scope, up to the first witness."""
    question = result.question
    if not isinstance(result, Holds) or not question.definition.compares_outcomes or question.rule.tie_break:
        return result
    scope = Scope(capped(CANDIDATES, result.scope.candidates), capped(VOTERS, result.scope.voters))
    failures: list[tuple[str, Counterexample]] = []
    undecided: list[str] = []
    for name, other in _readings(question).items():
        deadline = effort.deadline.within(_SECONDS if question.is_users else _FOR_OUR_RULES)
        brief = replace(effort, deadline=deadline, unfinished=[])
        try:
            found = ask(other, brief) if ask else _first_violation(other, scope, brief)
        except (GaveUp, InputError):  # a function may fail at a size that the result did not need to call it on
            undecided.append(name)
            continue
        failures += [(name, witness) for witness in counterexamples(found)[:1]]
        undecided += [name] if isinstance(found, Unknown) else []
    return replace(result, other_readings=OtherReadings(scope, tuple(failures), tuple(undecided)))


def _readings(question: Question) -> dict[str, Question]:
    plain = replace(question.reading, unique_winners=False, set_preference=None)
    readings = {
        name: replace(question, reading=replace(plain, set_preference=name))
        for name in get_args(SetPreference)
        if name != question.reading.set_preference
    }
    broken = question.rule.alphabetical()
    if question.rule.python:  # it compiles as far as the rule itself does
        broken = replace(
            broken, translation=question.rule.translation and replace(question.rule.translation, neutral=False)
        )
    return readings | {"alphabetical": replace(question, rule=broken, reading=plain, vetted=None)}


def _first_violation(question: Question, scope: Scope, effort: Effort) -> Result:
    """The one with the fewest candidates."""

    def run(asked: Question) -> Result:
        survey = staffed(asked, scope, effort)
        for m in range(asked.smallest[0], int(scope.candidates)):
            if counterexamples(result := search(survey, m, with_lineups=False)):
                return result
        return search(survey, int(scope.candidates), with_lineups=False)

    return with_compiler(question, run)
