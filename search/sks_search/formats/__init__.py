"""Elections and finals in files: tables of many layouts, plain ballots, PrefLib, ABIF, BLT and JSON."""

from sks_search.formats.reading import read_any, read_election, read_final
from sks_search.formats.request import Loaded, LoadedFinal, ReadOptions
from sks_search.formats.saving import check_witness_path, save_finals, save_witness
from sks_search.verdicts.witness_json import election_json

__all__ = [
    "Loaded",
    "LoadedFinal",
    "ReadOptions",
    "check_witness_path",
    "election_json",
    "read_any",
    "read_election",
    "read_final",
    "save_finals",
    "save_witness",
]
