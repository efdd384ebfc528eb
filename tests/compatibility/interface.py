"""What a release offers to programs. Run under that release, this prints its interface.json."""

import ast
import inspect
import json
from importlib import import_module

from typer.main import get_command

MODULES = [
    "sks_spec",
    "sks_spec.axioms",
    "sks_search",
    "sks_search.claims",
    "sks_search.claims.claim",
    "sks_search.formats",
    "sks_search.mirror.axioms",
    "sks_search.pref_voting_bridge",
    "sks_search.proofs.row_claims",
    "sks_search.rules",
    "sks_search.strategies",
    "sks_search.testing",
]
NAMED_SINCE_E807D2A = """
    checking comparing errors examining files inspecting proving question results searching sizes tallying translating
    witness_json claims.facts mirror.finals mirror.placing proofs.lineup proofs.lineup_claims rules.classics
    rules.neighbours
"""
MODULES += [f"sks_search.{name}" for name in NAMED_SINCE_E807D2A.split()]
ASSIGNMENTS = ast.Assign, ast.AnnAssign


def parameters(value):
    """Each as `name`; with `*` before it if only a keyword can pass it, and `=` after it if it may be left out."""
    try:
        found = inspect.signature(value).parameters.values()
    except (TypeError, ValueError):
        return []
    optional = {inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD}
    return [
        "*" * (p.kind == p.KEYWORD_ONLY) + p.name + "=" * (p.default is not p.empty or p.kind in optional)
        for p in found
    ]


def constants(module):
    """Those that it sets itself, and does not import."""
    assignments = (node for node in ast.parse(inspect.getsource(module)).body if isinstance(node, ASSIGNMENTS))
    names = (node for assignment in assignments for node in ast.walk(assignment) if isinstance(node, ast.Name))
    return [node.id for node in names if isinstance(node.ctx, ast.Store) and node.id[0].isupper()]


def names():
    found = {}
    for module in map(import_module, MODULES):
        defined = [n for n, v in vars(module).items() if getattr(v, "__module__", "") == module.__name__]
        own = defined + constants(module)
        for name in getattr(module, "__all__", own):
            value = getattr(module, name)
            members = [f"{name}.{member}" for member in vars(value)] if inspect.isclass(value) else []
            for path in (path for path in (name, *members) if "._" not in f".{path}"):
                found[f"{module.__name__}:{path}"] = parameters(resolve(f"{module.__name__}:{path}"))
    return found


def resolve(path):
    module, _, name = path.partition(":")
    value = import_module(module)
    for part in name.split("."):
        value = getattr(value, part)
    return value


def flags():
    commands = get_command(resolve("sks_search.cli:app")).commands
    return {
        name: [flag for p in command.params for flag in p.opts + p.secondary_opts if flag.startswith("-")]
        for name, command in commands.items()
    }


def keys(value, path=""):
    """The paths of all keys in a JSON value."""
    if isinstance(value, list):
        return {key for item in value for key in keys(item, path)}
    if isinstance(value, dict):
        return {key for name, item in value.items() for key in (f"{path}{name}", *keys(item, f"{path}{name}."))}
    return set()


if __name__ == "__main__":
    print(json.dumps({"names": names(), "flags": flags()}))
