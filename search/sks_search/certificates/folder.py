"""A folder of certificates and its manifest."""

import json
import platform
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path
from typing import Any

from sks_search.certificates.certificate import Certificate
from sks_search.files import read_text, write_all
from sks_spec import InputError

FORMAT = 1
MANIFEST = "manifest.json"
MAX_BYTES = 200_000_000


def read_manifest(folder: Path) -> list[dict[str, Any]]:
    path = folder / MANIFEST
    try:
        keys = json.loads(read_text(path, MAX_BYTES))
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(f"{path}: this is not valid JSON: {error}") from None
    match keys:
        case {"format": int(found)} if found != FORMAT:
            raise InputError(f"{path}: the manifest has format {found}, and this version reads {FORMAT}")
        case {"format": int(), "certificates": list(entries)} if all(
            isinstance(entry, dict) and isinstance(entry.get("name"), str) for entry in entries
        ):
            return entries
    raise InputError(f'{path}: this is not a manifest: it needs "format", and "certificates" that each have a "name"')


def write_certificates(folder: Path, certificates: Iterable[Certificate]) -> None:
    """Add to the folder. A certificate replaces the one with its name and rules; all others stay.

    If any file cannot be written, the folder stays as it was.
    """
    entries = {entry["name"]: entry for entry in read_manifest(folder)} if (folder / MANIFEST).exists() else {}
    solvers = {"z3": version("z3-solver"), "cvc5": version("cvc5")}
    contents: dict[str, dict[str, str]] = {}
    for certificate in certificates:
        name, files = certificate.name, certificate.files()
        entry = certificate.entry(files) | {"solvers": solvers}
        if certificate.question.is_users and certificate.question.functions:
            entry["python"] = platform.python_version()
        if any(entries.get(name, entry).get(key) != entry[key] for key in ("rule", "against")):
            raise InputError(
                f"{folder}: {name} is there already, for another rule; rename the rule, or use another folder"
            )
        entries[name], contents[name] = entry, files
    changes: dict[Path, str | None] = {}
    for name, files in contents.items():
        changes |= dict.fromkeys((folder / name).glob("*.smt2"))  # unless they are written anew, they go
        changes |= {folder / path: text for path, text in files.items()}
    listing = ",\n".join(_one_key_a_line(entries[name]) for name in sorted(entries))
    write_all(changes | {folder / MANIFEST: f'{{"format": {FORMAT}, "certificates": [\n{listing}\n]}}\n'})


def _one_key_a_line(entry: dict[str, Any]) -> str:
    def value(item: object) -> str:
        if isinstance(item, list) and item:
            return "[\n" + ",\n".join(f"      {json.dumps(part)}" for part in item) + "\n    ]"
        return json.dumps(item)

    return "  {\n" + ",\n".join(f"    {json.dumps(key)}: {value(item)}" for key, item in entry.items()) + "\n  }"
