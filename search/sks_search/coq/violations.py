"""A frontier as theorems: each witness, and as much of its minimality as the kernel can enumerate in seconds."""

from collections.abc import Callable, Sequence
from math import factorial
from textwrap import fill

from sks_search.coq.naming import axiom_term, module_name, named_rules
from sks_search.coq.terms import ballots_term
from sks_search.sizes import Size, joined
from sks_search.verdicts.question import Question
from sks_search.verdicts.results import Counterexample
from sks_spec import InputError

EFFORT = 2_000_000
"""The most marks that one theorem may have counted. That takes a few seconds."""

_CHANGES = ("monotonicity", "positive-responsiveness", "strong-monotonicity")
_COUNTS: dict[str, Callable[[int, int], int]] = {
    **dict.fromkeys(("participation", "homogeneity"), lambda m, n: n + 1),
    **dict.fromkeys(("consistency", "reinforcement"), lambda m, n: 3 * n),
    **dict.fromkeys(("smith", "schwartz", "mutual-majority", "independence-of-clones"), lambda m, n: 2**m),
    **dict.fromkeys(_CHANGES[:2], lambda m, n: m**n + n * factorial(m)),
    **dict.fromkeys(("strong-monotonicity", "citizens-sovereignty"), lambda m, n: factorial(m) ** n),
    "strategy-proofness": lambda m, n: n * factorial(m),
    "iia": lambda m, n: 2 * m,
}
"""About how many counts the test of one election is worth, where that is more than two."""


def violation_theorems(question: Question, frontier: Sequence[Counterexample]) -> tuple[str, list[str]]:
    """Their text, and the names of those that no other one uses."""
    name, subject = module_name(question), f"{named_rules(question)[0].procedure} {axiom_term(question)}"
    sizes = [found.size for found in frontier if found.minimal]
    needed = {size: (Size(size.candidates - 1, size.voters), Size(size.candidates, size.voters - 1)) for size in sizes}
    reached = {_within_reach(question, corner) for corners in needed.values() for corner in corners}
    reached = {size for size in reached if size.voters}
    safe = sorted(size for size in reached if not any(_covers(other, size) for other in reached - {size}))
    proofs = {
        corner: next((f"now apply (fewer_hold {name}_safe_{_tag(one)})" for one in safe if _covers(one, corner)), None)
        if corner.voters
        else "apply no_voters"
        for corners in needed.values()
        for corner in corners
    }
    minimal = [size for size in sizes if all(proofs[corner] for corner in needed[size])]
    parts = [_coverage([found.size for found in frontier], safe, minimal)]
    parts += (_witness(question, found) for found in frontier)
    theorems = [module_name(question, violated=True)]
    parts.append(
        f"Theorem {theorems[0]} : ~ satisfies {subject}.\n"
        f"Proof. exact (proj2 (witness_violates {name}_witness_{_tag(frontier[0].size)})). Qed."
    )
    theorems += (f"{name}_witness_{_tag(found.size)}" for found in frontier)
    for size in safe:
        theorems.append(f"{name}_safe_{_tag(size)}")
        parts.append(f"Theorem {theorems[-1]} : holds_up_to {subject} {_tag(size, ' ')}.\nProof. by_trying_all. Qed.")
    for size in minimal:
        theorems.append(f"{name}_minimal_{_tag(size)}")
        parts.append(
            f"Theorem {theorems[-1]} : minimal_violation {subject} {_tag(size, ' ')}.\nProof.\n"
            f"  split; [exact (proj1 (witness_violates {name}_witness_{_tag(size)})) | split].\n"
            + "".join(f"  - {proofs[corner]}.\n" for corner in needed[size])
            + "Qed."
        )
    return "\n\n".join(parts), theorems


def _coverage(sizes: Sequence[Size], safe: Sequence[Size], minimal: Sequence[Size]) -> str:
    left = [size for size in sizes if size not in minimal]
    sentences = [
        f"Sizes are (candidates,voters). There is a witness at {joined(sizes)}, with a, b, ... as 0, 1, ...",
        f"The kernel goes through every election up to {joined(safe)}, and finds no violation." * bool(safe),
        f"So {joined(minimal)} {'are' if minimal[1:] else 'is'} minimal." * bool(minimal),
        "Not shown here: " + f"that nothing undercuts {joined(left)}, and " * bool(left),
        "whether there is a further minimal size.",
        "That is left to the SMT certificate, if there is one, and only within the scope that it states.",
    ]
    text = " ".join(filter(None, sentences))
    return fill(f"(** {text} *)", 116, subsequent_indent="    ")


def _witness(question: Question, found: Counterexample) -> str:
    (m, n), changes = found.size, question.name in _CHANGES
    if _work(question, found.size, 2 * m if changes else None) > EFFORT or n > 1000:
        raise InputError(f"the witness at {found.size} is too large for Coq's kernel to check in seconds")
    how = f"after_changing_to {ballots_term(found.elections[1])}" if changes else "by_computation"
    return (
        f"Theorem {module_name(question)}_witness_{_tag(found.size)} :\n"
        f"  let V := {ballots_term(found.elections[0])} in\n"
        f"  election (seq 0 {m}) V /\\ ~ {axiom_term(question)} {named_rules(question)[0].procedure} (seq 0 {m}) V.\n"
        f"Proof. split; [is_an_election | {how}]. Qed."
    )


def _work(question: Question, size: Size, counts: int | None = None) -> int:
    return (
        (counts or (_COUNTS[question.name](*size) if question.name in _COUNTS else 2)) * size.candidates * size.voters
    )


def _within_reach(question: Question, size: Size) -> Size:
    """The same, with as many of its voters as can be enumerated."""
    m, n = size.candidates, 0
    while n < size.voters and factorial(m) ** (n + 1) * _work(question, Size(m, n + 1)) <= EFFORT:
        n += 1
    return Size(m, n)


def _covers(larger: Size, smaller: Size) -> bool:
    return larger.candidates >= smaller.candidates and larger.voters >= smaller.voters


def _tag(size: Size, between: str = "_") -> str:
    return between.join(map(str, size))
