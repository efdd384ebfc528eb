"""Rule files, invariants and elections as Coq terms."""

from collections.abc import Iterator

from sks_search.proofs.row_axiom import RowAxiom
from sks_search.smt import sexpr
from sks_search.smt.sexpr import Sexpr
from sks_spec import Election, InputError, StageRule
from sks_spec.expressions import NAMES, Comparison, Expression, Linear

_TESTS = {"<": "{0} <? {1}", "<=": "{0} <=? {1}", ">": "{1} <? {0}", ">=": "{1} <=? {0}", "==": "{0} =? {1}"}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_FLAGS = ("ahead", "behind", "closed")

Formula = str | tuple[str, list["Formula"]]
"""A literal, or a conjunction or disjunction whose parts are not the same."""


def rule_term(rule: StageRule) -> str:
    def function(body: str) -> str:
        return f"fun {' '.join(NAMES)} => {body}"

    numbers = (_expression(one) if isinstance(one, Linear) else f"Z.b2z ({_expression(one)})" for one in rule.criteria)
    criteria = ";\n             ".join(map(function, numbers))
    return (
        f"{{|\n  qualify := {function(_expression(rule.condition))};\n  prefer := [{criteria}];\n"
        f"  stop_on_tie := {str(rule.on_tie == 'stop').lower()};\n  keep := {rule.kept}\n|}}"
    )


def _expression(expression: Expression) -> str:
    if isinstance(expression, Linear):
        parts = [(k, name if abs(k) == 1 else f"{abs(k)} * {name}") for name, k in expression.factors]
        parts += [(expression.constant, str(abs(expression.constant)))] * bool(expression.constant or not parts)
        return " ".join(f"{'-' if k < 0 else '+'} {part}" for k, part in parts).removeprefix("+ ")
    if isinstance(expression, Comparison):
        return _TESTS.get(expression.relation, "negb ({0} =? {1})").format(
            *map(_expression, (expression.left, expression.right))
        )
    tests = [f"({_expression(part)})" for part in expression.parts]
    either = " || ".join(tests) or "false"
    return {"and": " && ".join(tests) or "true", "or": either, "not": f"negb {either}"}[expression.connective]


def ballots_term(election: Election) -> str:
    """The candidates are numbered from 0."""
    ballots = ("; ".join(str(election.candidates.index(c)) for c in ballot) for ballot in election.ballots)
    return f"[{'; '.join(f'[{ballot}]' for ballot in ballots)}]%nat"


def invariant_term(invariant: str, axiom: RowAxiom) -> str:
    """A function of what Rows.v passes to an invariant, under the names that Spacer knew."""

    def padded(names: list[str], size: int) -> str:
        return " ".join(names + ["_"] * (size - len(names)))

    lines = [f"{padded(['m', *axiom.tallies, *axiom.parameters], 4)} stage"]
    for side in range(2):
        rows = [
            f"{e}_{who}_{x}" for e in axiom.elections[side : side + 1] for who in "cd" for x in ("score", "earlier")
        ]
        flags = [f"{duel}_{flag}" for duel in list(axiom.duels())[side : side + 1] for flag in _FLAGS]
        lines.append(f"{padded(rows, 4)} {padded(flags, 3)}")
    try:
        clauses = _joined("and", [_formula(sexpr.parse(invariant), True)])[1]
    except (ValueError, IndexError) as error:
        raise InputError(f"the invariant cannot be written for Coq: {error}") from None
    head = "\n    ".join(lines)
    return f"fun {head} =>\n  " + (" /\\\n  ".join(map(_written, clauses)) or "True")


def _formula(expression: Sexpr, positive: bool) -> Formula:
    """In negation normal form, without `ite`, `=>` and equality of truth values."""
    match expression:
        case "true" | "false":
            return "and" if (expression == "true") == positive else "or", []
        case str(flag):
            return f"Is_true {flag}" if positive else f"Is_true (negb {flag})"
        case ["not", body]:
            return _formula(body, not positive)
        case ["and" | "or" as connective, *parts]:
            return _joined("and" if (connective == "and") == positive else "or", [_formula(p, positive) for p in parts])
        case ["=>", premise, conclusion]:
            return _formula(["or", ["not", premise], conclusion], positive)
        case ["ite", condition, yes, no]:
            cases = (["not", condition], yes), (condition, no)
            return _joined("and", [_joined("or", [_formula(c, True), _formula(x, positive)]) for c, x in cases])
        case ["=", left, right] if _is_truth(left):
            return _formula(["ite", left, right, ["not", right]], positive)
        case list() if choice := next(_choices(expression), None):
            return _formula(["ite", choice[1], *(_replaced(expression, choice, one) for one in choice[2:])], positive)
        case ["=", left, right] if not positive:
            return _formula(["or", ["<", left, right], [">", left, right]], True)
        case [str(relation), left, right] if relation in ("=", *_OPPOSITE):
            return f"{_number(left)} {relation if positive else _OPPOSITE[relation]} {_number(right)}"
    raise ValueError(f"{sexpr.write(expression)} is not translated")


def _is_truth(expression: Sexpr) -> bool:
    if isinstance(expression, str):
        return expression.endswith(("true", "false", *_FLAGS))
    return _is_truth(expression[2]) if expression[0] == "ite" else expression[0] not in ("+", "-", "*", "mod")


def _choices(expression: Sexpr) -> Iterator[list[Sexpr]]:
    for part in expression if isinstance(expression, list) else ():
        yield from [part] if isinstance(part, list) and part[0] == "ite" else _choices(part)


def _replaced(expression: Sexpr, old: Sexpr, new: Sexpr) -> Sexpr:
    if expression == old or isinstance(expression, str):
        return new if expression == old else expression
    return [_replaced(part, old, new) for part in expression]


def _number(expression: Sexpr, inner: bool = False) -> str:
    if isinstance(expression, str):
        return expression
    operator, *parts = expression
    terms = [_number(part, inner=operator != "+" or isinstance(part, str) or part[0] != "*") for part in parts]
    text = f" {operator} ".join(terms) if parts[1:] else f"{operator}{terms[0]}"
    return f"({text})" if inner else text


def _joined(connective: str, parts: list[Formula]) -> tuple[str, list[Formula]]:
    """Flags come first, where the tactic looks for them."""
    flat = [x for part in parts for x in (part[1] if isinstance(part, tuple) and part[0] == connective else [part])]
    return connective, sorted(flat, key=lambda part: not (isinstance(part, str) and part.startswith("Is_true")))


def _written(formula: Formula) -> str:
    if isinstance(formula, str):
        return formula
    symbol, empty = (" /\\ ", "True") if formula[0] == "and" else (" \\/ ", "False")
    return f"({symbol.join(map(_written, formula[1])) or empty})"
