"""The modules that are generated for a result."""

import re
from collections.abc import Sequence
from dataclasses import replace

from sks_search.coq.naming import axiom_term, identifier, module_name, named_rules, require_supported
from sks_search.coq.terms import invariant_term, rule_term
from sks_search.coq.violations import violation_theorems
from sks_search.proofs.row_axioms import ROW_AXIOMS
from sks_search.sizes import EVERY_SIZE
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample, Proof
from sks_spec import InputError
from sks_spec.axioms import COMPARISONS

BY_INDUCTION = ("majority", "pareto", "mutual-majority", "monotonicity", "positive-responsiveness", "homogeneity")
_BY_SYMMETRY = {
    "anonymity": "anonymous {follows}",
    "neutrality": "neutral {follows}",
    "nondictatorship": "not_dictatorial (anonymous {follows})",
}


def modules_of(question: Question, proof: Proof | None, frontier: Sequence[Counterexample]) -> dict[str, str]:
    """The text of each by its name: those of the rules, and last the result's. `InputError` if there can be none."""
    require_supported(question)
    rules, name = named_rules(question), module_name(question)
    if frontier:
        (text, theorems), needs = violation_theorems(question, frontier), ["Computing"]
    else:
        (text, needs), theorems = _holds(question, proof), [name]
    if theorems[1:]:
        listed = ",\n   ".join(theorems)
        text, theorems = f"{text}\n\nDefinition {name}_theorems :=\n  ({listed}).", [f"{name}_theorems"]
    modules = {
        named.module: f"(** * The rule file {_plain(rule.name)} *)\n\nFrom SkS Require Export Order.\n\n"
        f"Definition {named.file} : rule_file := {rule_term(rule.form)}.\n"
        for named, rule in zip(rules, question.rules, strict=True)
        if rule.form and named.module == named.file
    }
    required = " ".join(dict.fromkeys([*needs, *(rule.module for rule in rules)]))
    title = f"{_plain(question.title)} {'is violated' if frontier else 'holds for all sizes'}"
    return modules | {
        name: f"(** * {title} *)\n\nFrom SkS Require Export {required}.\n\n{text}\n\nPrint Assumptions {theorems[0]}.\n"
    }


def _holds(question: Question, proof: Proof | None) -> tuple[str, list[str]]:
    """The theorem with its proof, and the modules that this needs."""
    name, rules = module_name(question), named_rules(question)
    theorem = f"Theorem {name} : satisfies {rules[0].procedure} {axiom_term(question)}.\nProof. exact ({{}}). Qed."
    if question.name in _BY_SYMMETRY:
        return theorem.format(_BY_SYMMETRY[question.name].format(follows=rules[0].follows)), ["Symmetry"]
    if proof is None or proof.scope != EVERY_SIZE:
        scope = f"only for {proof.scope}" if proof else "for no scope"
        raise InputError(f"{question.title} is proved {scope}, and --coq needs a proof for all sizes")
    if proof.derived_from:
        (premise,) = proof.derived_from
        needed = module_name(replace(question, name=premise))
        return theorem.format(f"sovereign_by_{premise} {rules[0].follows} {needed}"), ["Symmetry", needed]
    if proof.invariant is None or question.name not in (*BY_INDUCTION, *COMPARISONS):
        raise InputError(
            f"{question.title} holds, but the Coq library cannot prove that axiom; it has {', '.join(BY_INDUCTION)}, "
            "the comparisons, the symmetries and the two existence axioms"
        )
    rows, axiom = ROW_AXIOMS[question.name](question.reading), identifier(question.name)
    pairwise = " ".join(f"{rule.follows} eq_refl" for rule in rules)
    return (
        f"(** Spacer found this invariant. *)\n"
        f"Definition {name}_invariant : invariant :=\n  {invariant_term(proof.invariant, rows)}.\n\n"
        f"Lemma {name}_obligations :\n  obligations {axiom}_claim {rules[0].file} {rules[-1].file} {name}_invariant.\n"
        "Proof. meet_obligations. Qed.\n\n" + theorem.format(f"{axiom}_by {pairwise} {name}_obligations"),
        ["Arithmetic"],
    )


def _plain(text: str) -> str:
    """Nothing in a rule's name may end a comment, or open a string in it."""
    return re.sub(r"[^A-Za-z0-9 :,._+-]", "_", text)
