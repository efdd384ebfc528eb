"""The table of rules by axioms, as rows, JSON and Markdown."""

from sks_search.certificates.certificate import Certificate, is_certifiable
from sks_search.coq.sources import theorem_of
from sks_search.render import markdown
from sks_search.render.results_json import result_json
from sks_search.render.results_text import other_readings
from sks_search.render.summary import cell, short_scope, verdict
from sks_search.reports.gathering import Report, agrees_with_paper
from sks_search.verdicts.results import Result, Unknown, counterexamples
from sks_search.verdicts.witness_json import Json

INTRODUCTION = (
    "A size is (m,n): m candidates and n voters. A violated axiom lists each violating size in its scope that no "
    "other undercuts in both. The paper is Horn, Nüsken, Rothe and Seeger, Skating System Unveiled: Exploring "
    "Preference Aggregation in Ballroom Tournaments, TARK 2025, EPTCS 437."
)


def certificate(report: Report, result: Result) -> tuple[str, str] | None:
    """The name of a result's certificate in proofs_checked, and a link to it. Only the standard report has them."""
    if not report.further or not is_certifiable(result):
        return None
    proved = Certificate.of(result)
    with_files = proved.proof.method not in ("construction", "derivation")
    return proved.name, f"../proofs_checked/{proved.name if with_files else 'manifest.json'}"


def theorem(report: Report, result: Result) -> str | None:
    """Its theorem in proofs_checked/coq, as module.name."""
    return theorem_of(Certificate.of(result)) if certificate(report, result) else None


def method(result: Result) -> str:
    proof = getattr(result, "proof", None)
    if proof is None:
        return "none"
    return f"from {' and '.join(proof.derived_from)}" if proof.derived_from else str(proof.method)


def agreement(*results: Result) -> str:
    verdicts = {agrees_with_paper(result) for result in results}
    return "DISAGREES" if False in verdicts else "agrees" if True in verdicts else "-"


def summary_rows(report: Report) -> tuple[list[str], list[list[str]]]:
    def text(result: Result) -> str:
        return cell(result) + (" (by construction)" if method(result) == "construction" else "")

    rows = [[row[0].question.name, *map(text, row), agreement(*row)] for row in zip(*report.columns, strict=True)]
    return ["axiom", *(rule.name for rule in report.rules), "the paper"], rows


def remarks(report: Report) -> list[str]:
    """Why a cell is unknown, or its scope not wider. Cells with the same reason share a line."""
    axioms: dict[tuple[str, str], list[str]] = {}
    for result in report.cells:
        for why in (result.reason,) if isinstance(result, Unknown) else result.notes:
            axioms.setdefault((result.question.rule.name, why), []).append(result.question.name)
    lines = [f"{rule} ({', '.join(names)}): {why}." for (rule, why), names in axioms.items()]
    return lines + [f"{result.question.title}. {line}" for result in report.cells for line in other_readings(result)]


def properties_json(report: Report) -> Json:
    def entry(result: Result) -> Json:
        cited = certificate(report, result)
        return result_json(result) | {
            "agrees_with_paper": agrees_with_paper(result),
            "certificate": cited and cited[0],
            "theorem": theorem(report, result),
        }

    return {"cells": list(map(entry, report.cells)), "further": list(map(entry, report.further))}


def properties_markdown(report: Report) -> str:
    def row(subject: str, result: Result) -> list[str]:
        cited = certificate(report, result)
        how = f"[{method(result)}]({cited[1]})" if cited else method(result)
        return [
            markdown.escape(subject),
            verdict(result),
            short_scope(result.scope),
            how,
            markdown.theorem_link(theorem(report, result)),
        ]

    header, rows = summary_rows(report)
    parts = ["# Rules and axioms", f"Written by `sks report`. {INTRODUCTION}"]
    parts.append(markdown.table(list(map(markdown.escape, header)), rows))
    parts += map(markdown.escape, remarks(report))
    for rule, column in zip(report.rules, report.columns, strict=True):
        details = ([*row(result.question.name, result), agreement(result)] for result in column)
        parts += [
            f"## {markdown.escape(rule.name)}",
            markdown.table(["axiom", "verdict", "scope", "proof", "in Coq", "the paper"], details),
        ]
    if report.further:
        further = (row(title(result), result) for result in report.further)
        parts += ["## Further results", markdown.table(["claim", "verdict", "scope", "proof", "in Coq"], further)]
    parts += ["## Witnesses", "The ballot that changes and the stage that decides are in bold."]
    for result in filter(counterexamples, report.cells):
        parts += [f"### {markdown.escape(title(result))}", f"Requirement: {result.question.axiom.statement}."]
        parts += map(markdown.counterexample, counterexamples(result))
    return "\n\n".join(parts) + "\n"


def title(result: Result) -> str:
    question = result.question
    return question.axiom.statement if question.other else f"{question.rule.name}: {question.name}"
