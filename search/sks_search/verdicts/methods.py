"""The methods of proof, in words: what each argues, and what it leaves to the reader."""

from dataclasses import replace

from sks_search.mirror.axioms import BY_CONSTRUCTION
from sks_search.sizes import EVERY_SIZE, Scope, counted
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Proof, Way
from sks_spec.axioms import AXIOMS, ExistenceAxiom
from sks_spec.axioms.implications import IMPLICATIONS

WEIGHTS = "A weight is only a count of voters, so this covers weighted elections too."
COMPILER = (
    "The compiler translates the function exactly: for the candidates a, b, c and so on, a vote for each voter and, "
    "if it uses floats, up to a billion voters. The two were compared on random elections."
)
_PROPERTY = {"anonymity": "anonymous", "neutrality": "neutral"}
_ASSUMED = {word: f"The rule is {word}. That was only spot-checked (--assume {word})." for word in _PROPERTY.values()}

DERIVATIONS = {
    name: {premises: argument for premises, conclusion, argument in IMPLICATIONS if conclusion == name}
    for name, axiom in AXIOMS.items()
    if isinstance(axiom, ExistenceAxiom)
}
"""For each existence axiom, the sets of axioms that imply it, with the argument. The first that is proved is used."""


def by_induction(invariant: str) -> Proof:
    argument = f"Proved by induction over the stages, with an invariant that Spacer found. {WEIGHTS}"
    return Proof("induction", EVERY_SIZE, argument, invariant=invariant)


def by_two_rows(candidates: int) -> Proof:
    argument = f"Proved on two candidates' rows of scores, for each number of candidates. {WEIGHTS}"
    return Proof("two-rows", Scope(candidates, "all"), argument, rows_up_to=candidates)


def _solvers(ways: tuple[Way, ...]) -> str:
    return "Z3 or CaDiCaL" if ways else "Z3"


def by_search(scope: Scope, rows_up_to: int = 0, lineups: tuple[Scope, ...] = (), ways: tuple[Way, ...] = ()) -> Proof:
    argument = f"{_solvers(ways)} decided each size, on the mirror of the rule."
    symmetry = (
        "Naming the candidates and the acting voter loses no violation, since the rule is anonymous and neutral "
        "by construction."
    )
    if lineups:
        voters = counted(int(lineups[-1].voters), "voter")
        argument += f" With up to {voters} it decided many numbers of candidates at once, by naming only a few."
    argument += f" {WEIGHTS}" if scope.voters == "all" else ""
    return Proof("search", scope, argument, (symmetry,), rows_up_to=rows_up_to, lineups=lineups, ways=ways)


def by_derivation(axiom: str, premises: tuple[str, ...], scope: Scope = EVERY_SIZE) -> Proof:
    where = "at every size" if scope == EVERY_SIZE else "in this scope"
    argument = f"Follows from {' and '.join(premises)}, which {'hold' if premises[1:] else 'holds'} {where}."
    return Proof("derivation", scope, f"{argument} {WEIGHTS}", (DERIVATIONS[axiom][premises],), None, premises)


def by_construction(axiom: str) -> Proof:
    return Proof("construction", EVERY_SIZE, f"True by construction, not a solver's result: {BY_CONSTRUCTION[axiom]}.")


def by_examples(scope: Scope) -> Proof:
    return Proof("examples", scope, "Shown by witnesses for each size, which the spec has replayed.")


def by_enumeration(scope: Scope) -> Proof:
    return Proof("enumeration", scope, "The spec went through every election of each size.")


def by_both(solved: Proof) -> Proof:
    argument = f"{_solvers(solved.ways)} decided some sizes, and the spec went through every election of the others."
    return Proof("enumeration", solved.scope, argument, solved.assumptions)


def unmet(scope: Scope) -> str:
    return f"No election meets the axiom's condition, for {scope}."


def up_to_symmetries(question: Question, proof: Proof) -> Proof:
    """An enumeration, with what it has used on the user's word."""
    if not assumed(question):
        return proof
    argument = f"{proof.argument.removesuffix('.')}, up to the symmetries assumed."
    return replace(proof, argument=argument, assumptions=(*proof.assumptions, *assumed(question)))


def assumed(question: Question) -> tuple[str, ...]:
    """The symmetries that an enumeration has used on the user's word."""
    words = sorted({word for rule in question.rules for word in rule.assumed} - {_PROPERTY.get(question.name)})
    return tuple(_ASSUMED[word] for word in words)


def is_on_trust(assumption: str) -> bool:
    return assumption == COMPILER or assumption in _ASSUMED.values()
