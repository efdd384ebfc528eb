"""The expressions of a rule file: linear integer arithmetic and logic. They are parsed, never run."""

import ast
import operator
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from sks_spec.errors import InputError, nearest

NAMES = ("score", "sum_pos", "stage", "n", "m")
MAX_LENGTH = 500
MAX_DEPTH = 60

_RELATIONS: dict[str, Callable[[int, int], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_SYMBOLS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}


@dataclass(frozen=True)
class Linear:
    """constant + the sum of factor * name."""

    factors: tuple[tuple[str, int], ...] = ()
    constant: int = 0


@dataclass(frozen=True)
class Comparison:
    left: Linear
    relation: str
    right: Linear


@dataclass(frozen=True)
class Logic:
    """`and` of nothing is true, and `or` of nothing is false."""

    connective: Literal["and", "or", "not"]
    parts: tuple["Comparison | Logic", ...]


Condition = Comparison | Logic
Expression = Linear | Condition


def evaluate(expression: Expression, values: Mapping[str, int]) -> int:
    """The value of an expression; true is 1 and false is 0.

    >>> evaluate(parse("2 * score > n"), {"score": 3, "n": 5})
    True
    """
    match expression:
        case Linear(factors, constant):
            return constant + sum(factor * values[name] for name, factor in factors)
        case Comparison(left, relation, right):
            return _RELATIONS[relation](evaluate(left, values), evaluate(right, values))
        case Logic(connective, parts):
            truths = [evaluate(part, values) for part in parts]
            return {"and": all(truths), "or": any(truths), "not": not any(truths)}[connective]


def parse(text: str) -> Expression:
    """Read an expression, or raise an `InputError` that says what to write instead."""
    if len(text) > MAX_LENGTH:
        raise InputError(f"the expression has {len(text)} characters; the limit is {MAX_LENGTH}")
    if "#" in text:
        raise InputError(f"{text!r} holds a '#'; put comments outside the quotes")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise InputError(
            f"cannot read {text!r}; use whole numbers, + - *, < <= == != >= >, and, or, not, as in '2 * score > n'"
        ) from None
    if _depth(tree) > MAX_DEPTH:
        raise InputError(f"the expression is nested more than {MAX_DEPTH} deep")
    return _expression(tree.body)


def _depth(tree: ast.AST) -> int:
    depth, level = 0, [tree]
    while level:
        depth, level = depth + 1, [child for node in level for child in ast.iter_child_nodes(node)]
    return depth


def _expression(node: ast.expr) -> Expression:
    match node:
        case ast.Constant(True) | ast.Name("true"):
            return Logic("and", ())
        case ast.Constant(False) | ast.Name("false"):
            return Logic("or", ())
        case ast.Constant(int(value)):
            return Linear(constant=value)
        case ast.Name(name) if name in NAMES:
            return Linear(((name, 1),))
        case ast.Name(name):
            raise InputError(f"unknown name {name!r}; {nearest(name, NAMES)}")
        case ast.UnaryOp(ast.Not(), operand):
            return Logic("not", (_condition(operand),))
        case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand):
            return _add(Linear(), -1 if isinstance(sign, ast.USub) else 1, _linear(operand))
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            return _add(_linear(left), -1 if isinstance(sign, ast.Sub) else 1, _linear(right))
        case ast.BinOp(left, ast.Mult(), right):
            factor, term = sorted((_linear(left), _linear(right)), key=lambda side: len(side.factors))
            if factor.factors:
                raise InputError(
                    f"{ast.unparse(node)!r} is not linear; one side of '*' must be a number, "
                    f"as in '2 * {term.factors[0][0]}'"
                )
            return _add(Linear(), factor.constant, term)
        case ast.BinOp(_, ast.Div() | ast.FloorDiv(), _) | ast.Constant(float()):
            raise InputError(
                f"{ast.unparse(node)!r} is not integer arithmetic; multiply out, "
                "as in '2 * score > n' for 'score > n / 2'"
            )
        case ast.BoolOp(connective, parts):
            return Logic("and" if isinstance(connective, ast.And) else "or", tuple(map(_condition, parts)))
        case ast.Compare(first, relations, rest) if all(type(r) in _SYMBOLS for r in relations):
            sides = [_linear(side) for side in (first, *rest)]
            links = [Comparison(sides[i], _SYMBOLS[type(r)], sides[i + 1]) for i, r in enumerate(relations)]
            return links[0] if len(links) == 1 else Logic("and", tuple(links))
    raise InputError(
        f"{ast.unparse(node)!r} is not linear integer arithmetic; use +, -, * by a number, "
        f"comparisons, and, or, not over {', '.join(NAMES)}"
    )


def _linear(node: ast.expr) -> Linear:
    expression = _expression(node)
    if not isinstance(expression, Linear):
        raise InputError(f"{ast.unparse(node)!r} is a condition where a number is needed")
    return expression


def _condition(node: ast.expr) -> Condition:
    expression = _expression(node)
    if isinstance(expression, Linear):
        text = ast.unparse(node)
        raise InputError(f"{text!r} is a number where a condition is needed, such as '{text} > 0'")
    return expression


def _add(left: Linear, factor: int, right: Linear) -> Linear:
    """left + factor * right."""
    ours, theirs = dict(left.factors), dict(right.factors)
    factors = ((name, ours.get(name, 0) + factor * theirs.get(name, 0)) for name in NAMES)
    return Linear(tuple(pair for pair in factors if pair[1]), left.constant + factor * right.constant)
