"""The field of candidates: m numbered ones, or an abstract set of any finite size.

A rule's step is written once against `Field`. Over a finite field it is the mirror that the search
solves; over the abstract one, the very same code is the subject of the all-size lemmas.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Generic, TypeVar

from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, Term, all_of, and_, any_of, apply, equal, implies, not_, text

C = TypeVar("C")
Members = Callable[[C], Bool]


class Field(ABC, Generic[C]):
    def __init__(self, script: Script) -> None:
        self.script = script

    @abstractmethod
    def some(self, members: Members[C]) -> Bool: ...

    @abstractmethod
    def every(self, members: Members[C]) -> Bool: ...

    @abstractmethod
    def same(self, c: C, d: C) -> Bool: ...

    @abstractmethod
    def define(self, name: str, members: Members[C]) -> Members[C]: ...

    def argmax(self, name: str, members: Members[C], value: Callable[[C], Int]) -> Members[C]:
        value = cache(value)

        def unbeaten(c: C) -> Bool:
            return self.every(lambda d: implies(and_(not_(self.same(c, d)), members(d)), value(c) >= value(d)))

        return self.define(name, lambda c: and_(members(c), unbeaten(c)))

    def alone(self, members: Members[C], c: C) -> Bool:
        """Whether the set is {c}."""
        return and_(members(c), self.every(lambda d: implies(members(d), self.same(c, d))))

    def single(self, members: Members[C]) -> Bool:
        return self.some(lambda c: self.alone(members, c))

    def differ(self, left: Members[C], right: Members[C]) -> Bool:
        return self.some(lambda c: not_(equal(left(c), right(c))))


class FiniteField(Field[int]):
    """The candidates 0 to m - 1."""

    def __init__(self, script: Script, size: int) -> None:
        super().__init__(script)
        self.size = size

    def some(self, members: Members[int]) -> Bool:
        return any_of(map(members, range(self.size)))

    def every(self, members: Members[int]) -> Bool:
        return all_of(map(members, range(self.size)))

    def same(self, c: int, d: int) -> Bool:
        return c == d

    def define(self, name: str, members: Members[int]) -> Members[int]:
        return [self.script.define(f"{name}_c{c}", "Bool", members(c)) for c in range(self.size)].__getitem__


class AbstractField(Field[Term]):
    """Any finite set of candidates."""

    def __init__(self, script: Script) -> None:
        super().__init__(script)
        self._depth = 0
        script.line("(declare-sort Candidate 0)")

    def declare(self, name: str, sort: str, arity: int = 1) -> Callable[..., Term]:
        """An arbitrary function of candidates."""
        self.script.line(f"(declare-fun {name} ({' '.join(['Candidate'] * arity)}) {sort})")
        return lambda *candidates: apply(name, *candidates)

    def some(self, members: Members[Term]) -> Bool:
        return self._quantify("exists", members)

    def every(self, members: Members[Term]) -> Bool:
        return self._quantify("forall", members)

    def same(self, c: Term, d: Term) -> Bool:
        return equal(c, d)

    def define(self, name: str, members: Members[Term]) -> Members[Term]:
        with self._variable() as c:
            self.script.line(f"(define-fun {name} (({c.text} Candidate)) Bool {text(members(c))})")
        return lambda c: apply(name, c)

    def argmax(self, name: str, members: Members[Term], value: Callable[[Term], Int]) -> Members[Term]:
        best = super().argmax(name, members, value)
        self.script.comment("The field is finite, so a set that is not empty has a best member.")
        self.script.assume(implies(self.some(members), best(self.script.declare(f"one_{name}", "Candidate"))))
        return best

    def _quantify(self, quantifier: str, members: Members[Term]) -> Bool:
        with self._variable() as c:
            body = members(c)
        return Term(f"({quantifier} (({c.text} Candidate)) {body.text})") if isinstance(body, Term) else body

    @contextmanager
    def _variable(self) -> Iterator[Term]:
        self._depth += 1
        yield Term(f"x{self._depth}")
        self._depth -= 1
