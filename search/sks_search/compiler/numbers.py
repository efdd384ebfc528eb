"""Python's numbers on top of whole ones: fractions, and those floats whose rounding cannot change a result."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor, isfinite, lcm
from typing import Any, Literal, NamedTuple

from sks_search.compiler import graph
from sks_search.compiler.graph import Node, Truth, Whole, bounds, linear, when
from sks_search.compiler.refusals import NOT_LINEAR, Untranslatable

Kind = Literal["int", "fraction", "int or fraction", "float", "rounded"]
"""A "float" is an int, or a float that is exactly top / bottom. A "rounded" one is the float nearest to that."""

_ROUNDING = "this float is rounded, so it can only be compared; use whole numbers or fractions.Fraction"
_MIXED = (
    "this mixes fractions with floats, or may divide two ints; use fractions.Fraction(a, b) throughout, "
    "and start a sum from the int 0"
)
_EXACT = 2**52


@dataclass(frozen=True)
class Quotient:
    """An unknown number that need not be an int. Its `bottom` is positive on the path that made it."""

    top: Whole
    bottom: Whole
    kind: Kind


class Aligned(NamedTuple):
    """Numbers over one denominator; `kind` is that of any one of them."""

    tops: list[Whole]
    bottom: Whole
    kind: Kind


def is_truth(value: object) -> bool:
    return isinstance(value, bool) or (isinstance(value, Node) and value.op != "sum")


def is_number(value: object) -> bool:
    return type(value) in (int, bool, Node, Quotient, Fraction) or (type(value) is float and isfinite(value))


def quotient(value: Any) -> Quotient:
    if type(value) is Quotient:
        return value
    if type(value) in (int, bool, Node):
        return Quotient(when(value, 1) if is_truth(value) else value, 1, "int")
    if not is_number(value):
        raise Untranslatable("a finite number is needed here")
    exact = Fraction(value)
    if type(value) is Fraction or exact.denominator <= 1024:
        return Quotient(exact.numerator, exact.denominator, "fraction" if type(value) is Fraction else "float")
    near = exact.limit_denominator(10_000)
    if float(near) != value:
        raise Untranslatable(_ROUNDING)
    return Quotient(near.numerator, near.denominator, "rounded")


def whole(value: Any) -> Whole:
    if (number := quotient(value)).kind != "int":
        raise Untranslatable("an int is needed here")
    return number.top


def number(top: Whole, bottom: Whole, kind: Kind) -> Whole | Quotient:
    if kind in ("float", "rounded"):
        _require_exact(top, bottom)
    return top if kind == "int" else Quotient(top, bottom, kind)


def _require_exact(*numbers: Whole) -> None:
    if any(bounds(one)[2] >= _EXACT for one in numbers):
        raise Untranslatable("a float of this size can be rounded; use whole numbers or fractions.Fraction")


def _product(left: Whole, right: Whole) -> Whole:
    if (product := graph.times(left, right)) is None:
        raise Untranslatable(NOT_LINEAR)
    return product


def _common_kind(kinds: set[Kind]) -> Kind:
    if kinds & {"float", "rounded"}:
        if kinds & {"fraction", "int or fraction"}:
            raise Untranslatable(_MIXED)
        return "rounded" if "rounded" in kinds else "float"
    return "int" if kinds <= {"int"} else "fraction" if kinds == {"fraction"} else "int or fraction"


def _result_kind(*operands: Quotient) -> Kind:
    kinds = {operand.kind for operand in operands}
    if (kind := _common_kind(kinds)) == "rounded":
        raise Untranslatable(_ROUNDING)
    return "fraction" if "fraction" in kinds else kind


def aligned(values: Sequence[Any]) -> Aligned:
    numbers = list(map(quotient, values))
    kind = _common_kind({one.kind for one in numbers})
    if kind == "int":
        return Aligned([one.top for one in numbers], 1, kind)
    multiple = lcm(*(one.bottom for one in numbers if isinstance(one.bottom, int)))
    unknown = list(dict.fromkeys(one.bottom for one in numbers if isinstance(one.bottom, Node)))

    def expanded(top: Whole, bottom: Whole) -> Whole:
        top = linear(((top, multiple // bottom if isinstance(bottom, int) else multiple),))
        for other in unknown:
            top = top if other is bottom else _product(top, other)
        return top

    return Aligned([expanded(one.top, one.bottom) for one in numbers], expanded(1, 1), kind)


def under_guards(values: Sequence[Any], *, or_none: bool = False) -> Aligned:
    """For values of which only some are there, `or_none`. The denominator of one that is not may be anything."""
    bottoms = {quotient(value).bottom for value in values}
    if (or_none or len(bottoms) > 1) and not all(map(graph.is_always_positive, bottoms)):
        raise Untranslatable("these quotients have no common denominator; multiply out")
    return aligned(values)


def at_least(left: Any, right: Any) -> Truth:
    """Rounding to the nearest float keeps the order of two quotients, if their cross products are exact. Python
    compares an int with any float exactly."""
    if type(right) is float and type(left) is Node:
        return graph.at_least(whole(left), ceil(right))
    if type(left) is float and type(right) is Node:
        return graph.at_least(floor(left), whole(right))
    (ours, theirs), _, kind = aligned((left, right))
    if kind == "rounded":
        _require_exact(ours, theirs)
    return graph.at_least(ours, theirs)


def summands(values: Sequence[Any]) -> Aligned:
    """For a sum of any of these, which may be of none."""
    tops, bottom, _ = under_guards(values, or_none=True)
    kind = _result_kind(*map(quotient, values))
    if kind == "float":
        _require_exact(sum(bounds(top)[2] for top in tops))
    return Aligned(tops, bottom, "int or fraction" if kind == "fraction" else kind)


def negated(value: Any) -> Whole | Quotient:
    one = quotient(value)
    return number(linear(((one.top, -1),)), one.bottom, one.kind)


def added(left: Any, right: Any) -> Whole | Quotient:
    tops, bottom, _ = aligned((left, right))
    return number(graph.plus(*tops), bottom, _result_kind(quotient(left), quotient(right)))


def multiplied(left: Any, right: Any) -> Whole | Quotient:
    one, two = quotient(left), quotient(right)
    return number(_product(one.top, two.top), _product(one.bottom, two.bottom), _result_kind(one, two))


def divided(left: Any, right: Any, *, exactly: bool = False) -> Whole | Quotient:
    """By a positive number. `exactly` is for `Fraction(left, right)`."""
    one, two = quotient(left), quotient(right)
    kind = _result_kind(one, two)
    top, bottom = _product(one.top, two.bottom), _product(one.bottom, two.top)
    if kind == ("float" if exactly else "int or fraction"):
        raise Untranslatable(_MIXED)
    if exactly or kind == "fraction":
        return number(top, bottom, "fraction")
    return number(top, bottom, "float" if isinstance(bottom, int) and bottom.bit_count() == 1 else "rounded")


def floored(value: Any) -> Whole:
    one = quotient(value)
    if not graph.is_finite(one.bottom):
        raise Untranslatable(NOT_LINEAR)
    return graph.selected(
        "case", ((g, graph.floor_divided(one.top, k)) for g, k in graph.values_of(one.bottom) if k > 0)
    )
