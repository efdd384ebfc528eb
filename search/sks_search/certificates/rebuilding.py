"""From an entry of a manifest back to its certificate. The entry is not trusted: anything may be wrong."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, zip_longest
from operator import index, le
from typing import Any, TypeVar

from sks_search.certificates.certificate import Certificate
from sks_search.engines.engine import Safe, replay
from sks_search.engines.enumeration import Enumeration
from sks_search.engines.examples import Examples
from sks_search.engines.finals import judged
from sks_search.errors import InternalError, Refused
from sks_search.mirror.axioms import BY_CONSTRUCTION, VIOLATIONS
from sks_search.proofs import chain
from sks_search.proofs.closing import MAX_LINEUP_VOTERS, lineups_apply
from sks_search.proofs.vacuity import vacuity_question
from sks_search.rules import Rule, as_written, built_in_rules
from sks_search.rules.python_claim import AxiomLike, PythonClaim, load_claim
from sks_search.rules.rule_file import rule_from_keys
from sks_search.rules.translation import MAX_DEPTH, Translation
from sks_search.sizes import EVERY_SIZE, MAX_CANDIDATES, Band, Scope, at_most, capped
from sks_search.statements.claim_vetting import compare_claim
from sks_search.statements.samples import samples
from sks_search.statements.vetting import compare
from sks_search.verdicts import methods
from sks_search.verdicts.question import Question, ask, ask_finals, reading_named
from sks_search.verdicts.results import Counterexample, Proof
from sks_spec import Election, Final, Vote
from sks_spec.axioms import AXIOMS, COMPARISONS
from sks_spec.axioms.arguments import Argument, Instance
from sks_spec.election import letters

T = TypeVar("T")

_COMPARED = 4


class RuleNeeded(Exception):
    """A certificate names a user's function, and holds no code."""


def rebuild(entry: dict[str, Any], functions: Sequence[Rule] = (), claims: Sequence[PythonClaim] = ()) -> Certificate:
    """Replays the witnesses on the way. `ValueError` says why the entry describes no certificate."""
    try:
        if {type(entry["reading"].get("unique_winners")), type(entry["reading"].get("odd_panels", False))} != {bool}:
            raise TypeError("unique_winners and odd_panels must be true or false")
        rule, other = _rule(entry["rule"], functions), entry["against"] and _rule(entry["against"], functions)
        question = replace(_question(entry, rule, other, claims), rule=rule, other=other)  # names as stored
        proof = _proof(question, entry)
        if (unmet := entry.get("vacuity")) and question.finals:
            raise ValueError("no certificate about finals proves vacuity")
        vacuity = _proof(vacuity_question(question, unmet["method"]), unmet) if unmet else None
        frontier = tuple(_witness(question, keys) for keys in entry["frontier"])
    except (KeyError, TypeError, AttributeError, IndexError) as error:
        raise ValueError(f"its entry in the manifest is malformed ({type(error).__name__}: {error})") from None
    sizes = [found.size for found in frontier]
    if sizes and (proof.method != "search" or sizes[0].candidates <= proof.rows_up_to or vacuity):
        raise ValueError("it has witnesses where its method excludes them")
    if not all(at_most(m, proof.scope.candidates) and at_most(n, proof.scope.voters) for m, n in sizes):
        raise ValueError("a witness lies outside its scope")
    points = [found.dimensions for found in frontier]
    if question.finals and not all(2 <= point[2] <= question.finals.dances for point in points):
        raise ValueError("a witness lies outside its scope")
    if points != sorted(points) or any(all(map(le, a, b)) for a, b in combinations(points, 2)):
        raise ValueError("one of its witnesses undercuts another")
    return Certificate(question, proof, frontier, vacuity)


def _question(entry: dict[str, Any], rule: Rule, other: Rule | None, claims: Sequence[PythonClaim]) -> Question:
    if not (keys := entry.get("finals")):
        return ask(_axiom(entry, claims), rule, other, **entry["reading"])
    judgings = zip([rule, other] if other else [rule], map(reading_named, keys["readings"]), strict=True)
    return ask_finals(entry["axiom"], list(judgings), index(keys["dances"]), entry["reading"].get("odd_panels", False))


def spot_check(certificate: Certificate) -> None:
    """A formula is compared with its function. Where the argument is in words, the spec tries it on small sizes."""
    question, method = certificate.question, certificate.proof.method
    most, voters = certificate.frontier[-1].size if certificate.frontier else certificate.proof.scope
    for field in map(letters, range(2, capped(_COMPARED, most) + 1)):
        if question.claim:
            compare_claim(question, question.claim, field)
        for rule in (rule for rule in question.rules if rule.translation and not question.claim):
            compare(rule, rule.compiled().program(field), samples(field, voters))
    if method in ("construction", "derivation"):
        engine = Examples(solve=False) if method == "derivation" else Enumeration()
        for m, n in ((2, 2), (2, 3), (3, 2), (3, 3)):
            if (
                question.reading.admits(n)
                and at_most(m, certificate.proof.scope.candidates)
                and not isinstance(engine.decide(question, Band(m, n, n)), Safe)
            ):
                raise ValueError(f"the spec finds a violation at ({m},{n})")


def _axiom(entry: dict[str, Any], claims: Sequence[PythonClaim]) -> AxiomLike:
    """A manifest never says which code to run: a user's claim must be among those passed."""
    name, keys = entry["axiom"], entry.get("stated")
    if keys and keys["source"]:
        claim = _function(keys["source"], [(claim, claim.fingerprint) for claim in claims], "--claim")
        if name in AXIOMS | COMPARISONS or not name.strip():
            raise ValueError("its claim has the name of a built-in axiom")
    elif name not in AXIOMS | COMPARISONS:
        raise ValueError(f"unknown axiom {name!r}")
    elif (found := load_claim(name)) is None:
        return str(name)
    else:
        claim = found
    return replace(claim, name=name, translation=_translation({"neutral": True, "depth": entry["stated"]["depth"]}))


def _rule(keys: dict[str, Any], functions: Sequence[Rule]) -> Rule:
    if keys["built_in"]:
        rule = as_written(keys["name"]) or built_in_rules()[keys["name"]]
    elif "source" in keys:
        passed = [(rule, rule.source) for rule in functions if rule.source]
        rule = replace(_function(keys["source"], passed, "--rule"), name=keys["name"].strip(), assumed=())
    else:
        return rule_from_keys({"name": keys["name"], **keys["definition"]}, "its rule")
    return rule if rule.mirror else replace(rule, translation=_translation(keys["translation"]))


def _translation(keys: dict[str, Any]) -> Translation:
    neutral, depth = keys["neutral"], keys["depth"]
    if type(neutral) is not bool or type(depth) is not int or not 0 <= depth <= MAX_DEPTH:
        raise ValueError("its rule has no such translation")
    return Translation(neutral, depth)


def _function(source: dict[str, str], passed: Sequence[tuple[T, dict[str, str]]], option: str) -> T:
    named = [(one, its) for one, its in passed if its["function"] == source["function"]]
    if not named:
        raise RuleNeeded(f"it is about a Python function; pass that, as in {option} FILE.py:{source['function']}")
    for one, its in named:
        if its == source:
            return one
    raise ValueError(
        f"it is about another version of {source['function']}, whose file has the SHA-256 {source['sha256']}"
    )


def _proof(question: Question, entry: dict[str, Any]) -> Proof:
    return methods.assuming(question, _method(question, entry))


def _method(question: Question, entry: dict[str, Any]) -> Proof:
    method, rows, scope = entry["method"], entry["rows_up_to"], Scope(**entry["scope"])
    if (rows or method in ("induction", "two-rows")) and not chain.two_rows_apply(question):
        raise ValueError("two rows cannot decide this axiom for this rule")
    if (
        question.finals
        and method not in ("induction", "two-rows")
        and (method != "search" or scope.candidates == "all")
    ):
        raise ValueError("finals are decided on two rows, or by a search with a bounded number of couples")
    if method == "induction" and isinstance(entry["invariant"], str):
        return methods.by_induction(entry["invariant"])
    if method == "derivation" and question.mirrored:
        return methods.by_derivation(question.name, tuple(entry["derived_from"]))
    if method == "construction" and question.mirrored and question.name in BY_CONSTRUCTION:
        return methods.by_construction(question.name)
    (m, n), (fewest_candidates, fewest_voters) = scope, question.smallest
    most = MAX_CANDIDATES if scope == EVERY_SIZE else m
    if type(most) is int and fewest_candidates <= most <= MAX_CANDIDATES and type(rows) is int and 0 <= rows <= most:
        if method == "two-rows" and m == most:
            return methods.by_two_rows(most)
        if method == "derivation" and (m, n) == (most, "all"):
            return methods.by_derivation(question.name, tuple(entry["derived_from"]), scope)
        symmetry = question.name in BY_CONSTRUCTION and (question.condition_only or question.compiled)
        encoded = question.name in VIOLATIONS or symmetry or question.claim or question.finals
        if method == "search" and encoded and (n == "all" or (type(n) is int and n >= fewest_voters)):
            return methods.by_search(scope, rows, _lineups(question, entry.get("lineups", [])))
    raise ValueError(f"the method {method!r} cannot prove this claim in this scope")


def _lineups(question: Question, entries: list[dict[str, Any]]) -> tuple[Scope, ...]:
    lineups = tuple(Scope(**keys) for keys in entries)
    if lineups and not lineups_apply(question):
        raise ValueError("named candidates cannot decide this axiom for this rule")
    numbers = range(question.smallest[1], MAX_LINEUP_VOTERS + 1, question.voter_step)
    for (m, n), expected in zip_longest(lineups, numbers[: len(lineups)]):
        if type(n) is not int or n != expected or not (m == "all" or type(m) is int):
            raise ValueError("its lineups do not take each number of voters in turn")
    return lineups


def _witness(question: Question, keys: dict[str, Any]) -> Counterexample:
    with suppress(InternalError, Refused):
        if question.finals:
            finals = (Final(tuple(map(_election, final["dances"]))) for final in keys["elections"])
            found = judged(question, tuple(finals))
        elif question.claim:
            found = replay(question, _instance(question.claim, keys["arguments"]))
        else:
            found = replay(question, tuple(map(_election, keys["elections"])))
        if found:
            return replace(found, minimal=True)
    raise ValueError(f"the spec rejects its witness at ({keys['candidates']},{keys['voters']})")


def _instance(claim: PythonClaim, keys: dict[str, Any]) -> Instance:
    readers: dict[str, Callable[[Any], Argument]] = {
        "Election": _election,
        "Vote": lambda names: Vote(tuple(names)),
        "Ranking": tuple,
        "Candidate": str,
    }
    parameters = claim.axiom.claimed.parameters
    instance = Instance.of({name: readers[kind](keys[name]) for name, kind in parameters if kind != "rule"})
    field = instance[0].candidates
    for name, value in instance.arguments.items():
        if isinstance(value, Election):
            fits = value.voters > 0 and value.candidates == field == letters(len(field))
        else:
            fits = (
                value in field if isinstance(value, str) else isinstance(value, Vote) or sorted(value) == sorted(field)
            )
        if not fits:
            raise ValueError(f"its witness has no value that {name} ranges over")
    return instance


def _election(keys: dict[str, Any]) -> Election:
    ballots = keys["ballots"]
    weights = keys.get("weights", [1] * len(ballots))
    votes = (Vote(tuple(ballot), weight) for ballot, weight in zip(ballots, weights, strict=True))
    return Election(tuple(keys["candidates"]), tuple(votes))
