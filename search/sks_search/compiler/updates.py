"""Statements that change a value by an amount. In a loop whose order is open, additions are kept as such."""

import ast
import operator
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from sks_search.compiler.classes import with_attribute
from sks_search.compiler.containers import DICTS, SETS, List, Table, kind_of, snapshot
from sks_search.compiler.expressions import OPERATORS, Expressions
from sks_search.compiler.functions import Scope
from sks_search.compiler.graph import for_panel
from sks_search.compiler.loops import increase, write_sum
from sks_search.compiler.methods import change_in_place
from sks_search.compiler.numbers import is_number
from sks_search.compiler.operators import binary, with_cell
from sks_search.compiler.refusals import Again, Untranslatable
from sks_search.compiler.state import Cell, Watch
from sks_search.compiler.values import Value, cases_of

_IMPURE = "the right side changes something; compute it in a line of its own"
_ZERO = ast.Constant(0)
_NEW_KEY = ("default key", "keys", "stamp")  # the roles of the cells that change when a defaultdict is read


class Terms(NamedTuple):
    """What a statement adds and subtracts, one after the other, as in `x = x + m - 1 - i`."""

    terms: list[tuple[ast.operator, ast.expr]]
    statement: ast.stmt


class Addition(NamedTuple):
    """With `from_zero`, the target is a key of a dict, and counts as 0 while it is absent."""

    target: ast.expr
    sign: ast.operator
    amount: ast.expr | Terms
    from_zero: bool


def _same(*nodes: ast.AST) -> bool:
    return len(set(map(ast.unparse, nodes))) == 1


def _parts(target: ast.expr) -> tuple[ast.expr, ...]:
    """What has to be computed to find it."""
    if isinstance(target, ast.Subscript):
        return target.value, target.slice
    return (target.value,) if isinstance(target, ast.Attribute) else ()


def _addition(statement: ast.stmt) -> Addition | None:
    """The ways in which people write a tally, other than `+=`."""
    match statement:
        case ast.Assign([target], ast.BinOp(left, ast.Add() | ast.Sub() as sign, amount)):
            terms: list[tuple[ast.operator, ast.expr]] = [(sign, amount)]
            while isinstance(left, ast.BinOp) and isinstance(left.op, ast.Add | ast.Sub):
                terms.insert(0, (left.op, left.right))
                left = left.left
            how, change = (ast.Add(), Terms(terms, statement)) if terms[1:] else terms[0]
            match left:
                case ast.Call(ast.Attribute(table, "get"), [key, zero], []) if _same(zero, _ZERO):
                    return Addition(target, how, change, True) if _same(target, ast.Subscript(table, key)) else None
            return Addition(target, how, change, False) if _same(target, left) else None
        case ast.Assign([target], ast.BinOp(left, ast.BitOr() as union, members)) if _same(target, left):
            return Addition(target, union, members, False)
        case ast.Expr(ast.Call(ast.Attribute(table, "setdefault"), [key, zero], [])) if _same(zero, _ZERO):
            return Addition(ast.Subscript(table, key), ast.Add(), _ZERO, True)
        case ast.If(ast.Compare(key, [ast.In() | ast.NotIn() as relation], [table]), body, orelse):
            present, absent = (body, orelse) if isinstance(relation, ast.In) else (orelse, body)
            match absent, present:
                case [ast.Assign([target], zero)], [] if _same(zero, _ZERO) and _same(
                    target, ast.Subscript(table, key)
                ):
                    return Addition(target, ast.Add(), _ZERO, True)
                case [ast.Assign([target], first)], [ast.AugAssign(other, ast.Add() as sign, amount)]:
                    alike = _same(target, other, ast.Subscript(table, key)) and _same(first, amount)
                    return Addition(target, sign, amount, True) if alike else None
    return None


class Updates(Expressions):
    def adds_up(self, statement: ast.stmt, scope: Scope) -> bool:
        """In a loop whose order is open, or in a panel, run the statement as an addition if it is one."""
        isolated = any(watch.isolates for watch in self.watches)
        hopeful = not isolated and for_panel() and (Addition, statement) not in self.wary
        found = _addition(statement) if (isolated or hopeful) and (Terms, statement) not in self.wary else None
        if found is None or any(isinstance(part, ast.Call | ast.NamedExpr) for part in ast.walk(found.target)):
            return False
        if found.from_zero and isinstance(found.target, ast.Subscript):
            key_first = (found.target.slice,) if isinstance(statement, ast.If) else ()  # as in `key in table`
            (*_, table), _ = self._found((*key_first, found.target.value), scope, statement)
            counts = self.voters or hopeful or isinstance(statement, ast.Assign)  # else the amounts may well be lists
            if not counts or type(table) is not Table or table.kind is set or table.factory not in (None, int):
                return False
        if isinstance(found.sign, ast.BitOr) and (hopeful or self.voters or not isinstance(found.target, ast.Name)):
            return False
        if hopeful:
            self._count(found, scope, statement)
        else:
            self._update(found, scope, statement)
        return True

    def _found(self, parts: tuple[ast.expr, ...], scope: Scope, statement: ast.stmt) -> tuple[list[Value], Watch]:
        """The parts of a target. Except for `+=`, Python computes them several times, so that must not matter."""
        with self.watching() as watch:
            where = [self.visit(part, scope) for part in parts]
        matters = any(cell.role not in _NEW_KEY or cell in watch.reads for cell in watch.changed)
        if matters and not isinstance(statement, ast.AugAssign):
            raise Again((Terms, statement))
        return where, watch

    def _amount(self, node: ast.expr | Terms, scope: Scope) -> Value:
        """Only ints can be summed up before they are added."""
        if not isinstance(node, Terms):
            return self.visit(node, scope)
        total = 0
        for sign, term in node.terms:
            if kind_of(amount := self.visit(term, scope)) is not int:
                raise Again((Terms, node.statement))
            total = binary(self, OPERATORS[type(sign)], total, amount)
        return total

    def _count(self, update: Addition, scope: Scope, statement: ast.stmt) -> None:
        """Add an int to an int. With anything else, or with an effect on the way, the statement must run as written."""
        target, otherwise = update.target, Again((Addition, statement))
        where, _ = self._found(_parts(target), scope, statement)
        with self.watching() as watch:
            amount = self._amount(update.amount, scope)
        if watch.changed or kind_of(amount) is not int:
            raise otherwise

        def add(cell: Cell) -> None:
            if kind_of(self.read(cell)) is not int:
                raise otherwise
            increase(self, cell, binary(self, OPERATORS[type(update.sign)], 0, amount))

        match target, where:
            case ast.Name(name), _:
                add(self.variable(name, scope))
            case _, [collection, key] if type(collection) in (List, Table):
                if type(collection) is Table and collection.factory and any(x.role != "value" for x in watch.reads):
                    raise otherwise  # a defaultdict may get the key before the amount looks at it
                with_cell(self, collection, key, add, read=not update.from_zero)
            case _:
                raise otherwise

    def on_AugAssign(self, node: ast.AugAssign, scope: Scope) -> None:
        self._update(Addition(node.target, node.op, node.value, False), scope, node)

    def _update(self, update: Addition, scope: Scope, statement: ast.stmt) -> None:
        target, in_place = update.target, isinstance(statement, ast.AugAssign | ast.If)
        where, finding = self._found(_parts(target), scope, statement)

        def operand() -> Value:
            with self.watching() as watch:
                amount = self._amount(update.amount, scope)
            finds_target_last = not isinstance(statement, ast.AugAssign)
            if finds_target_last and not watch.changed.isdisjoint(finding.reads):
                raise Again((Terms, statement))
            if isinstance(target, ast.Subscript) and any(cell.role in ("value", "items") for cell in watch.changed):
                raise Untranslatable(_IMPURE)
            return amount

        if isinstance(target, ast.Name):
            self._apply(self.variable(target.id, scope), update, operand, in_place)
            return
        if isinstance(target, ast.Attribute):
            apply = partial(self._apply, update=update, operand=operand, in_place=in_place)
            with_attribute(self, where[0], scope.home.mangled(target.attr), apply)
            return
        if not isinstance(target, ast.Subscript):
            raise Untranslatable("this cannot be changed in place")
        collection, index = where
        for guard, one in cases_of(collection):  # a defaultdict gets the key before the right side runs
            if type(one) is Table and one.factory and not update.from_zero:
                self.branch(guard, partial(with_cell, read=True), self, one, index, lambda cell: None)
        amount = operand()
        with_cell(
            self,
            collection,
            index,
            lambda cell: self._apply(cell, update, lambda: amount, in_place),
            read=not update.from_zero,
        )

    def _apply(self, cell: Cell, update: Addition, operand: Callable[[], Value], in_place: bool) -> None:
        how = OPERATORS[type(update.sign)]
        if isinstance(update.amount, Terms) and kind_of(self.read(cell, noticed=False)) is not int:
            raise Again((Terms, update.amount.statement))  # a float is rounded after each term
        held = [one for _, one in cases_of(self.read(cell, noticed=False))] if self.can_defer(cell) else []
        if how in (operator.add, operator.sub) and held and all(map(is_number, held)):
            changes, amount = len(cell.changes), operand()
            if len(cell.changes) != changes:
                raise Untranslatable(_IMPURE)
            increase(self, cell, binary(self, how, 0, amount))
            return
        if how is operator.or_ and not self.voters and held and all(kind_of(one) is frozenset for one in held):
            self._unite_later(cell, operand)
            return
        old, changes, other = self.bound(cell), len(cell.changes), operand()

        def changed(one: Value) -> Value:
            mutable = in_place and kind_of(one) in (list, set, *DICTS)
            return change_in_place(self, how, one, other) if mutable else binary(self, how, one, other)

        new = self.each_case(old, changed)
        stays = (
            in_place and len(cell.changes) == changes and all(type(one) in (List, Table) for _, one in cases_of(old))
        )
        if how in (operator.add, operator.sub) and is_number(other) and len(cell.changes) == changes and not stays:
            write_sum(self, cell, new, binary(self, how, 0, other))
        elif not stays:
            self.write(cell, new)

    def _unite_later(self, cell: Cell, operand: Callable[[], Value]) -> None:
        """The unions of a frozenset give the same in whatever order they come."""
        changes, other = len(cell.changes), operand()
        if len(cell.changes) != changes:
            raise Untranslatable(_IMPURE)
        self.each_case(other, lambda one: self.require(kind_of(one) in SETS, TypeError("both sides must be sets")))
        members = replace(snapshot(self, other), kind=frozenset)
        self.defer("unite", cell, lambda: self.write(cell, binary(self, operator.or_, self.read(cell), members)))
