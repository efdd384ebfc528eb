"""Reading and writing single SMT-LIB expressions."""

import re
from typing import TypeAlias

Sexpr: TypeAlias = "str | list[Sexpr]"

_MAX_DEPTH = 200


def parse(source: str) -> Sexpr:
    """The one expression in `source`; `ValueError` if there is anything else.

    >>> parse("(and a (not b))")
    ['and', 'a', ['not', 'b']]
    """
    stack: list[list[Sexpr]] = [[]]
    for token in re.findall(r"[()]|[^\s()]+", source):
        if token == "(" and len(stack) < _MAX_DEPTH:
            stack.append([])
        elif token == ")" and len(stack) > 1:
            closed = stack.pop()
            stack[-1].append(closed)
        elif token in "()":
            raise ValueError("the parentheses are unbalanced or nested too deeply")
        else:
            stack[-1].append(token)
    if len(stack) > 1 or len(stack[0]) != 1:
        raise ValueError("this is not exactly one expression")
    return stack[0][0]


def write(expression: Sexpr) -> str:
    return expression if isinstance(expression, str) else f"({' '.join(map(write, expression))})"


def symbols(expression: Sexpr) -> set[str]:
    return {expression} if isinstance(expression, str) else set().union(*map(symbols, expression))


def plain(expression: Sexpr, bound: dict[str, Sexpr]) -> Sexpr:
    """Z3's output as standard SMT-LIB: `bound` names and `let`s replaced, and no (+ x) or (and x).

    >>> write(plain(parse("(let ((a!1 (+ x!0))) (> a!1 0))"), {"x!0": "n"}))
    '(> n 0)'
    """
    match expression:
        case str(name):
            return bound.get(name, name)
        case ["let", list(bindings), body]:
            return plain(body, bound | {write(pair[0]): plain(pair[1], bound) for pair in bindings})
        case ["!", body, *_] | ["+" | "*" | "and" | "or", body]:
            return plain(body, bound)
    return [plain(part, bound) for part in expression]
