"""What is being asked: an axiom, a rule, and how ties count."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, field, replace
from itertools import repeat

from sks_search.errors import InternalError
from sks_search.mirror.compiled import Compiled
from sks_search.rules import Rule, RuleLike, TieBreak, load_rule
from sks_search.rules.python_claim import AxiomLike, PythonClaim, load_claim
from sks_search.rules.python_rule import PythonFunction
from sks_search.rules.translation import Translation
from sks_search.sizes import MAX_DANCES, AnyBand, Bound, Scope, at_most
from sks_search.subjects.dance import DANCE
from sks_search.subjects.final import Finals, WholeFinals
from sks_search.subjects.subject import Subject
from sks_spec import InputError, Skating
from sks_spec.axioms import AXIOMS, COMPARISONS, Axiom, Reading
from sks_spec.axioms.arguments import named
from sks_spec.axioms.finals import FINAL_AXIOMS, SAME_PLACES, FinalAxiom
from sks_spec.errors import nearest

_PLAIN = Reading()


@dataclass(frozen=True)
class Question:
    """`other` is the second rule of a comparison. With `condition_only`, it states the axiom's vacuity.
    An axiom that is stated in Python has its `claim`. One about `finals` is a `final_axiom`.

    Within `vetted`, the compiled rules' formulas are known to be their functions. `refusal` says why there are none.
    `warnings` are what a reader of any verdict must know of the functions.
    """

    name: str
    rule: Rule
    reading: Reading = field(default_factory=Reading)
    other: Rule | None = None
    condition_only: bool = False
    vetted: Scope | None = field(default=None, compare=False)
    refusal: str | None = field(default=None, compare=False)
    claim: PythonClaim | None = None
    finals: Finals | None = None
    warnings: tuple[str, ...] = field(default=(), compare=False)

    @property
    def rules(self) -> tuple[Rule, ...]:
        return (self.rule, self.other) if self.other else (self.rule,)

    @property
    def functions(self) -> list[PythonFunction]:
        return list(filter(None, [*(rule.python for rule in self.rules), self.claim]))

    @property
    def uses_rule(self) -> bool:
        """A claim need not."""
        return not self.claim or bool(named(self.claim.axiom.claimed.parameters, "rule"))

    @property
    def about(self) -> Subject:
        return WholeFinals(self.finals) if self.finals else DANCE

    @property
    def names(self) -> tuple[str, ...]:
        """The rules' names, told apart if they are the same."""
        pairs = zip(self.rules, self.about.readings or repeat(()), strict=False)
        names = tuple("+".join((rule.name, *readings)) for rule, readings in pairs)
        return (f"{names[0]} (first)", f"{names[1]} (second)") if names[1:] == names[:1] else names

    @property
    def label(self) -> str:
        """The axiom's name, told apart from one of that name about another subject."""
        return self.about.label(self.name)

    @property
    def title(self) -> str:
        """The rules, the axiom and its reading, as a verdict begins."""
        ties = "unique winners only" if self.reading.unique_winners else self.reading.set_preference
        broken = "ties broken alphabetically" if any(rule.tie_break for rule in self.rules) else None
        manner = ", ".join(filter(None, (broken, ties, "odd panels" if self.reading.odd_panels else None)))
        return f"{' against '.join(self.names)}: {self.label}{f' ({manner})' if manner else ''}"

    subject = title  # its name in earlier releases

    @property
    def definition(self) -> Axiom | FinalAxiom:
        return self.final_axiom if self.finals else self.axiom

    @property
    def statement(self) -> str:
        return self.definition.statement

    @property
    def smallest(self) -> tuple[int, int]:
        """The fewest candidates and voters of a witness."""
        candidates, voters = self.definition.smallest
        return candidates, voters + (not self.reading.admits(voters))

    @property
    def voter_step(self) -> int:
        """The numbers of voters of witnesses are this far apart."""
        return 2 if self.reading.odd_panels else self.definition.voter_step

    def trimmed(self, band: AnyBand) -> AnyBand | None:
        """The band from its first size that a witness can have to its last; None if it has none."""
        (candidates, voters), step = self.smallest, self.voter_step
        low = max(voters, band.low + (voters - band.low) % step)
        high = band.high if band.high == "all" else band.high - (band.high - voters) % step
        return band._replace(low=low, high=high) if band.candidates >= candidates and at_most(low, high) else None

    def bands(self, candidates: int, low: int, high: Bound) -> list[AnyBand]:
        """The subject's sizes with so many candidates and voters, if a witness can have any of them."""
        return [band for band in self.about.bands(candidates, low, high) if self.trimmed(band)]

    def within(self, scope: Scope) -> str:
        return self.about.within(scope)

    @property
    def final_axiom(self) -> FinalAxiom:
        return SAME_PLACES if self.other else FINAL_AXIOMS[self.name]

    @property
    def axiom(self) -> Axiom:
        if self.finals:
            raise InternalError(f"{self.name} in finals was taken for an axiom about one dance")
        if self.other:
            axiom = COMPARISONS[self.name].against(self.other, (self.names[0], self.names[1]))
        else:
            axiom = self.claim.axiom if self.claim else AXIOMS[self.name]
        return axiom.vacuity if self.condition_only else axiom

    @property
    def mirrored(self) -> bool:
        """Whether the axiom and every rule have a mirror, which is a formula for any number of candidates."""
        return not self.claim and all(rule.mirror for rule in self.rules)

    @property
    def is_users(self) -> bool:
        """Whether it has a function that does not ship with the verifier."""
        own_claim = self.claim is not None and not (self.claim.built_in or self.claim.in_ledger)
        return own_claim or not all(rule.built_in or rule.with_ties.mirror for rule in self.rules)

    @property
    def odd_only(self) -> bool:
        """Whether no even panel is ever counted, unless a claim makes one."""
        return self.reading.odd_panels and not self.definition.changes_panel

    @property
    def solvable(self) -> bool:
        """Whether a solver can be asked."""
        stated = not self.claim or self.claim.translation is not None
        return stated and all(rule.mirror or rule.translation for rule in self.rules)

    @property
    def compiled(self) -> bool:
        return self.solvable and not self.mirrored

    def premise(self, name: str) -> "Question":
        """The same rule under an axiom from which this one follows, size by size."""
        odd_panels = self.odd_only and self.rule.translation is not None and self.rule.translation.odd_panels
        return replace(self, name=name, reading=Reading(odd_panels=odd_panels))

    def uncompiled(self, refusal: str | None = None) -> "Question":
        rule, other = replace(self.rule, translation=None), self.other and replace(self.other, translation=None)
        claim = self.claim and replace(self.claim, translation=None)
        return replace(self, rule=rule, other=other, refusal=refusal, claim=claim)

    def compiled_claim(self, claim: PythonClaim) -> Compiled:
        """The rule is compiled into it from its own Python, even if it has a mirror."""
        translation = claim.translation or Translation()
        return translation.of_claim(claim, self.rule.procedure, unique_winners=self.reading.unique_winners)


def ask(
    axiom: AxiomLike,
    rule: RuleLike = "sks",
    against: RuleLike | None = None,
    unique_winners: bool = False,
    set_preference: str | None = None,
    odd_panels: bool = False,
    tie_break: TieBreak | None = None,
) -> Question:
    """A question from a user's words, or an `InputError` if they don't make one."""
    match set_preference:
        case None | "optimist" | "pessimist" | "weak-dominance":
            reading = Reading(unique_winners, set_preference, odd_panels)
        case _:
            raise InputError(f"unknown set preference {set_preference!r}; choose optimist, pessimist or weak-dominance")
    other = None if against is None else load_rule(against, tie_break=tie_break)
    return ask_about(load_rule(rule, tie_break=tie_break), axiom, reading, other)


def ask_about(rule: Rule, axiom: AxiomLike, reading: Reading = _PLAIN, against: Rule | None = None) -> Question:
    """The same of rules as they were loaded, so that several questions are about one version of them."""
    unique_winners, set_preference, odd_panels = astuple(reading)
    if isinstance(axiom, str) and axiom in FINAL_AXIOMS.keys() - AXIOMS.keys():
        raise InputError(f"{axiom} is about whole finals; give --max-dances D, or a final with --election")
    claim = load_claim(axiom)
    axiom = claim.name if claim else str(axiom)
    if axiom in COMPARISONS and against is None:
        raise InputError(f"{axiom} compares two rules; name the second with --against")
    if axiom not in COMPARISONS and against is not None:
        raise InputError(f"--against goes with {', '.join(COMPARISONS)}, not with {axiom}")
    if unique_winners and axiom == "resoluteness":
        raise InputError("--unique-winners leaves out every tie, so resoluteness could not fail; drop the flag")
    question = Question(axiom, rule, reading, against)
    if claim:  # nobody has said that a user's claim has the rule's symmetries
        usable = tuple(word for word in question.rule.assumed if claim.built_in and word == "anonymous")
        question = replace(question, rule=replace(question.rule, assumed=usable), claim=claim)
    if not question.axiom.compares_outcomes and set_preference:
        takers = " and ".join(name for name, known in AXIOMS.items() if known.compares_outcomes)
        raise InputError(f"--set-preference goes with {takers}, not with {axiom}")
    if set_preference and unique_winners:
        raise InputError("--set-preference compares ties and --unique-winners leaves them out; choose one")
    if odd_panels and question.axiom.voter_step == 2:
        raise InputError(f"{axiom} needs an even number of voters; drop --odd-panels")
    if axiom == "place-monotonicity":
        question.rule.require_places(axiom)
        if unique_winners:
            raise InputError(f"{axiom} is about places, shared or not; drop --unique-winners")
        return question.uncompiled("places under a tie-break are enumerated") if rule.tie_break else question
    return question


def ask_finals(
    axiom: AxiomLike, judgings: Sequence[tuple[RuleLike, Skating]], dances: int, odd_panels: bool
) -> Question:
    """Each judging is a rule for the single dance, and a reading. Only a comparison has two."""
    if axiom not in ([SAME_PLACES.name] if judgings[1:] else list(FINAL_AXIOMS)):
        raise InputError(f"{axiom} is not decided for finals; {nearest(str(axiom), FINAL_AXIOMS)}")
    if not 2 <= dances <= MAX_DANCES:
        raise InputError(f"a final has from 2 to {MAX_DANCES} dances, not {dances}; for one, drop --max-dances")
    rule, *others = rules = [load_rule(rule) for rule, _ in judgings]
    for one in rules:
        one.require_places_in_finals()
    finals = Finals(dances, tuple(reading for _, reading in judgings))
    return Question(str(axiom), rule, Reading(odd_panels=odd_panels), next(iter(others), None), finals=finals)
