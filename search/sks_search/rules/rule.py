"""A rule, as the verifier holds it."""

import hashlib
from dataclasses import dataclass

from sks_search.mirror.rules import Step
from sks_spec import Candidate, Election, StageRule
from sks_spec.outcome import Procedure


@dataclass(frozen=True)
class Rule:
    """`procedure` is what the rule means. `mirror` is its encoding, and `form` says it as a rule file,
    which gives its duel. A Python rule has neither, and nothing is assumed of it."""

    name: str
    description: str
    procedure: Procedure
    mirror: Step | None = None
    form: StageRule | None = None
    built_in: bool = False

    def __call__(self, election: Election) -> frozenset[Candidate]:
        return self.procedure(election).winners

    @property
    def definition(self) -> dict[str, object] | None:
        """The keys of its rule file, without the name."""
        form = self.form
        if form is None:
            return None
        return {
            "qualify": form.qualify,
            "prefer": list(form.prefer),
            "on_tie": form.on_tie,
            "keep": form.kept,
        }

    @property
    def key(self) -> str:
        """Safe in a file name, and different for rules that differ."""
        if self.built_in:
            return self.name
        return f"file-{hashlib.sha256(repr((self.name, self.definition)).encode()).hexdigest()[:12]}"
