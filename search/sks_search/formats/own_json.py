"""Our own JSON: an election, a witness, or the whole output of `sks check --json`."""

import json

from sks_search.formats.collecting import Line, Loaded, ReadOptions, collect
from sks_spec import InputError, Vote


def read_json(text: str, options: ReadOptions) -> Loaded:
    try:
        keys = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"this is not valid JSON: {error}") from None
    if isinstance(keys, dict) and keys.get("format", 1) != 1:
        raise InputError(f"it has format {keys['format']!r}, and this version reads 1")
    notes = []
    for wrapper in ("frontier", "elections"):
        if isinstance(keys, dict) and isinstance(parts := keys.get(wrapper), list) and parts:
            notes += [f"took the first of the {len(parts)} in {wrapper!r}"] if parts[1:] else []
            keys = parts[0]
    if not isinstance(keys, dict) or not isinstance(ballots := keys.get("ballots"), list):
        raise InputError('found no election; expected one like {"ballots": [["a", "b"], ["b", "a"]]}')
    weights = keys.get("weights", [1] * len(ballots))
    if not isinstance(weights, list) or len(weights) != len(ballots):
        raise InputError('"weights" must have one whole number for each ballot')
    rankings = [_names(ballot, f"ballot {number}") for number, ballot in enumerate(ballots, 1)]
    if any(type(weight) is not int or weight < 0 for weight in weights):
        raise InputError('"weights" must be whole numbers, 0 or more')
    named = sorted({name for ranking in rankings for name in ranking})
    lines = (Line(i + 1, Vote(ranking, weights[i])) for i, ranking in enumerate(rankings))
    return collect(_names(keys.get("candidates", named), '"candidates"'), lines, options, notes, "ballot")


def _names(value: object, place: str) -> tuple[str, ...]:
    if not isinstance(value, list) or not all(type(name) in (str, int) and str(name).strip() for name in value):
        raise InputError(f"{place} must be a list of names")
    return tuple(str(name).strip() for name in value)
