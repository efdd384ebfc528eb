"""The paper's examples. The numbers here are the printed ones; each is recomputed."""

from collections.abc import Callable, Iterable

from sks_search.ledger.entry import Verdict
from sks_search.ledger.passage import Bench, Passage, recomputed
from sks_spec import Election, bucklin, majority_threshold, places, score, sum_pos
from sks_spec.pairwise import beats, support

Pairs = dict[str, tuple[object, object]]

COUPLES = ("31", "32", "33", "34", "35", "36")
MARKS: dict[str, tuple[int, ...]] = {
    "A": (1, 4, 2, 3, 6, 5),
    "B": (1, 2, 6, 3, 4, 5),
    "C": (6, 3, 2, 1, 5, 4),
    "D": (6, 3, 4, 2, 6, 1),
    "E": (6, 1, 2, 5, 4, 3),
}
STATED_ORDER = ("33", "32", "34", "36", "35", "31")
FOOTNOTE_CANDIDATES, FOOTNOTE_VOTES = "abc", ("abcd", "bacd", "cdab")


def names_of(candidates: Iterable[str]) -> str:
    return "".join(sorted(candidates))


def row_of(measure: Callable[[Election, str, int], int], election: Election, stage: int) -> list[int]:
    return [measure(election, candidate, stage) for candidate in election.candidates]


def _example_1(bench: Bench) -> Verdict:
    def is_ranking(marks: tuple[int, ...]) -> bool:
        return sorted(marks) == list(range(1, len(COUPLES) + 1))

    def gives_order(sheet: dict[str, tuple[int, ...]]) -> bool:
        ballots = ([couple for _, couple in sorted(zip(marks, COUPLES, strict=True))] for marks in sheet.values())
        return places(Election.of(*ballots), bench.count) == {c: place for place, c in enumerate(STATED_ORDER, 1)}

    faulty = [judge for judge, marks in MARKS.items() if not is_ranking(marks)]
    if not faulty:
        return recomputed({"that the order is as stated": (True, gives_order(MARKS))}, "The order is as stated.")
    judge, repairs = faulty[0], []
    for index, couple in enumerate(COUPLES):
        for place in range(1, len(COUPLES) + 1):
            sheet = MARKS | {judge: (*MARKS[judge][:index], place, *MARKS[judge][index + 1 :])}
            if all(map(is_ranking, sheet.values())) and gives_order(sheet):
                repairs.append(f"place {place} for couple {couple}")
    fault = f"Adjudicator {judge}'s marks, {', '.join(map(str, MARKS[judge]))}, are no ranking."
    if not repairs:
        return Verdict("refuted", f"{fault} No change of one mark gives the stated order.")
    cure = " or ".join(repairs)
    return Verdict("misprint", f"{fault} Of the changes of one mark, only {cure} gives the order; so it stands.")


def _example_2(bench: Bench) -> Verdict:
    e = Election.of("UXYZ", "UXYZ", "XUYZ", "YZUX", "ZYUX")
    pairs: Pairs = {
        "the threshold": (3, majority_threshold(e)),
        "stage 1's row of scores": ([2, 1, 1, 1], row_of(score, e, 1)),
        "stage 2's row for U and X": ([3, 3], row_of(score, e, 2)[:2]),
        "Bucklin's result": ("UX", names_of(bucklin(e).winners)),
        "the support for U over X": (4, support(e, "U", "X")),
        "that support in the decisive votes": (2, support(e.with_votes(e.votes[:3]), "U", "X")),
        "the difference of the sums": (1, sum_pos(e, "X", 2) - sum_pos(e, "U", 2)),
    }
    return recomputed(pairs, f"Every number is as printed. SkS elects {names_of(bench.count(e).winners)}.")


def _example_3(bench: Bench) -> Verdict:
    e = Election.of("XYZ", "YXZ", "YZX", "ZXY")
    pairs: Pairs = {
        "the threshold": (3, majority_threshold(e)),
        "the table of scores": ([[1, 2, 1], [3, 3, 2]], [row_of(score, e, i) for i in (1, 2)]),
        "the table of sums": ([[1, 2, 1], [5, 4, 3]], [row_of(sum_pos, e, i) for i in (1, 2)]),
        "the table of ticks": (
            [[1, 2, 0], [2, 1, 0], [0, 1, 2], [2, 0, 1]],
            [[v.position(c) if v.position(c) <= 2 else 0 for c in e.candidates] for v in e.votes],
        ),
        "SkS's result": ("Y", names_of(bench.count(e).winners)),
        "Bucklin's result": ("XY", names_of(bucklin(e).winners)),
    }
    return recomputed(pairs, "Every number is as printed.")


def _clones(bench: Bench) -> Verdict:
    e = Election.of("XYZz", "YXZz", "YZzX", "ZzYX", weights=[2, 1, 1, 3])  # z is the clone Z'
    before = Election.of("XYZ", "YXZ", "YZX", "ZYX", weights=[2, 1, 1, 3])
    pairs: Pairs = {
        "V' without the clone": (before, e.without("z")),
        "the threshold": (4, majority_threshold(e)),
        "the table of scores in V": ([[2, 2, 3], [3, 7, 4]], [row_of(score, before, i) for i in (1, 2)]),
        "the table of scores in V'": ([[2, 2, 3, 0], [3, 4, 4, 3]], [row_of(score, e, i) for i in (1, 2)]),
        "the pair of sums for Y and Z": ([6, 5], row_of(sum_pos, e, 2)[1:3]),
        "the pair of results": (["Y", "Z"], [names_of(bench.count(x).winners) for x in (before, e)]),
        "the number of rivals whom Y beats": (3, sum(beats(e, "Y", rival) for rival in "XZz")),
    }
    finding = (
        "Every number is as printed. The example shows a loser who gains from being cloned, not a winner who is "
        "harmed by a clone. Read backwards, deleting the loser Z' changes the winner."
    )
    return recomputed(pairs, finding)


def _bucklin_footnote(_: Bench) -> Verdict:
    e, raised = Election.of(*FOOTNOTE_VOTES), Election.of(*FOOTNOTE_VOTES[:2], "cdba")
    got = [(names_of(outcome.winners), len(outcome.stages)) for outcome in map(bucklin, (e, raised))]
    verdict = recomputed({"(winners, stage) before and after": ([("ab", 2)] * 2, got)}, "It is as stated.")
    if verdict.status != "confirmed" or set(FOOTNOTE_CANDIDATES) == set(e.candidates):
        return verdict
    named, ranked = len(FOOTNOTE_CANDIDATES), len(e.candidates)
    return Verdict("misprint", f"It names {named} candidates and ranks {ranked}. With {ranked}, it is as stated.")


def _zero_weights(_: Bench) -> Verdict:
    e = Election.of("ab", weights=[0])
    if any(max(row_of(score, e, stage)) >= majority_threshold(e) for stage in (1, 2)):
        return Verdict("not-checked", "The election without weight is no counterexample.")
    finding = (
        "Weights may be zero. With the one vote a > b of weight 0, the threshold is 1 and nobody reaches it, so i* is "
        "undefined. Asking for a positive total weight mends it; here, all candidates then tie."
    )
    return Verdict("refuted", finding)


EXAMPLES = (
    Passage("example-1", "Example 1", "The marks place the couples 33, 32, 34, 36, 35, 31.", "misprint", _example_1),
    Passage(
        "example-2", "Example 2 and Section 3", "U and X win Bucklin; their sums differ by 1.", "confirmed", _example_2
    ),
    Passage("example-3", "Example 3 and Table 1", "Y wins SkS alone; X and Y win Bucklin.", "confirmed", _example_3),
    Passage("zero-weights", "Section 5", "Definition 1 applies to any non-negative weights.", "refuted", _zero_weights),
)

COUNTEREXAMPLES = (
    Passage(
        "clone-example",
        "Proof of Theorem 2, Table 2",
        "Cloning Z moves the win from Y, who remains the Condorcet winner, to Z.",
        "confirmed",
        _clones,
    ),
    Passage(
        "bucklin-footnote",
        "Footnote after Theorem 2",
        "With the candidates a, b and c, raising b leaves a and b tied under Bucklin.",
        "misprint",
        _bucklin_footnote,
        ("bucklin-positive-responsiveness",),
    ),
)
