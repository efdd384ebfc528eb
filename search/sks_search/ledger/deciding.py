"""Deciding a passage with a solver: an axiom, a claim stated in Python, or facts about the stages."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from inspect import signature

from sks_search.engines.effort import Effort
from sks_search.errors import GaveUp
from sks_search.ledger.entry import Verdict
from sks_search.ledger.passage import Bench, frontier_sentence
from sks_search.proofs.watching import Fact, proof_of
from sks_search.questions.check import decide
from sks_search.questions.prove import SEARCHED_CANDIDATES, SPACER_TIME, establish
from sks_search.rules import load_rule
from sks_search.rules.python_claim import PythonClaim
from sks_search.search.pacing import PATIENCE
from sks_search.sizes import EVERY_SIZE
from sks_search.statements import statement_of
from sks_search.verdicts.question import Question, ask
from sks_search.verdicts.results import Counterexample, Holds, Result, Unknown, Violated, counterexamples, is_settled
from sks_spec.axioms.arguments import Instance
from sks_spec.axioms.stated import declaration_of


def solved(axiom: str, bench: Bench, *, rule: str = "sks", holds: bool = True, against: str | None = None) -> Verdict:
    question = ask(axiom, bench.rule if rule == "sks" else rule, against)
    if question not in bench.known:
        small = not holds and not question.mirrored  # a Python rule has no proof for all sizes
        bench.known[question] = (
            decide(question, 4, 9, _effort(bench))
            if small
            else establish(question, "all" if holds else None, _effort(bench))
        )
    return verdict_of(bench.known[question], holds=holds)


def by_induction(bench: Bench, facts: tuple[Fact, ...], rule: str = "sks") -> Verdict | None:
    counted = load_rule(bench.rule if rule == "sks" else rule)

    def is_proved(fact: Fact) -> bool:
        if (fact, counted) not in bench.facts:
            proof = bench.workers.run(bench.deadline.within(SPACER_TIME), proof_of, fact, counted)
            bench.facts[fact, counted] = bool(proof)
        return bench.facts[fact, counted]

    with suppress(GaveUp):
        if facts and all(map(is_proved, facts)):
            argument = " ".join(fact.says for fact in facts)
            return Verdict(
                "proved", f"Proved on two candidates' rows, by induction over the stages. {argument}", EVERY_SIZE
            )
    return None


@dataclass(frozen=True)
class Step:
    """`claim` states it in Python; if it has a parameter `count`, that gives the outcome with its stages.

    It follows from the `facts`. Unless they are proved, it is decided for each small number of candidates.
    A witness is replayed through `shown`, if there is one: the same claim, with counts that only a reader needs.
    """

    claim: Callable[..., bool]
    facts: tuple[Fact, ...] = ()
    rule: str = "sks"
    shown: Callable[..., bool] | None = None

    def __call__(self, bench: Bench) -> Verdict:
        return by_induction(bench, self.facts, self.rule) or verdict_of(self.searched(bench), holds=True)

    def searched(self, bench: Bench, candidates: int = SEARCHED_CANDIDATES) -> Result:
        result = establish(self._question(self.claim, bench), candidates, _effort(bench))
        if not self.shown or not isinstance(result, Violated):
            return result
        frontier = bench.run(_replayed, self._question(self.shown, bench), result.frontier)
        return replace(result, frontier=frontier)

    def _question(self, claim: Callable[..., bool], bench: Bench) -> Question:
        name = getattr(claim, "func", claim).__name__
        claim = partial(claim, count=bench.count) if "count" in signature(claim).parameters else claim
        step = replace(PythonClaim.given(name, claim), in_ledger=True, declaration=declaration_of(name, claim))
        return ask(step, bench.rule if self.rule == "sks" else self.rule)


def _replayed(question: Question, frontier: tuple[Counterexample, ...]) -> tuple[Counterexample, ...]:
    again = (statement_of(question).replay(Instance.of(dict(found.arguments))) for found in frontier)
    return tuple(
        replace(new, minimal=old.minimal, minimal_if_anonymous=old.minimal_if_anonymous)
        for new, old in zip(again, frontier, strict=True)
    )


def verdict_of(result: Result, *, holds: bool) -> Verdict:
    """What a result says of a passage that has its axiom hold, or fail. One witness settles either."""
    if found := counterexamples(result):
        return Verdict("refuted" if holds else "proved", frontier_sentence(found), result.scope, found)
    if not is_settled(result):
        why = f": {result.reason}" if isinstance(result, Unknown) else ""
        return Verdict("unknown", f"Some sizes are open{why}.")
    if not holds:
        return Verdict("not-checked", f"No violation was found with {result.scope}.", result.scope)
    if isinstance(result, Holds) and result.scope == EVERY_SIZE:
        return Verdict("proved", " ".join((result.proof.argument, *result.proof.assumptions)), result.scope)
    vacuous = ", since nothing meets its condition" * (isinstance(result, Holds) and result.vacuous is True)
    return Verdict("confirmed", f"It holds for {result.scope}{vacuous}.", result.scope)


def _effort(bench: Bench) -> Effort:
    return Effort(bench.workers, bench.deadline, patience=PATIENCE)
