"""A query whose unknowns are all truth values, as clauses."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from sks_search.errors import InternalError
from sks_search.smt.circuit import FALSE, TRUE, Circuit, Number
from sks_search.smt.script import Query

LARGER = "(define-fun larger ((x Int) (y Int)) Int (ite (>= x y) x y))"
"""A script that has this line may use the function, which in unary needs no comparison."""

_COMMAND = re.compile(r"\((?:declare-const (\S+) Bool|define-fun (\S+) \(\) (?:Bool|Int) (.+)|assert (.+))\)")
_UNKNOWN_NUMBER = re.compile(r"\(declare-const \S+ Int\)")

Value = int | Number
"""A literal or a number."""


class Outline:
    """The commands of a script, which `Script` has written one to a line."""

    def __init__(self, premises: str) -> None:
        self.unknowns: list[str] = []
        self.definitions: dict[str, str] = {}
        self.assertions: list[str] = []
        for line in premises.splitlines():
            if not line or line[0] == ";" or line == LARGER:
                continue
            if not (command := _COMMAND.fullmatch(line)):
                raise InternalError(f"this command has no clauses: {line[:200]}")
            unknown, name, body, assertion = command.groups()
            if unknown:
                self.unknowns.append(unknown)
            elif name:
                self.definitions[name] = body
            else:
                self.assertions.append(assertion)


class Clauses(Circuit):
    """A definition gets its clauses when a term first needs it. If the unknowns are `known`, terms are constants."""

    def __init__(self, outline: Outline, known: Mapping[str, bool] | None = None) -> None:
        super().__init__()
        self._definitions = outline.definitions
        self.inputs = {x: self.fresh() if known is None else TRUE if known[x] else FALSE for x in outline.unknowns}
        self._values: dict[str, Value] = {"true": TRUE, "false": FALSE, **self.inputs}

    def literal(self, term: str) -> int:
        if not isinstance(value := self.value(term), int):
            raise InternalError(f"this is no truth value: {term[:200]}")
        return value

    def require(self, fact: str) -> None:
        literal = self.literal(fact)
        self.clauses.append([literal])

    def value(self, term: str) -> Value:
        """Definitions nest too deeply for recursion."""
        values, definitions = self._values, self._definitions
        tokens = _tokens(term)
        waiting = [("", tokens, iter(tokens))]
        while True:
            name, tokens, unseen = waiting[-1]
            for token in unseen:
                if token not in values and token in definitions:
                    waiting.append((token, its := _tokens(definitions[token]), iter(its)))
                    break
            else:
                if not name:
                    return self._evaluated(tokens)
                values[name] = self._evaluated(waiting.pop()[1])

    def _evaluated(self, tokens: list[str]) -> Value:
        outer: list[list[Any]] = []
        parts: list[Any] = []
        for token in tokens:
            if token == "(":
                outer.append(parts)
                parts = []
            elif token == ")":
                value = parts[0](self, *parts[1:])
                parts = outer.pop()
                parts.append(value)
            else:
                parts.append(self._values.get(token) or _FUNCTIONS.get(token) or Number((), int(token)))
        found: Value = parts[0]
        return found

    def _at_least(self, left: Number, right: Number) -> int:
        if right.parts:
            return self.at_least_zero(self.total((left, right.times(-1))))
        return self.at_least_zero(left._replace(constant=left.constant - right.constant))

    def _equal(self, left: Any, right: Any) -> int:
        if type(left) is int:
            return self.either(left, right, -right)
        return self.all_of((self._at_least(left, right), self._at_least(right, left)))

    def _product(self, left: Number, right: Number) -> Number:
        if left.parts and right.parts:
            raise InternalError("a query multiplies two unknowns")
        return left.times(right.constant) if left.parts else right.times(left.constant)


_FUNCTIONS: dict[str, Callable[..., Value]] = {
    "not": lambda _, x: -x,
    "and": lambda circuit, *parts: circuit.all_of(parts),
    "or": lambda circuit, *parts: circuit.any_of(parts),
    "=>": lambda circuit, x, y: circuit.any_of((-x, y)),
    "ite": lambda circuit, test, x, y: circuit.either(test, x, y) if type(x) is int else circuit.choice(test, x, y),
    "=": Clauses._equal,
    "+": lambda circuit, *parts: circuit.total(parts),
    "-": lambda circuit, x, y=None: x.times(-1) if y is None else circuit.total((x, y.times(-1))),
    "*": Clauses._product,
    "div": lambda circuit, x, y: circuit.floor_divided(x, y.constant),
    "larger": Clauses.larger,
    ">=": Clauses._at_least,
    "<=": lambda circuit, x, y: circuit._at_least(y, x),
    "<": lambda circuit, x, y: -circuit._at_least(x, y),
    ">": lambda circuit, x, y: -circuit._at_least(y, x),
}


def _tokens(term: str) -> list[str]:
    return term.replace("(", "( ").replace(")", " )").split()


def is_propositional(query: Query) -> bool:
    return not _UNKNOWN_NUMBER.search(query.premises)


def as_clauses(query: Query) -> Query:
    """The same query without arithmetic, for a solver that reads SMT-LIB."""
    outline = Outline(query.premises)
    circuit = Clauses(outline)
    for fact in outline.assertions:
        circuit.require(fact)
    goal, names = circuit.literal(query.goal), {literal: name for name, literal in circuit.inputs.items()}

    def name(variable: int) -> str:
        return names.get(variable) or f"g{variable}"

    def text(literal: int) -> str:
        return name(literal) if literal > 0 else f"(not {name(-literal)})"

    lines = [f"(declare-const {name(variable)} Bool)" for variable in range(1, circuit.variables + 1)]
    for clause in circuit.clauses:
        lines.append(f"(assert (or {' '.join(map(text, clause))}))" if clause[1:] else f"(assert {text(clause[0])})")
    return Query("QF_UF", "\n".join(lines), text(goal))
