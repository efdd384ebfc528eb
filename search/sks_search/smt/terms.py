"""Terms as SMT-LIB text. Python's integers and truth values mix with them and are folded away.

Queries are text rather than Z3 objects so that a certificate has the same bytes under every Z3 version,
and can be rebuilt and checked without Z3.
"""

from collections.abc import Iterable
from typing import NoReturn, TypeAlias


class Term:
    """An integer or Boolean term.

    >>> (2 * Term("score") > Term("n") + 0).text
    '(> (* 2 score) n)'
    """

    __slots__ = ("text",)

    def __init__(self, text: str) -> None:
        self.text = text

    def __bool__(self) -> NoReturn:
        raise TypeError(f"only a solver knows whether {self.text} is true")

    def __add__(self, other: "Int") -> "Int":
        return total((self, other))

    def __radd__(self, other: "Int") -> "Int":
        return total((other, self))

    def __sub__(self, other: "Int") -> "Int":
        return self if isinstance(other, int) and other == 0 else apply("-", self, other)

    def __rsub__(self, other: int) -> "Int":
        return apply("-", other, self) if other else -self

    def __neg__(self) -> "Term":
        return apply("-", self)

    def __mul__(self, other: "Int") -> "Int":
        if isinstance(other, int) and other in (-1, 0, 1):
            return (0, self, -self)[other]
        return apply("*", other, self)

    __rmul__ = __mul__

    def __lt__(self, other: "Int") -> "Term":
        return apply("<", self, other)

    def __le__(self, other: "Int") -> "Term":
        return apply("<=", self, other)

    def __gt__(self, other: "Int") -> "Term":
        return apply(">", self, other)

    def __ge__(self, other: "Int") -> "Term":
        return apply(">=", self, other)


Int: TypeAlias = Term | int
Bool: TypeAlias = Term | bool


def text(term: Int) -> str:
    if isinstance(term, Term):
        return term.text
    if isinstance(term, bool):
        return "true" if term else "false"
    return str(term) if term >= 0 else f"(- {-term})"


def apply(function: str, *arguments: Int) -> Term:
    return Term(f"({function} {' '.join(map(text, arguments))})")


def total(terms: Iterable[Int]) -> Int:
    constant = 0
    unknown: list[Int] = []
    for term in terms:
        if isinstance(term, Term):
            unknown.append(term)
        else:
            constant += term
    if constant or not unknown:
        unknown.append(constant)
    return unknown[0] if len(unknown) == 1 else apply("+", *unknown)


def _connect(connective: str, neutral: bool, terms: Iterable[Bool]) -> Bool:
    unknown = []
    for term in terms:
        if isinstance(term, Term):
            unknown.append(term)
        elif term != neutral:
            return term
    return neutral if not unknown else unknown[0] if len(unknown) == 1 else apply(connective, *unknown)


def all_of(terms: Iterable[Bool]) -> Bool:
    return _connect("and", True, terms)


def any_of(terms: Iterable[Bool]) -> Bool:
    return _connect("or", False, terms)


def and_(*terms: Bool) -> Bool:
    return all_of(terms)


def or_(*terms: Bool) -> Bool:
    return any_of(terms)


def not_(term: Bool) -> Bool:
    return apply("not", term) if isinstance(term, Term) else not term


def implies(premise: Bool, conclusion: Bool) -> Bool:
    if isinstance(premise, Term) and isinstance(conclusion, Term):
        return apply("=>", premise, conclusion)
    return or_(not_(premise), conclusion)


def equal(left: Int, right: Int) -> Bool:
    """Equality of two integers, or of two truth values."""
    if text(left) == text(right):
        return True
    return apply("=", left, right) if isinstance(left, Term) or isinstance(right, Term) else False


def ite(condition: Bool, then: Int, otherwise: Int) -> Int:
    if not isinstance(condition, Term):
        return then if condition else otherwise
    return then if text(then) == text(otherwise) else apply("ite", condition, then, otherwise)


def either(condition: Bool, then: Bool, otherwise: Bool) -> Bool:
    """`ite` for truth values."""
    chosen = ite(condition, then, otherwise)
    return chosen if isinstance(chosen, Term) else bool(chosen)


def larger(left: Int, right: Int) -> Int:
    """The script must define it."""
    return apply("larger", left, right) if isinstance(left, Term) or isinstance(right, Term) else max(left, right)


def between(low: Int, value: Int, high: Int) -> Bool:
    return and_(low <= value, value <= high)
