"""How it is decided: encodings, minimisation, proofs, reports and the command line.

The names below are imported on first use, so that workers and `sks --help` start quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from sks_search import moved

if TYPE_CHECKING:
    from sks_search.attacks.answering import attack as attack
    from sks_search.certificates.certifying import certify as certify
    from sks_search.certificates.rechecking import recheck as recheck
    from sks_search.coq.folder import recheck_coq as recheck_coq
    from sks_search.coq.writing import write_coq as write_coq
    from sks_search.formats import read_election as read_election
    from sks_search.formats import read_final as read_final
    from sks_search.questions.check import check as check
    from sks_search.questions.check import check_finals as check_finals
    from sks_search.questions.check_at import sample_final as sample_final
    from sks_search.questions.check_election import check_election as check_election
    from sks_search.questions.check_final import check_final as check_final
    from sks_search.questions.diff import diff as diff
    from sks_search.questions.diff import diff_finals as diff_finals
    from sks_search.questions.examine import examine as examine
    from sks_search.questions.prove import prove as prove
    from sks_search.questions.prove import prove_finals as prove_finals
    from sks_search.questions.tally import tally as tally
    from sks_search.questions.tally_final import tally_final as tally_final
    from sks_search.regression.baseline import regress as regress
    from sks_search.regression.sweep import sweep as sweep
    from sks_search.rules import load_rule as load_rule
    from sks_search.verdicts.results import Counterexample as Counterexample
    from sks_search.verdicts.results import Holds as Holds
    from sks_search.verdicts.results import Unknown as Unknown
    from sks_search.verdicts.results import Violated as Violated
    from sks_search.workers import Workers as Workers

_EXPORTS = {
    "attacks.answering": "attack",
    "certificates.certifying": "certify",
    "certificates.rechecking": "recheck",
    "coq.folder": "recheck_coq",
    "coq.writing": "write_coq",
    "formats": "read_election read_final",
    "questions.check": "check check_finals",
    "questions.check_at": "sample_final",
    "questions.check_election": "check_election",
    "questions.check_final": "check_final",
    "questions.diff": "diff diff_finals",
    "questions.examine": "examine",
    "questions.prove": "prove prove_finals",
    "questions.tally": "tally",
    "questions.tally_final": "tally_final",
    "regression.baseline": "regress",
    "regression.sweep": "sweep",
    "rules": "load_rule",
    "verdicts.results": "Counterexample Holds Unknown Violated",
    "workers": "Workers",
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names.split()}
__all__ = list(_HOMES)

moved.install()


def __dir__() -> list[str]:
    return sorted(__all__)


def __getattr__(name: str) -> object:
    if name in moved.MOVED:
        return import_module(f"{__name__}.{name}")
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
