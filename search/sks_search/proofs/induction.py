"""All numbers of candidates: the two rows as a transition system, one step a stage."""

import re
from collections.abc import Mapping, Sequence

from sks_search.errors import GaveUp
from sks_search.mirror.duel import Duel, advance
from sks_search.mirror.rules import Marks
from sks_search.proofs.obligation import Obligation
from sks_search.proofs.row_axiom import Pair, RowAxiom
from sks_search.smt import sexpr
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, Term, and_, apply, equal, implies, not_, text
from sks_search.smt.z3_solver import Session, is_satisfiable
from sks_spec import StageRule

Sorts = Mapping[str, str]

_OPERATORS = {
    "and",
    "or",
    "not",
    "=>",
    "ite",
    "=",
    "<",
    "<=",
    ">",
    ">=",
    "+",
    "-",
    "*",
    "mod",
    "true",
    "false",
}


class Stages:
    """The state after some stages holds each row's score, the sum of its earlier scores, and the duels."""

    def __init__(self, axiom: RowAxiom, rules: Sequence[StageRule], flags: Sequence[str] = ()) -> None:
        self.axiom, self.rules = axiom, rules
        self.rows = [f"{election}_{who}" for election in axiom.elections for who in "cd"]
        self.constants = dict.fromkeys(("m", *axiom.tallies, *axiom.parameters), "Int")
        self.changing = dict.fromkeys(
            ["stage", *(f"{row}_{x}" for row in self.rows for x in ("score", "earlier"))], "Int"
        )
        self.changing |= {f"{name}_{flag}": "Bool" for name in axiom.duels() for flag in Duel._fields}
        self.changing |= dict.fromkeys(flags, "Bool")
        self.state = self.constants | self.changing
        self.next_state = self.constants | {f"next_{name}": sort for name, sort in self.changing.items()}
        self.step_variables = self.state | self.next_state | {f"{row}_product": "Int" for row in self.rows}

    def find_invariant(self) -> str | None:
        """Ask Spacer for an invariant. None means that some rows, perhaps no election's, are a breach."""
        script = Script("HORN")
        for option in ("slice", "inline_linear", "inline_eager"):  # else the model may have quantifiers
            script.line(f"(set-option :fp.xform.{option} false)")
        script.line("(set-option :fp.spacer.iuc.arith 2)")  # the default diverges on SkS's homogeneity
        script.line("(set-logic HORN)")
        script.line(f"(declare-fun invariant ({' '.join(self.state.values())}) Bool)")
        self._define_system(script)
        for _, _, variables, premise, conclusion in self._clauses():
            script.line(f"(assert (forall ({_parameters(variables)}) {text(implies(premise, conclusion))}))")
        session = Session()
        session.run(script.query(True).premises)
        if not session.check():
            return None
        for definition in sexpr.parse(session.run("(get-model)")):
            match definition:
                case ["define-fun", "invariant", list(parameters), "Bool", body]:
                    names: dict[str, sexpr.Sexpr] = {
                        sexpr.write(parameter[0]): name for parameter, name in zip(parameters, self.state, strict=True)
                    }
                    return sexpr.write(sexpr.plain(body, names))
        raise GaveUp("Spacer gave no invariant")

    def checked_invariant(self) -> str | None:
        """Spacer's invariant counts only once it has passed its three checks."""
        invariant = self.find_invariant()
        try:
            obligations = self.obligations(invariant) if invariant else []
        except ValueError:
            raise GaveUp("Spacer gave an invariant that is not quantifier-free") from None
        if any(is_satisfiable(obligation.query) for obligation in obligations):
            raise GaveUp("Spacer gave an invariant that fails its check")
        return invariant

    def obligations(self, invariant: str) -> list[Obligation]:
        """The three quantifier-free checks of an invariant. `ValueError` if it is no formula over the state."""
        body = sexpr.parse(invariant)
        known = _OPERATORS | set(self.state)
        strangers = sorted(s for s in sexpr.symbols(body) if s not in known and not re.fullmatch("[0-9]+", s))
        if strangers:
            raise ValueError(f"the invariant uses {strangers[0]!r}, which is no part of the state")
        conjuncts = body[1:] if isinstance(body, list) and body[:1] == ["and"] else [body]
        obligations = []
        for name, shows, variables, premise, conclusion in self._clauses():
            script = Script()
            self._define_system(script)
            script.comment("The invariant, as Spacer found it.")
            _define(script, "invariant", self.state, [Term(sexpr.write(part)) for part in conjuncts])
            script.comment("Any state that meets the premise.")
            for variable, sort in variables.items():
                script.declare(variable, sort)
            script.assume(premise)
            obligations.append(Obligation(f"invariant-{name}", shows, script.query(not_(conclusion))))
        return obligations

    def _clauses(self) -> list[tuple[str, str, Sorts, Bool, Term]]:
        now, later = _call("invariant", self.state), _call("invariant", self.next_state)
        at_end = and_(now, equal(Term("stage"), Term("m")))
        stepped = and_(now, _call("step", self.step_variables))
        return [
            ("start", "The invariant holds before stage 1.", self.state, _call("start", self.state), now),
            ("step", "Every stage preserves the invariant.", self.step_variables, stepped, later),
            (
                "end",
                "After stage m, the invariant rules out a breach.",
                self.state,
                at_end,
                apply("not", _call("breach", self.state)),
            ),
        ]

    def _define_system(self, script: Script) -> None:
        axiom = self.axiom
        values = {name: Term(name) for name in self.constants}
        script.comment(
            f"{axiom.story} The state after 'stage' stages holds, for c and d in each election, the score and "
            "the sum of all earlier scores; and for each count, how their duel stands. At the start all is zero."
        )
        zero = [equal(Term(name), 0) if sort == "Int" else not_(Term(name)) for name, sort in self.changing.items()]
        _define(script, "start", self.state, [axiom.premises(values), *zero])
        script.comment(
            "One stage. A row's 'product' stands for stage * score, of which only this is used: equal scores "
            "have equal products. Its sum of positions is its product less its earlier scores."
        )
        _define(script, "step", self.step_variables, self._step(values))
        script.comment("How the duels would end if the claim failed.")
        _define(script, "breach", self.state, [self._breach()])

    def _breach(self) -> Bool:
        return self.axiom.breach({name: duel_named(name) for name in self.axiom.duels()})

    def _step(self, values: Mapping[str, Int]) -> list[Bool]:
        axiom, stage = self.axiom, Term("next_stage")
        previous, rows = (
            {e: Pair(Term(f"{when}{e}_c_score"), Term(f"{when}{e}_d_score")) for e in axiom.elections}
            for when in ("", "next_")
        )
        parts = [
            equal(stage, Term("stage") + 1),
            stage <= values["m"],
            *axiom.facts(values, stage, previous, rows),
        ]
        parts += [equal(Term(f"next_{r}_earlier"), Term(f"{r}_earlier") + Term(f"{r}_score")) for r in self.rows]
        parts += [implies(equal(*rows[e]), equal(Term(f"{e}_c_product"), Term(f"{e}_d_product"))) for e in rows]
        for name, (election, rule) in axiom.duels().items():
            later = advance(self.rules[rule], duel_named(name), *self._marks(values, election))
            parts += map(equal, duel_named(f"next_{name}"), later)
        return parts

    def _marks(self, values: Mapping[str, Int], election: str) -> list[Marks]:
        """Those of c and d, in the stage that a step takes."""
        stage, n = Term("next_stage"), self.axiom.sizes(values)[election]
        return [
            Marks(
                Term(f"next_{row}_score"), Term(f"{row}_product") - Term(f"next_{row}_earlier"), stage, n, values["m"]
            )
            for row in (f"{election}_c", f"{election}_d")
        ]


def duel_named(name: str) -> Duel:
    return Duel(*(Term(f"{name}_{flag}") for flag in Duel._fields))


def _parameters(variables: Sorts) -> str:
    return " ".join(f"({name} {sort})" for name, sort in variables.items())


def _call(function: str, variables: Sorts) -> Term:
    return apply(function, *map(Term, variables))


def _define(script: Script, function: str, variables: Sorts, conjuncts: Sequence[Bool]) -> None:
    lines = [text(part) for part in conjuncts if part is not True] or ["true"]
    body = lines[0] if len(lines) == 1 else "\n    ".join(["(and", *lines]) + ")"
    script.line(f"(define-fun {function} ({_parameters(variables)}) Bool\n  {body})")
