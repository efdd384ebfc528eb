"""Changes to a given election that are too many to go through, found with Z3."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from sks_search.mirror.duel import duels_of, is_pairwise
from sks_search.mirror.electorates import Electorate
from sks_search.mirror.pinned import PinnedScene, likeness
from sks_search.smt.terms import Bool, and_, any_of, not_, total
from sks_search.smt.z3_solver import Solver
from sks_search.statements import statement_of
from sks_search.verdicts.question import Question
from sks_spec import Candidate, Election, Ranking, Vote
from sks_spec.axioms import Moves, Witness
from sks_spec.axioms.electorate_changes import ballot_counts, split
from sks_spec.axioms.voters import each_voter, replaced


def is_small(election: Election) -> bool:
    """Whether Z3 is quick to find a group, and the smallest."""
    return len(ballot_counts(election)) * len(election.candidates) <= 150


def false_ballot(question: Question, election: Election, index: int) -> Witness | None:
    """One voter of the vote at `index` casts another ballot."""
    ((before, _),) = each_voter(election, Moves(actor=index))
    vote = before.votes[index]
    solved = _solve(question, election, vote.ranking)
    return solved and (before, replaced(before, index, vote._replace(ranking=solved[1].votes[-1].ranking)))


def joint_abstention(question: Question, election: Election, ranking: Ranking) -> Witness | None:
    """As few as possible of those who cast `ranking` stay away."""
    solved = _solve(question, election, ranking, many=True)
    return solved and _recast(election, {ranking: Counter({None: solved[0].voters - solved[1].voters})})


def parts(question: Question, election: Election) -> Witness | None:
    names = election.candidates
    for c in range(len(names) if election.voters > 1 else 0):  # the encoding's common winner is candidate 0
        if solved := _solve(question, election, names[c:] + names[:c]):
            return split(election, ballot_counts(solved[1]))
    return None


def joint_change(question: Question, election: Election, c: Candidate) -> Witness | None:
    """Any voters change their ballots in favour of the winner c, who then fares worse than the axiom allows."""
    names, only_raise = (c, *(d for d in election.candidates if d != c)), question.name != "strong-monotonicity"
    scene = _scene(question, election, names)
    changed, moved, recast = scene.regrouped(only_raise=only_raise)
    solver = Solver(scene.script.query(and_(_harm(question, scene, changed), total(moved.values()) > 0)))
    if not solver.solve():
        return None
    if is_small(election):
        solver.minimise([total(moved.values())])
    offered: dict[object, Counter[Ranking | None]] = {key: Counter() for key in recast}
    for key, electorate in recast.items():
        for weight, new in electorate.read(solver.value):
            offered[key][tuple(names[d] for d in new)] += weight
    changes = {
        ranking: _take(offered[likeness(ranking, c, only_raise=only_raise)], solver.value(count))
        for ranking, count in moved.items()
    }
    return _recast(election, changes)


def _harm(question: Question, scene: PinnedScene, after: Electorate) -> Bool:
    """Candidate 0 no longer wins, or not alone if it should. In a pairwise order only its own duels say so."""
    form, alone = question.rule.form, question.name == "positive-responsiveness"
    if form and is_pairwise(form) and not question.reading.unique_winners:
        duels = duels_of(scene.script, form, scene.scores("after", after), scene.n, 0).values()
        return any_of(not_(duel.ahead) if alone else duel.behind for duel in duels)
    won = scene.count("after", after)
    return and_(
        not_(scene.field.alone(won, 0) if alone else won(0)),
        not question.reading.unique_winners or scene.field.single(won),
    )


def _scene(question: Question, election: Election, names: Ranking, *, many: bool = False) -> PinnedScene:
    """Under unique winners the encodings let `many` voters act at once. Without that, ties are still left out."""
    return PinnedScene(question.rule.encoding, election, names, replace(question.reading, unique_winners=many))


def _solve(question: Question, election: Election, names: Ranking, *, many: bool = False) -> Witness | None:
    scene = _scene(question, election, names, many=many)
    solver = Solver((statement := statement_of(question)).query(scene))
    if not solver.solve():
        return None
    solver.minimise(scene.unknowns)
    return statement.witness(scene, solver.value)


def _take(ballots: Counter[Ranking | None], voters: int) -> Counter[Ranking | None]:
    """Remove up to so many from `ballots`, and return them."""
    taken: Counter[Ranking | None] = Counter()
    for ballot, count in list(ballots.items()):
        taken[ballot] = min(count, voters - taken.total())
        ballots[ballot] -= taken[ballot]
    return +taken


def _recast(election: Election, changes: Mapping[Ranking, Counter[Ranking | None]]) -> Witness:
    """The election before and after the first voters of each ballot cast others in its place; None stays away."""
    before: list[Vote] = []
    after: list[Vote] = []
    for vote in election.votes:
        cast = _take(changes.get(vote.ranking, Counter()), vote.weight)
        cast[vote.ranking] += vote.weight - cast.total()
        for ranking, weight in (+cast).items():
            before.append(vote._replace(weight=weight))
            after += [Vote(ranking, weight, vote.voter)] if ranking else []
    return election.with_votes(before), election.with_votes(after)
