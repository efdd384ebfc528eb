"""The values of expressions, and assignments to targets."""

import ast
import operator
from collections.abc import Callable, Sequence
from functools import partial

from sks_search.compiler import numbers
from sks_search.compiler.calls import Calls
from sks_search.compiler.classes import Inherited, with_attribute
from sks_search.compiler.comparisons import contains, identical, truth
from sks_search.compiler.containers import each_constant, imported, lazy, new_table, snapshot
from sks_search.compiler.functions import Function, Native, Partial, Scope, Unbound
from sks_search.compiler.graph import Truth, equals, not_
from sks_search.compiler.library import COMPARISONS
from sks_search.compiler.loops import collected, generated, loop
from sks_search.compiler.methods import replace_slice
from sks_search.compiler.objects import is_object, needed
from sks_search.compiler.operators import binary, concatenated, made, subscript, with_cell
from sks_search.compiler.refusals import OURS, Again, Endless, Untranslatable
from sks_search.compiler.sequences import dense, element, sliced
from sks_search.compiler.source import Definition, targets
from sks_search.compiler.state import Cell, alive
from sks_search.compiler.texts import filled_in, interpolated
from sks_search.compiler.values import Cases, Opaque, Row, Value, cases_of, is_plain, length, row_of

MAX_STEPS = 3_000_000
OPERATORS: dict[type, Callable[[Value, Value], Value]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: operator.pow,
    ast.BitOr: operator.or_,
    ast.BitAnd: operator.and_,
    ast.BitXor: operator.xor,
    ast.LShift: operator.lshift,
    ast.RShift: operator.rshift,
    ast.MatMult: operator.matmul,
}
_RELATIONS: dict[type, Callable[..., Truth]] = {
    ast.Eq: COMPARISONS[operator.eq],
    ast.NotEq: COMPARISONS[operator.ne],
    ast.Lt: COMPARISONS[operator.lt],
    ast.LtE: COMPARISONS[operator.le],
    ast.Gt: COMPARISONS[operator.gt],
    ast.GtE: COMPARISONS[operator.ge],
    ast.Is: identical,
    ast.IsNot: lambda s, left, right: not_(identical(s, left, right)),
    ast.In: lambda s, left, right: contains(s, right, left),
    ast.NotIn: lambda s, left, right: not_(contains(s, right, left)),
}
_CONVERSIONS: dict[int, Callable[[object], object]] = {-1: lambda x: x, ord("s"): str, ord("r"): repr, ord("a"): ascii}
Comprehension = ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp


class Expressions(Calls):
    """A method `on_Name` handles the node `ast.Name`, and so on. A node that has none is refused."""

    steps = 0

    def visit(self, node: ast.AST, scope: Scope) -> Value:
        handler = getattr(self, f"on_{type(node).__name__}", None)
        self.steps += 1
        if self.steps > MAX_STEPS:
            raise Endless
        return self.at(node, scope, handler or self._refuse, node, scope)

    def at(self, node: ast.AST, scope: Scope, action: Callable[..., Value], *arguments: Value) -> Value:
        """A trouble is blamed on the innermost node of the user's own code."""
        before = self.place
        if not (scope.home.function.__module__ or "").startswith(OURS):
            self.place = scope.home.file, node
        value = action(*arguments)
        self.place = before
        return value

    def _refuse(self, node: ast.AST, scope: Scope) -> None:
        raise Untranslatable("this construct is not translated; use plain conditions, loops and functions")

    def test(self, node: ast.expr, scope: Scope) -> Truth:
        """`and`, `or` and `not` only decide here, so their operands need no common form."""
        found: Truth = (
            self._chain(node.op, [partial(self.test, part, scope) for part in node.values])
            if isinstance(node, ast.BoolOp)
            else self.at(node, scope, truth, self, self.visit(node, scope))
        )
        return found

    def _chain(self, connective: ast.boolop, parts: Sequence[Callable[[], Value]]) -> Value:
        value = parts[0]()
        if not parts[1:]:
            return value
        stops = isinstance(connective, ast.Or)
        stop = truth(self, value) if stops else not_(truth(self, value))
        rest = partial(self._chain, connective, parts[1:])
        return self.either((stop, lambda: stops if numbers.is_truth(value) else value), (not_(stop), rest))

    def on_BoolOp(self, node: ast.BoolOp, scope: Scope) -> Value:
        return self._chain(node.op, [partial(self.visit, part, scope) for part in node.values])

    def on_Compare(self, node: ast.Compare, scope: Scope) -> Value:
        operands = [self.visit(node.left, scope)]

        def link(relation: ast.cmpop, right: ast.expr) -> Truth:
            operands.append(self.visit(right, scope))
            return _RELATIONS[type(relation)](self, *operands[-2:])

        return self._chain(ast.And(), [partial(link, *pair) for pair in zip(node.ops, node.comparators, strict=True)])

    def on_IfExp(self, node: ast.IfExp, scope: Scope) -> Value:
        met = self.test(node.test, scope)
        return self.either(
            (met, partial(self.visit, node.body, scope)), (not_(met), partial(self.visit, node.orelse, scope))
        )

    def on_Constant(self, node: ast.Constant, scope: Scope) -> Value:
        return node.value

    def on_Name(self, node: ast.Name, scope: Scope) -> Value:
        cell = scope.cell(node.id)
        return self.bound(cell) if cell else imported(self, scope.outer(scope.home.mangled(node.id)))

    def bound(self, cell: Cell) -> Value:
        value = self.read(cell)
        if type(value) not in (Cases, Opaque):
            return value
        cases = []
        for guard, one in cases_of(value):
            if type(one) is Opaque and isinstance(one.error, Unbound):
                self.require(not_(guard), one.error)
            elif self.given(guard) is not False:
                if type(one) is Opaque and isinstance(one.error, Again):  # in the right order, it may be unbound
                    raise one.error
                cases.append((guard, one))
        return value if len(cases) == len(cases_of(value)) else alive(cases)

    def on_NamedExpr(self, node: ast.NamedExpr, scope: Scope) -> Value:
        self.assign(node.target, scope, value := self.visit(node.value, scope))
        return value

    def on_BinOp(self, node: ast.BinOp, scope: Scope) -> Value:
        left, right = self.visit(node.left, scope), self.visit(node.right, scope)
        if isinstance(node.op, ast.Mod) and type(left) is str:
            return interpolated(self, left, right)
        return binary(self, OPERATORS[type(node.op)], left, right)

    def on_UnaryOp(self, node: ast.UnaryOp, scope: Scope) -> Value:
        if isinstance(node.op, ast.Not):
            return not_(self.test(node.operand, scope))
        if not isinstance(node.op, ast.USub):
            self._refuse(node, scope)
        return self.each_case(self.visit(node.operand, scope), lambda x: -x if is_plain(x) else numbers.negated(x))

    def on_Attribute(self, node: ast.Attribute, scope: Scope) -> Value:
        return self.attribute(self.visit(node.value, scope), scope.home.mangled(node.attr))

    def on_Subscript(self, node: ast.Subscript, scope: Scope) -> Value:
        return subscript(self, self.visit(node.value, scope), self.visit(node.slice, scope))

    def on_Slice(self, node: ast.Slice, scope: Scope) -> slice:
        return slice(*(part and self.visit(part, scope) for part in (node.lower, node.upper, node.step)))

    def on_JoinedStr(self, node: ast.JoinedStr, scope: Scope) -> Value:
        parts = [self.visit(part, scope) for part in node.values]
        return next((part for part in parts if type(part) is Opaque), None) or "".join(parts)

    def on_FormattedValue(self, node: ast.FormattedValue, scope: Scope) -> Value:
        value, form = self.visit(node.value, scope), self.visit(node.format_spec, scope) if node.format_spec else ""
        if type(form) is not str:
            raise Untranslatable("a format must not depend on the votes; use a fixed width")
        convert = _CONVERSIONS[node.conversion]
        return filled_in(self, lambda one: format(convert(one), form), value)

    def _row(self, parts: list[ast.expr], scope: Scope) -> Row:
        return concatenated(
            [
                snapshot(self, self.visit(part.value, scope))
                if isinstance(part, ast.Starred)
                else row_of([self.visit(part, scope)])
                for part in parts
            ]
        )

    def on_Tuple(self, node: ast.Tuple, scope: Scope) -> Value:
        return made(self, tuple, self._row(node.elts, scope))

    def on_List(self, node: ast.List, scope: Scope) -> Value:
        return made(self, list, self._row(node.elts, scope))

    def on_Set(self, node: ast.Set, scope: Scope) -> Value:
        return made(self, set, self._row(node.elts, scope))

    def on_Dict(self, node: ast.Dict, scope: Scope) -> Value:
        table = new_table(self, dict)
        for key, value in zip(node.keys, node.values, strict=True):
            if key is None:
                self.call(self.attribute(table, "update"), self.visit(value, scope))
            else:
                self._store(table, self.visit(key, scope), self.visit(value, scope))
        return table

    def _store(self, collection: Value, index: Value, value: Value) -> None:
        def of(one: Value) -> None:
            if is_object(one):
                self.call(needed(one, "__setitem__"), one, index, value)
            else:
                with_cell(self, one, index, lambda cell: self.write(cell, value), read=False)

        if type(index) is slice:
            replace_slice(self, collection, index, value)
        else:
            self.each_case(collection, of)

    def _clauses(self, node: Comprehension, scope: Scope) -> Callable[[Callable[[Scope], object]], None]:
        """Only the first iterable is evaluated at once. The function returned runs the loops."""
        first = self.visit(node.generators[0].iter, scope)

        def run(body: Callable[[Scope], object]) -> None:
            inner = Scope(targets(node), self.origin(), scope.home, scope)

            def enter(depth: int) -> None:
                if depth == len(node.generators):
                    body(inner)
                else:
                    loop(self, self.visit(node.generators[depth].iter, inner) if depth else first, partial(take, depth))

            def take(depth: int, value: Value) -> None:
                self.assign(node.generators[depth].target, inner, value)
                tests = [partial(self.test, test, inner) for test in node.generators[depth].ifs]
                self.branch(self._chain(ast.And(), tests) if tests else True, enter, depth + 1)

            self.at(node, scope, enter, 0)

        return run

    def _elements(self, node: ast.ListComp | ast.SetComp | ast.GeneratorExp, scope: Scope) -> Callable[[], Row]:
        run, gather = self._clauses(node, scope), generated if isinstance(node, ast.GeneratorExp) else collected
        return lambda: gather(self, lambda emit: run(lambda inner: emit(self.visit(node.elt, inner))))

    def on_ListComp(self, node: ast.ListComp, scope: Scope) -> Value:
        return made(self, list, self._elements(node, scope)())

    def on_SetComp(self, node: ast.SetComp, scope: Scope) -> Value:
        return made(self, set, self._elements(node, scope)())

    def on_GeneratorExp(self, node: ast.GeneratorExp, scope: Scope) -> Value:
        return lazy(self, self._elements(node, scope))

    def on_DictComp(self, node: ast.DictComp, scope: Scope) -> Value:
        table = new_table(self, dict)
        self._clauses(node, scope)(lambda s: self._store(table, self.visit(node.key, s), self.visit(node.value, s)))
        return table

    def on_Lambda(self, node: Definition, scope: Scope) -> Function:
        given = node.args
        last = [*given.posonlyargs, *given.args][::-1][: len(given.defaults)][::-1]
        pairs = zip([*last, *given.kwonlyargs], [*given.defaults, *given.kw_defaults], strict=True)
        return Function(node, {one.arg: self.visit(value, scope) for one, value in pairs if value}, scope.home, scope)

    def on_Call(self, node: ast.Call, scope: Scope) -> Value:
        function, row = self.visit(node.func, scope), self._row(node.args, scope)
        if not all(keyword.arg for keyword in node.keywords):
            raise Untranslatable("** in a call is not translated; name the arguments")
        if function is super and not node.args and scope.parent is None:
            first = self.bound(self.variable(scope.home.function.__code__.co_varnames[0], scope))
            return self.each_case(first, partial(Inherited, imported(self, scope.outer("__class__"))))
        if function is super and len(node.args) == len(row.items) == 2:
            return self.each_case(row.items[1].value, partial(Inherited, row.items[0].value))
        keywords = {str(keyword.arg): self.visit(keyword.value, scope) for keyword in node.keywords}
        if not any(isinstance(part, ast.Starred) for part in node.args):
            return self.call(function, *(item.value for item in row.items), **keywords)
        native = function.function if type(function) is Partial and len(function.arguments) == 1 else None
        if type(native) is Native and native.gathers:
            return native.run(self, *function.arguments, row, **keywords)
        values = [item.value for item in dense(self, row)]
        return each_constant(self, length(row.items), lambda size: self.call(function, *values[:size], **keywords))

    def variable(self, name: str, scope: Scope) -> Cell:
        if (cell := scope.cell(name)) is None:
            raise Untranslatable(f"{name} outlives the call, so it must not change")
        return cell

    def assign(self, target: ast.expr, scope: Scope, value: Value) -> None:
        match target:
            case ast.Name(name):
                self.write(self.variable(name, scope), value)
            case ast.Subscript(collection, index):
                self._store(self.visit(collection, scope), self.visit(index, scope), value)
            case ast.Tuple(parts) | ast.List(parts):
                for part, one in zip(parts, self._unpacked(parts, value), strict=True):
                    self.assign(part.value if isinstance(part, ast.Starred) else part, scope, one)
            case ast.Attribute(owner, name):
                with_attribute(
                    self, self.visit(owner, scope), scope.home.mangled(name), lambda cell: self.write(cell, value)
                )

    def _unpacked(self, parts: list[ast.expr], value: Value) -> list[Value]:
        star = next((i for i, part in enumerate(parts) if isinstance(part, ast.Starred)), None)
        if star is None and all(type(one) is tuple and len(one) == len(parts) for _, one in cases_of(value)):
            return [alive([(self.given(g), one[i]) for g, one in cases_of(value)]) for i in range(len(parts))]
        row = Row(dense(self, snapshot(self, value)))
        if star is None:
            self.require(equals(length(row.items), len(parts)), ValueError("the number of values is wrong"))
            return [row.items[i].value for i in range(len(parts))]
        after = len(parts) - star - 1
        self.require(numbers.at_least(length(row.items), star + after), ValueError("there are too few values"))
        rest = made(self, list, sliced(self, row, slice(star, -after or None)))
        return [*(element(self, row, i) for i in range(star)), rest, *(element(self, row, i) for i in range(-after, 0))]
