"""Witnesses to files, in the format that the suffix names."""

import json
from collections.abc import Sequence
from pathlib import Path

from sks_search.files import write_text
from sks_search.formats.plain import plain_text
from sks_search.formats.preflib import soc_text
from sks_search.render.latex import witness_table
from sks_search.witness_json import election_json
from sks_spec import Election, InputError

SUFFIXES = (".txt", ".soc", ".json", ".tex")


def check_witness_path(path: Path) -> None:
    """Refuse, before a search starts, a path that `save_witness` would refuse after it."""
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(f"{path}: the suffix chooses the format; use one of {', '.join(SUFFIXES)}")
    if path.is_dir():
        raise InputError(f"{path}: cannot write it: it is a folder")


def save_witness(
    path: Path, elections: Sequence[Election], winners: Sequence[frozenset[str]], roles: Sequence[str], caption: str
) -> list[Path]:
    """Write the elections, and return the files. A .txt or .soc file holds one, so NAME-2 and NAME-3 follow."""
    check_witness_path(path)
    suffix = path.suffix.lower()
    parts = list(zip(elections, winners, roles, strict=False))  # a comparison has two outcomes of one election
    contents = {}
    if suffix == ".tex":
        contents[path] = witness_table(parts, caption)
    elif suffix == ".json":
        entries = [{"role": role, **election_json(election, won)} for election, won, role in parts]
        contents[path] = json.dumps({"format": 1, "caption": caption, "elections": entries}) + "\n"
    else:
        for number, (election, won, role) in enumerate(parts, 1):
            target = path if number == 1 else path.with_stem(f"{path.stem}-{number}")
            about = f"{role}. Winners: {', '.join(election.in_order(won))}"
            contents[target] = (
                soc_text(election, target.name, caption, about)
                if suffix == ".soc"
                else plain_text(election, [caption, about])
            )
    for target, content in contents.items():
        write_text(target, content)
    return list(contents)
