"""Statements, and the bodies of functions."""

import ast
import importlib
from collections.abc import Callable
from functools import partial
from itertools import count

from sks_search.compiler.comparisons import equal, holds, identical
from sks_search.compiler.containers import imported, lazy
from sks_search.compiler.functions import Function, Scope, unbound
from sks_search.compiler.graph import Truth, not_, or_
from sks_search.compiler.loops import generated, loop
from sks_search.compiler.methods import delete
from sks_search.compiler.refusals import Place, Unfinished, Untranslatable
from sks_search.compiler.source import Definition, outline
from sks_search.compiler.state import Cell, Path
from sks_search.compiler.updates import Updates
from sks_search.compiler.values import Value

MAX_PASSES = 2000
MAX_DEPTH = 80


class Interpreter(Updates):
    """A loop or a recursion whose end depends on the votes is written out for `rounds` rounds."""

    def __init__(self, place: Place, wary: set[object], rounds: int, *, choosing: bool) -> None:
        super().__init__(place, wary, choosing=choosing)
        self.rounds = rounds
        self.calls: list[tuple[Definition, Path]] = []

    def run(self, function: Function, arguments: tuple[Value, ...], keywords: dict[str, Value]) -> Value:
        signature, names, is_generator = outline(function.node)
        scope = Scope(names, self.origin(), function.home, function.scope)
        given = function.defaults | signature.bind_partial(*arguments, **keywords).arguments
        for name, parameter in signature.parameters.items():
            if name not in given and parameter.kind is not parameter.VAR_POSITIONAL:
                raise TypeError(f"the argument {name} is missing")
            scope.cells[name] = Cell(scope.origin, given.get(name, ()))
        if not is_generator:
            return self._body(function.node, scope)

        def generate(emit: Callable[[Value], None]) -> None:
            anew = Scope(names, self.origin(), function.home, function.scope, emit=emit)  # its variables may change
            anew.cells = {name: Cell(anew.origin, cell.log[0][2]) for name, cell in scope.cells.items()}
            self._body(function.node, anew)

        return lazy(self, partial(generated, self, generate))

    def _body(self, node: Definition, scope: Scope) -> Value:
        paths = [path for other, path in self.calls if other is node]
        if len(paths) >= MAX_DEPTH or len({*paths, self.path}) > self.rounds + 1:
            raise Unfinished("this recursion may not end soon; let it remove a candidate each time")
        self.calls.append((node, self.path))
        try:
            if isinstance(node, ast.Lambda):
                return self.visit(node.body, scope)
            return self.catch(scope, partial(self._block, node.body, scope))
        finally:
            self.calls.pop()

    def _block(self, statements: list[ast.stmt], scope: Scope) -> None:
        for statement in statements:
            self.visit(statement, scope)

    def on_Expr(self, node: ast.Expr, scope: Scope) -> None:
        if isinstance(node.value, ast.Yield) and scope.emit:
            scope.emit(node.value.value and self.visit(node.value.value, scope))
        elif isinstance(node.value, ast.YieldFrom) and scope.emit:
            loop(self, self.visit(node.value.value, scope), scope.emit)
        elif not self.adds_up(node, scope):
            self.visit(node.value, scope)

    def on_Pass(self, node: ast.stmt, scope: Scope) -> None:
        pass

    on_Nonlocal = on_Pass

    def on_Return(self, node: ast.Return, scope: Scope) -> None:
        self.leave(scope, node.value and self.visit(node.value, scope))

    def on_Break(self, node: ast.Break, scope: Scope) -> None:
        self.leave(scope.loops[-1][0])

    def on_Continue(self, node: ast.Continue, scope: Scope) -> None:
        self.leave(scope.loops[-1][1])

    def on_Raise(self, node: ast.Raise, scope: Scope) -> None:
        raise Untranslatable("it raises an exception")

    def on_Assert(self, node: ast.Assert, scope: Scope) -> None:
        self.require(self.test(node.test, scope), "it raises an exception")

    def on_If(self, node: ast.If, scope: Scope) -> None:
        if self.adds_up(node, scope):
            return
        met = self.test(node.test, scope)
        self.either(
            (met, partial(self._block, node.body, scope)), (not_(met), partial(self._block, node.orelse, scope))
        )

    def _pass(self, body: list[ast.stmt], scope: Scope, broken: object) -> None:
        scope.loops.append((broken, continued := object()))
        try:
            self.catch(continued, partial(self._block, body, scope))
        finally:
            scope.loops.pop()

    def on_For(self, node: ast.For, scope: Scope) -> None:
        def take(value: Value) -> None:
            self.assign(node.target, scope, value)
            self._pass(node.body, scope, broken)

        def run() -> None:
            loop(self, self.visit(node.iter, scope), take)
            self._block(node.orelse, scope)

        self.catch(broken := object(), run)

    def on_While(self, node: ast.While, scope: Scope) -> None:
        def end() -> None:
            self._block(node.orelse, scope)
            self.leave(broken)

        def run() -> None:
            paths: set[Path] = set()
            for passes in count():
                self.branch(not_(self.test(node.test, scope)), end)
                paths.add(self.path)
                if len(paths) > self.rounds or passes > MAX_PASSES:
                    raise Unfinished("this loop may not end soon; loop over a range that the candidates bound")
                self._pass(node.body, scope, broken)

        self.catch(broken := object(), run)

    def on_FunctionDef(self, node: ast.FunctionDef, scope: Scope) -> None:
        decorators = [self.visit(decorator, scope) for decorator in node.decorator_list]
        function = self.on_Lambda(node, scope)
        for decorator in reversed(decorators):
            function = self.call(decorator, function)
        self.write(self.variable(node.name, scope), function)

    def on_ClassDef(self, node: ast.ClassDef, scope: Scope) -> None:
        raise Untranslatable("a class is not translated inside a function; define it at the top of the file")

    def on_Try(self, node: ast.Try, scope: Scope) -> None:
        raise Untranslatable("exceptions are not caught; ask with `if` before the step that can fail")

    def on_Import(self, node: ast.Import | ast.ImportFrom, scope: Scope) -> None:
        for alias in node.names:
            try:
                if isinstance(node, ast.ImportFrom):
                    names = scope.home.function.__globals__
                    home = importlib.__import__(node.module or "", names, None, [alias.name], node.level)
                    value = getattr(home, alias.name)
                else:
                    value = importlib.import_module(alias.name) if alias.asname else __import__(alias.name)
            except ImportError as error:
                raise Untranslatable(str(error)) from None
            self.write(self.variable(alias.asname or alias.name.partition(".")[0], scope), imported(self, value))

    on_ImportFrom = on_Import

    def on_Delete(self, node: ast.Delete, scope: Scope) -> None:
        for target in node.targets:
            if isinstance(target, ast.Subscript):
                delete(self, self.visit(target.value, scope), self.visit(target.slice, scope))
            elif isinstance(target, ast.Name):
                self.visit(target, scope)
                self.assign(target, scope, unbound(target.id))
            else:
                self._refuse(target, scope)

    def on_AnnAssign(self, node: ast.AnnAssign, scope: Scope) -> None:
        if node.value:
            self.assign(node.target, scope, self.visit(node.value, scope))

    def on_Assign(self, node: ast.Assign, scope: Scope) -> None:
        if not self.adds_up(node, scope):
            value = self.visit(node.value, scope)
            for target in node.targets:
                self.assign(target, scope, value)

    def on_Match(self, node: ast.Match, scope: Scope) -> None:
        subject = self.visit(node.subject, scope)

        def attempt(cases: list[ast.match_case]) -> None:
            if cases:
                (case, *others), guard = cases, cases[0].guard
                captured: dict[str, Value] = {}
                met = self._matches(case.pattern, subject, scope, captured)
                for name, value in captured.items():
                    self.branch(met, self.write, self.variable(name, scope), value)
                met = holds(self, met, lambda _: self.test(guard, scope)) if guard else met
                self.either((met, partial(self._block, case.body, scope)), (not_(met), partial(attempt, others)))

        attempt(node.cases)

    def _matches(self, pattern: ast.pattern, subject: Value, scope: Scope, captured: dict[str, Value]) -> Truth:
        def further(guard: Truth, part: ast.pattern, value: Value) -> Truth:
            return holds(self, guard, lambda _: self._matches(part, value(), scope, captured))

        met: Truth = False
        match pattern:
            case ast.MatchValue(value):
                return equal(self, subject, self.visit(value, scope))
            case ast.MatchSingleton(constant):
                return identical(self, subject, constant)
            case ast.MatchAs(None, name):
                if name in captured:
                    raise Untranslatable("alternatives that capture a name are not translated; write a case for each")
                captured.update({name: subject} if name else {})
                return True
            case ast.MatchOr(parts):
                for part in parts:
                    met = or_(met, further(not_(met), part, lambda: subject))
                return met
            case ast.MatchClass(kind, parts, keywords, named):
                cls = self.visit(kind, scope)
                met = self.call(isinstance, subject, cls)
                names = [*(cls.__match_args__[i] for i in range(len(parts))), *keywords]
                for attribute, part in zip(names, [*parts, *named], strict=True):
                    met = further(met, part, partial(self.attribute, subject, attribute))
                return met
        raise Untranslatable("this pattern is not translated; use if and elif")
