"""Numbers that Python code can compute with as if they were known, and that note each comparison made of them.

What they cannot do exactly, they cannot do at all: it is a `TypeError`.
"""

import operator
from collections.abc import Callable
from fractions import Fraction
from math import floor, isfinite, isinf, lcm
from typing import Any, NoReturn

from sks_search.smt.terms import Bool, Int, Term, equal, not_, total

Exact = int | Fraction

_LARGEST, _FINEST = 1024, 1024  # a float's factors, and their denominators


class Proxy:
    """A sum of multiples of SMT terms, in which "" stands for 1; and its `value` in the run at hand.

    `path` gains each comparison as it came out. Other values for which all those hold lead to the same run.
    One that `is_float` must be exact as such, which it is for up to a billion voters.
    """

    __slots__ = ("is_float", "parts", "path", "value")
    __hash__ = None  # type: ignore[assignment]

    def __init__(self, parts: dict[str, Exact], value: Exact, path: dict[str, Bool], is_float: bool = False) -> None:
        if is_float and any(not -_LARGEST <= k <= _LARGEST or _FINEST % k.denominator for k in parts.values()):
            raise TypeError("a float that may be rounded")
        self.is_float = is_float
        self.parts, self.value, self.path = {name: k for name, k in parts.items() if k}, value, path

    def __add__(self, other: object) -> "Proxy":
        other, parts = self._of(other), dict(self.parts)
        for name, k in other.parts.items():
            parts[name] = parts.get(name, 0) + k
        return Proxy(parts, self.value + other.value, self.path, self.is_float or other.is_float)

    def __mul__(self, other: object) -> "Proxy":
        other = self._of(other)
        if other.parts.keys() - {""}:
            if self.parts.keys() - {""}:
                raise TypeError("a product of two unknowns")
            return Proxy.__mul__(other, self)
        parts = {name: k * other.value for name, k in self.parts.items()}
        return Proxy(parts, self.value * other.value, self.path, self.is_float or other.is_float)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Proxy":
        return self * -1

    def __sub__(self, other: Any) -> "Proxy":
        return self + -self._of(other)

    def __rsub__(self, other: object) -> "Proxy":
        return -self + other

    def __abs__(self) -> "Proxy":
        return self if self >= 0 else -self

    def __truediv__(self, divisor: Any) -> "Proxy":
        """A float is exact only if that is a power of 2."""
        if type(divisor) is not int or divisor.bit_count() != 1:
            raise TypeError("a quotient that may be rounded")
        return self * (1 / divisor)

    def __floordiv__(self, divisor: Any) -> "Proxy":
        if type(divisor) is not int or self.is_float:
            raise TypeError("only exact numbers are divided, by a known int")
        exact = self * Fraction(1, divisor)
        top, bottom = exact._whole()
        if not isinstance(top, Term):
            return self._of(floor(exact.value))
        return Proxy({f"(div {top.text} {bottom})": 1}, floor(exact.value), self.path)

    def __mod__(self, divisor: int) -> "Proxy":
        return self - self // divisor * divisor

    def __lt__(self, other: Any) -> bool:
        return self._compared(operator.lt, other)

    def __le__(self, other: Any) -> bool:
        return self._compared(operator.le, other)

    def __gt__(self, other: Any) -> bool:
        return self._compared(operator.gt, other)

    def __ge__(self, other: Any) -> bool:
        return self._compared(operator.ge, other)

    def __eq__(self, other: object) -> bool:
        return other is not None and not isinstance(other, str) and self._compared(operator.eq, other)

    def __bool__(self) -> bool:
        return self != 0

    def __repr__(self) -> NoReturn:
        raise TypeError("a text that depends on an unknown")

    def _of(self, other: Any) -> "Proxy":
        if type(other) is Proxy:
            return other
        if type(other) is float and isfinite(other):
            return Proxy({"": Fraction(other)}, Fraction(other), self.path, is_float=True)
        if type(other) not in (int, bool, Fraction):
            raise TypeError("no exact number")
        return Proxy({"": other + 0}, other + 0, self.path)

    def _whole(self) -> tuple[Int, int]:
        """Itself as a whole number over a positive one."""
        bottom = lcm(*(k.denominator for k in self.parts.values()))
        terms = (int(k * bottom) * (Term(name) if name else 1) for name, k in sorted(self.parts.items()))
        return total(terms), bottom

    def _compared(self, relation: Callable[[Any, Any], Any], other: Any) -> bool:
        if type(other) is float and isinf(other):
            return bool(relation(0, other))
        gap = self - other
        answer, (term, _) = bool(relation(gap.value, 0)), gap._whole()
        fact = equal(term, 0) if relation is operator.eq else relation(term, 0)
        if isinstance(fact := fact if answer else not_(fact), Term):
            self.path[fact.text] = fact
        return answer
