"""Manipulation and control: Theorems 3 to 6, the text around them, and this project's results."""

from collections.abc import Iterator
from functools import partial

from sks_search.ledger import reductions
from sks_search.ledger.algorithms import CM, DCAV, DCWM
from sks_search.ledger.passage import Case, Passage, never, sometimes, unchecked
from sks_search.sizes import Scope
from sks_spec import Election, bucklin
from sks_spec.outcome import Procedure


def _one_added_voter(count: Procedure, e: Election, *, sks_ties: bool) -> Iterator[Case]:
    """The added ballot turns the unique Bucklin winner c into a joint one; `sks_ties`, if it does so in SkS too."""
    if e.voters < 2 or len(joint := bucklin(e).winners) < 2:
        return
    winners = count(e).winners
    for index, vote in enumerate(e.votes):
        registered = e.with_votes(e.votes[:index] + e.votes[index + 1 :])
        c, *more = bucklin(registered).winners
        if not more and c in winners and count(registered).winners == {c} and (len(winners) > 1) == sks_ties:
            effect = "as it does under SkS, where nobody beats it" if sks_ties else "but it still wins SkS alone"
            yield Case(
                f"Without the one ballot of the pool, {' > '.join(vote.ranking)}, {c} wins alone under both rules. "
                f"With it, {c} is one of {len(joint)} Bucklin winners, {effect}.",
                registered,
            )


_only_bucklin_ties = partial(_one_added_voter, sks_ties=False)
_THREE = Scope(3, 5)

COMPLEXITY = (
    Passage(
        "theorem-3",
        "Theorem 3 and Table 4",
        "Partition reduces to CCWM with four candidates. The paper omits its reduction; this project's is tested.",
        "confirmed",
        reductions.ccwm(4, 2),
    ),
    Passage(
        "project-ccwm-three",
        "This project's result",
        "Partition reduces to CCWM with three candidates.",
        "confirmed",
        reductions.ccwm(3, 4),
    ),
    Passage("project-cm", "This project's result", "CM, left open, is in P.", "confirmed", CM),
    Passage(
        "project-ccm",
        "This project's result",
        "CCM, left open, is NP-complete, even with two manipulators.",
        "confirmed",
        reductions.CCM,
    ),
    Passage("theorem-4", "Theorem 4 and Table 4", "DCWM, DCM and DM are in P.", "confirmed", DCWM),
    Passage(
        "theorem-5",
        "Theorem 5 and Table 4",
        "CCDC, DCDC and CCAV are NP-complete. The paper omits its reductions; this project's are tested.",
        "confirmed",
        reductions.CONTROL,
    ),
    Passage("theorem-6", "Theorem 6 and Table 4", "DCAV is in P.", "confirmed", DCAV),
    Passage(
        "dcav-transfer",
        "Before Theorem 6",
        "A yes-instance of Bucklin-DCAV is one of SkS-DCAV (searched: c wins alone at first, and one voter is added).",
        "refuted",
        never(_only_bucklin_ties, _THREE),
        ("theorem-6",),
    ),
    Passage(
        "dcav-case-3",
        "After Theorem 6",
        "Making c a joint Bucklin winner need not keep c from winning SkS alone.",
        "proved",
        sometimes(_only_bucklin_ties, _THREE),
    ),
    Passage(
        "dcav-beating",
        "After Theorem 6, last sentence read literally",
        "In the remaining case, control succeeds only if a Bucklin co-winner beats c in SkS; a tie would not do.",
        "refuted",
        never(partial(_one_added_voter, sks_ties=True), _THREE),
        ("theorem-6",),
    ),
    Passage(
        "background",
        "Section 1, and the footnotes of Sections 1 and 7",
        "Tournament practice, results of other publications, and the names of the Smith and Schwartz sets.",
        "not-checked",
        unchecked("These are reports of other sources, not claims about SkS."),
    ),
)
