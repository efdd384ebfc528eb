"""The syntax tree of a function, once it is sure that the function was compiled from that very text."""

import ast
import linecache
import warnings
from collections.abc import Iterator
from functools import lru_cache
from inspect import Parameter, Signature
from types import CodeType, FunctionType
from typing import Any, NamedTuple

from sks_search.compiler.refusals import Untranslatable

Definition = ast.FunctionDef | ast.Lambda


class Outline(NamedTuple):
    signature: Signature
    names: frozenset[str]
    is_generator: bool


def notebook_cells() -> tuple[tuple[str, str], ...]:
    """The name and text of each source that this process has, and no file holds."""
    entries: list[tuple[str, Any]] = list(linecache.cache.items())
    return tuple((name, "".join(entry[2])) for name, entry in entries if len(entry) == 4 and entry[1] is None)


def _sources(function: FunctionType) -> Iterator[tuple[str, str]]:
    linecache.checkcache(name := function.__code__.co_filename)
    yield name, "".join(linecache.getlines(name))
    yield from notebook_cells()


def definition(function: FunctionType) -> tuple[str, Definition]:
    """The file that defines the function, and its node there."""
    code = function.__code__
    file, tree = next(
        ((name, _parsed(text)[0]) for name, text in _sources(function) if code in _parsed(text)[1]), ("", None)
    )
    if tree is None:
        raise Untranslatable(
            f"the source of {function.__name__} is missing, or has changed since it was imported; "
            "put it in a file, and name it as file.py:function"
        )
    spans = [((a, c), (b, d)) for a, b, c, d in code.co_positions() if a and b and c is not None and d]
    fitting: list[Definition] = []
    for node in _definitions(tree):
        if isinstance(node, ast.FunctionDef) and node.name == code.co_name:
            first_line = node.decorator_list[0].lineno if node.decorator_list else node.lineno
            fitting += [node] * (first_line == code.co_firstlineno)
        elif isinstance(node, ast.Lambda) and code.co_name == "<lambda>" and node.lineno == code.co_firstlineno:
            body = node.body
            start, end = (body.lineno, body.col_offset), (body.end_lineno or 0, body.end_col_offset or 0)
            fitting += [node] * (bool(spans) and all(start <= low and high <= end for low, high in spans))
    if not fitting:
        raise Untranslatable(f"{function.__name__} is no plain function; write it with def")
    return file, fitting[-1]


@lru_cache(maxsize=256)
def _definitions(tree: ast.Module) -> list[Definition]:
    """From the outside in."""
    return [node for node in ast.walk(tree) if isinstance(node, Definition)]


@lru_cache(maxsize=256)
def _parsed(text: str) -> tuple[ast.Module, list[CodeType]]:
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text)
            codes = [compile(tree, "", "exec", dont_inherit=True)]
    except (SyntaxError, ValueError):
        return ast.Module([], []), []
    for code in codes:
        codes += (constant for constant in code.co_consts if isinstance(constant, CodeType))
    return tree, codes


@lru_cache(maxsize=1024)
def outline(node: Definition) -> Outline:
    """Every parameter is optional in the signature; the defaults are the function's."""
    given = node.args
    kinds = (
        (given.posonlyargs, Parameter.POSITIONAL_ONLY),
        (given.args, Parameter.POSITIONAL_OR_KEYWORD),
        ([given.vararg] if given.vararg else [], Parameter.VAR_POSITIONAL),
        (given.kwonlyargs, Parameter.KEYWORD_ONLY),
    )
    if given.kwarg:
        raise Untranslatable(f"**{given.kwarg.arg} is not translated; name the parameters")
    signature = Signature([Parameter(one.arg, kind) for group, kind in kinds for one in group])
    parts = [part for child in (node.body if isinstance(node.body, list) else [node.body]) for part in _own(child)]
    if any(isinstance(part, ast.Global) for part in parts):
        raise Untranslatable("`global` is not translated; pass the value as an argument")
    outer = {name for part in parts if isinstance(part, ast.Nonlocal) for name in part.names}
    names = {*signature.parameters, *filter(None, map(_bound_by, parts))} - outer
    return Outline(signature, frozenset(names), any(isinstance(part, ast.Yield | ast.YieldFrom) for part in parts))


@lru_cache(maxsize=1024)
def targets(node: ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp) -> frozenset[str]:
    parts = (part for clause in node.generators for part in ast.walk(clause.target))
    return frozenset(filter(None, map(_bound_by, parts)))


def _own(node: ast.AST) -> Iterator[ast.AST]:
    """What belongs to the scope of the function that holds this node."""
    yield node
    for child in ast.iter_child_nodes(node):
        inner = isinstance(node, Definition | ast.ClassDef) and not isinstance(child, ast.arguments)
        if not inner and not (isinstance(node, ast.comprehension) and child is node.target):
            yield from _own(child)


def _bound_by(node: ast.AST) -> str | None:
    match node:
        case ast.Name(name, ast.Store() | ast.Del()):
            return name
        case ast.alias(name, other):
            return other or name.partition(".")[0]
        case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.ClassDef() | ast.ExceptHandler():
            return node.name
        case ast.MatchAs() | ast.MatchStar():
            return node.name
    return None
