"""What any violation of each axiom implies of a few named candidates.

Each function names those whom a violation involves, and returns something that is then true of them. A statement
about all candidates is weakened to one about all names, and never negated.
"""

from collections.abc import Callable
from functools import partial

from sks_search.mirror.field import Members
from sks_search.proofs.lineup import Lineup, Name, Places, Poll
from sks_search.smt.terms import Bool, Int, all_of, and_, any_of, between, equal, implies, ite, not_, or_, total

Won = Members[Name]


def _one_election(lineup: Lineup, *others: Name) -> tuple[Poll, Bool]:
    """Any election, and that c wins it."""
    lineup.name("c", *others)
    poll = lineup.poll(lineup.ballots())
    return poll, lineup.count("election", poll, ["c"])("c")


def _rivals(lineup: Lineup, name: Name, members: Members[Name]) -> Bool:
    return lineup.every(lambda x: or_(lineup.same(name, x), members(x)))


def _majority(lineup: Lineup) -> Bool:
    poll, c_wins = _one_election(lineup, "d")
    return and_(c_wins, not_(lineup.same("c", "d")), 2 * poll.marks("d", 1).score > poll.n)


def _condorcet(lineup: Lineup) -> Bool:
    poll, c_wins = _one_election(lineup, "d")
    return and_(c_wins, not_(lineup.same("c", "d")), _rivals(lineup, "d", partial(poll.beats, "d")))


def _condorcet_loser(lineup: Lineup) -> Bool:
    poll, c_wins = _one_election(lineup)
    has_a_rival = any_of(place("c") > 1 for _, place in poll.votes)
    return and_(c_wins, has_a_rival, _rivals(lineup, "c", lambda x: poll.beats(x, "c")))


def _pareto(lineup: Lineup) -> Bool:
    poll, c_wins = _one_election(lineup, "d")
    return and_(c_wins, equal(poll.support("d", "c"), poll.n))


def _mutual_majority(lineup: Lineup) -> Bool:
    """The set has k members; d is one and c is not."""
    poll, c_wins = _one_election(lineup, "d")
    k, inside = lineup.number("k", 1, lineup.m), lineup.subset("inside")
    backs = (all_of(equal(inside(x), place(x) <= k) for x in lineup.names) for _, place in poll.votes)
    return and_(c_wins, not_(inside("c")), inside("d"), 2 * total(ite(b, 1, 0) for b in backs) > poll.n)


def _outside(lineup: Lineup, above: Callable[[Name, Name], Bool]) -> Bool:
    """Some set holds d but not c, and each member is `above` each outsider."""
    inside = lineup.subset("inside")
    cut = (implies(and_(inside(x), not_(inside(y))), above(x, y)) for x in lineup.names for y in lineup.names if x != y)
    return and_(inside("d"), not_(inside("c")), *cut)


def _smith(lineup: Lineup) -> Bool:
    poll, c_wins = _one_election(lineup, "d")
    return and_(c_wins, _outside(lineup, poll.beats))


def _schwartz(lineup: Lineup) -> Bool:
    """The Schwartz set holds everyone who is unbeaten, so some e beats c; and no outsider beats a member."""
    poll, c_wins = _one_election(lineup, "d", "e")
    return and_(c_wins, poll.beats("e", "c"), _outside(lineup, lambda x, y: not_(poll.beats(y, x))))


def _resoluteness(lineup: Lineup) -> Bool:
    c, d = lineup.name("c", "d")
    won = lineup.count("election", lineup.poll(lineup.ballots()), [c, d])
    return and_(won(c), won(d), not_(lineup.same(c, d)))


def _two_counts(lineup: Lineup, first: Poll, second: Poll, rule: int = 0) -> tuple[Won, Won]:
    return lineup.count("first", first, ["c", "d"]), lineup.count("second", second, ["c", "d"], rule)


def _differ(first: Won, second: Won) -> Bool:
    """c wins one count only, and d wins the other."""
    return or_(*(and_(one("c"), not_(two("c")), two("d")) for one, two in ((first, second), (second, first))))


def _raising(lineup: Lineup, *, must_win_alone: bool) -> Bool:
    """Any voters raise c by any number of places, one of them by some. Then d wins."""

    def raised(voter: int, old: Places) -> Places:
        new = lineup.number(f"raised{voter}", 1, old(c))
        return lambda x: ite(lineup.same(x, c), new, old(x) + ite(between(new, old(x), old(c)), 1, 0))

    c, d = lineup.name("c", "d")
    old = lineup.ballots()
    new = [raised(voter, place) for voter, place in enumerate(old, 1)]
    before, after = _two_counts(lineup, lineup.poll(old), lineup.poll(new))
    harmed = not_(lineup.same(c, d)) if must_win_alone else not_(after(c))
    return and_(new[0](c) < old[0](c), before(c), after(d), harmed)


def _strong_monotonicity(lineup: Lineup) -> Bool:
    def keeps_below(old: Places, new: Places) -> Bool:
        return and_(new(c) <= old(c), lineup.every(lambda x: implies(old(c) < old(x), new(c) < new(x))))

    c, d = lineup.name("c", "d")
    old, new = lineup.ballots(), lineup.ballots(None if lineup.reading.unique_winners else 1, "changed")
    before, after = _two_counts(lineup, lineup.poll(old), lineup.poll(new + old[len(new) :]))
    return and_(*map(keeps_below, old, new), before(c), not_(after(c)), after(d))


def _gain(lineup: Lineup, true: Places, honest: Poll, other: Poll) -> Bool:
    """The voter gets c in place of d: the only winners, or the best of each tie, or the worst, or any two."""
    has, gets = _two_counts(lineup, honest, other)
    match lineup.reading.set_preference:
        case "optimist":
            judged = lineup.every(lambda x: implies(has(x), true("d") <= true(x)))
        case "pessimist":
            judged = lineup.every(lambda x: implies(gets(x), true(x) <= true("c")))
        case "weak-dominance":
            judged = lineup.every(lambda x: lineup.every(lambda y: implies(and_(gets(x), has(y)), true(x) <= true(y))))
        case _:
            judged = and_(lineup.only(has, "d"), lineup.only(gets, "c"))
    return and_(has("d"), gets("c"), true("c") < true("d"), judged)


def _strategy_proofness(lineup: Lineup) -> Bool:
    lineup.name("c", "d")
    true, *others = lineup.ballots()
    return _gain(lineup, true, lineup.poll([true, *others]), lineup.poll([lineup.ballot("lie"), *others]))


def _cut(lineup: Lineup, ballots: list[Places], at: Int) -> tuple[Poll, Poll]:
    """The first `at` voters, and the rest."""
    head, tail = ([(ite(v < at, k, 1 - k), place) for v, place in enumerate(ballots)] for k in (1, 0))
    return Poll(lineup.m, head), Poll(lineup.m, tail)


def _participation(lineup: Lineup) -> Bool:
    lineup.name("c", "d")
    ballots = lineup.ballots()
    absent = lineup.number("absent", 1, lineup.n - 1 if lineup.reading.unique_winners else 1)
    alike = (
        implies(v < absent, equal(place(x), ballots[0](x))) for v, place in enumerate(ballots) for x in lineup.names
    )
    return and_(*alike, _gain(lineup, ballots[0], lineup.poll(ballots), _cut(lineup, ballots, absent)[1]))


def _union(lineup: Lineup, *, exactly: bool) -> Bool:
    """c wins both parts and d wins the whole; but c doesn't win the whole or, if that counts, d not both parts."""
    c, d = lineup.name("c", "d")
    ballots = lineup.ballots()
    one, two = _two_counts(lineup, *_cut(lineup, ballots, lineup.number("first_voters", 1, lineup.n - 1)))
    whole = lineup.count("whole", lineup.poll(ballots), [c, d])
    return and_(one(c), two(c), whole(d), or_(not_(whole(c)), exactly and not_(and_(one(d), two(d)))))


def _homogeneity(lineup: Lineup) -> Bool:
    lineup.name("c", "d")
    half = lineup.ballots(lineup.n // 2)
    return _differ(*_two_counts(lineup, lineup.poll(half * 2), lineup.poll(half)))


def _reversal_symmetry(lineup: Lineup) -> Bool:
    def turned_over(place: Places) -> Places:
        return lambda x: lineup.m + 1 - place(x)

    lineup.names_the_last = True
    (c,) = lineup.name("c")
    ballots = lineup.ballots()
    turned = map(turned_over, ballots)
    before, after = (
        lineup.count("original", lineup.poll(ballots), [c]),
        lineup.count("reversed", lineup.poll(turned), [c]),
    )
    return and_(lineup.only(before, c), after(c))


def _withdrawal(lineup: Lineup) -> tuple[list[Places], Won, Won]:
    """The ballots, and the winners with and without the candidate `gone`. Its heirs move into its places."""

    def struck(voter: int, place: Places) -> Places:
        lineup.at(f"heir{voter}", place, ite(place(gone) < lineup.m, place(gone) + 1, lineup.m))
        return lambda x: place(x) - ite(place(gone) < place(x), 1, 0)

    _, _, gone = lineup.name("c", "d", "gone")
    ballots = lineup.ballots()
    votes = [(1, struck(voter, place)) for voter, place in enumerate(ballots, 1)]
    rest = Poll(lineup.m - 1, votes, lambda x: not_(lineup.same(x, gone)))
    full = lineup.count("full", lineup.poll(ballots), ["c", "d", gone])
    return ballots, full, lineup.count("withdrawn", rest, ["c", "d"])


def _iia(lineup: Lineup) -> Bool:
    _, before, after = _withdrawal(lineup)
    return and_(not_(before("gone")), _differ(before, after))


def _independence_of_clones(lineup: Lineup) -> Bool:
    """c wins one count only, and d the other. Either c is no clone, or no clone wins the other count."""
    lineup.name("twin")
    ballots, before, after = _withdrawal(lineup)
    size, clone = lineup.number("clones", 2, lineup.m), lineup.subset("is_clone")
    starts = [lineup.number(f"clones_from{voter}", 1, lineup.m) for voter in range(1, lineup.n + 1)]
    adjacent = (
        equal(clone(x), and_(start <= place(x), place(x) < start + size))
        for place, start in zip(ballots, starts, strict=True)
        for x in lineup.names
    )
    changes = (
        and_(one("c"), not_(two("c")), two("d"), implies(clone("c"), lineup.every(partial(_no_clone, clone, two))))
        for one, two in ((before, after), (after, before))
    )
    return and_(*adjacent, clone("gone"), clone("twin"), not_(lineup.same("gone", "twin")), any_of(changes))


def _no_clone(clone: Members[Name], won: Won, name: Name) -> Bool:
    return not_(and_(clone(name), won(name)))


def _two_rules(lineup: Lineup) -> tuple[Won, Won]:
    lineup.name("c", "d")
    poll = lineup.poll(lineup.ballots())
    return _two_counts(lineup, poll, poll, rule=1)


def _refines(lineup: Lineup) -> Bool:
    ours, theirs = _two_rules(lineup)
    return and_(ours("c"), not_(theirs("c")), theirs("d"))


def _keeps_unique_winner(lineup: Lineup) -> Bool:
    ours, theirs = _two_rules(lineup)
    return and_(lineup.only(theirs, "d"), ours("c"), not_(lineup.same("c", "d")))


LINEUP_AXIOMS: dict[str, Callable[[Lineup], Bool]] = {
    "condorcet": _condorcet,
    "majority": _majority,
    "monotonicity": partial(_raising, must_win_alone=False),
    "positive-responsiveness": partial(_raising, must_win_alone=True),
    "strong-monotonicity": _strong_monotonicity,
    "iia": _iia,
    "independence-of-clones": _independence_of_clones,
    "consistency": partial(_union, exactly=False),
    "participation": _participation,
    "resoluteness": _resoluteness,
    "strategy-proofness": _strategy_proofness,
    "reinforcement": partial(_union, exactly=True),
    "pareto": _pareto,
    "condorcet-loser": _condorcet_loser,
    "mutual-majority": _mutual_majority,
    "smith": _smith,
    "schwartz": _schwartz,
    "reversal-symmetry": _reversal_symmetry,
    "homogeneity": _homogeneity,
    "same-winners": lambda lineup: _differ(*_two_rules(lineup)),
    "refines": _refines,
    "keeps-unique-winner": _keeps_unique_winner,
}
