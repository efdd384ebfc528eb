"""The steps that lead from ballots and staged rules to rows and duels. Each holds for all sizes."""

from collections.abc import Callable, Mapping

from sks_search.mirror.duel import Duel, advance, explains
from sks_search.mirror.field import AbstractField, Members
from sks_search.mirror.rules import Marks, Standing, Step
from sks_search.proofs.obligation import Obligation
from sks_search.proofs.row_axiom import Pair, RowAxiom, Rows, Values, Voter
from sks_search.smt.script import Script
from sks_search.smt.terms import (
    Bool,
    Int,
    Term,
    all_of,
    and_,
    any_of,
    between,
    equal,
    implies,
    ite,
    not_,
    or_,
)
from sks_spec import StageRule


def order_lemma(name: str, step: Step, form: StageRule, *, among: bool = False) -> Obligation:
    """With `among`, the count may begin with any candidates who include c and d, as that for a later place does."""
    script = Script("UFLIA")
    field = AbstractField(script)
    script.comment("Any stage of any election, and any marks at all.")
    stage, n, m = (script.declare(constant) for constant in ("stage", "n", "m"))
    score, sum_pos = field.declare("score", "Int"), field.declare("sum_pos", "Int")
    c, d = script.declare("c", "Candidate"), script.declare("d", "Candidate")
    script.assume(not_(field.same(c, d)))

    def marks(candidate: Term) -> Marks:
        return Marks(score(candidate), sum_pos(candidate), stage, n, m)

    def invariant(standing: Standing[Term], duel: Duel) -> Bool:
        runs = standing.running
        in_step = implies(and_(runs(c), runs(d)), equal(duel.closed, standing.stopped))
        return and_(field.some(runs), explains(duel, runs(c), runs(d)), in_step)

    script.comment("Before the stage: somebody is running, and the duel of c with d says which of them are.")
    stops = form.on_tie == "stop"
    before: Standing[Term] = Standing(field.declare("running", "Bool"), stops and script.declare("stopped", "Bool"))
    duel = Duel(
        script.declare("ahead", "Bool"),
        script.declare("behind", "Bool"),
        stops and script.declare("closed", "Bool"),
    )
    script.assume(invariant(before, duel))
    script.comment("One stage of the rule, as the mirror encodes it.")
    after = step(field, before, marks, "next")
    kept = invariant(after, advance(form, duel, marks(c), marks(d)))
    at_start = invariant(Standing(lambda _: True, False), Duel())
    if among:
        unplaced = field.declare("unplaced", "Bool")
        at_start = implies(and_(unplaced(c), unplaced(d)), invariant(Standing(unplaced, False), Duel()))
    return Obligation(
        name,
        "The staged rule is a pairwise order: at the start and after every stage somebody is running, two "
        "who are running are level in their duel, and one who is running is ahead of one who is not.",
        script.query(not_(and_(at_start, kept))),
    )


def pair_lemma(axiom: RowAxiom) -> Obligation:
    script = Script("UF")
    field = AbstractField(script)

    def for_all_pairs(fact: Callable[[Term, Term], Bool]) -> None:
        script.assume(field.every(lambda c: field.every(lambda d: or_(field.same(c, d), fact(c, d)))))

    def count(name: str) -> tuple[Members[Term], Callable[[Term, Term], Duel]]:
        script.comment(f"The winners of '{name}' and its duels, as the order lemma describes them.")
        wins = field.declare(f"wins_{name}", "Bool")
        ahead, behind = (field.declare(f"{side}_{name}", "Bool", 2) for side in ("ahead", "behind"))
        script.assume(field.single(wins) if axiom.reading.unique_winners else field.some(wins))
        for_all_pairs(lambda c, d: explains(Duel(ahead(c, d), behind(c, d)), wins(c), wins(d)))
        return wins, lambda c, d: Duel(ahead(c, d), behind(c, d))

    counts = {name: count(name) for name in axiom.duels()}
    script.comment(f"(pair c d) says: {axiom.story} The other obligations show that no such pair is a breach.")
    pair = field.declare("pair", "Bool", 2)
    for_all_pairs(
        lambda c, d: implies(pair(c, d), not_(axiom.breach({name: duel(c, d) for name, (_, duel) in counts.items()})))
    )
    violation = axiom.violation(field, {name: wins for name, (wins, _) in counts.items()}, pair)
    return Obligation("pair", "If no two candidates' duels are a breach, the claim holds.", script.query(violation))


def place_lemma(axiom: RowAxiom, misplaced: Callable[[Mapping[str, Int]], Bool]) -> Obligation:
    script = Script()
    script.comment(
        "The rounds in which c and d are placed. The earlier one counts among some who include both, so the order "
        "lemma says how their duel ends."
    )
    duels, shares = {}, {}
    for name in axiom.duels():
        c, d = script.declare(f"{name}_round_c"), script.declare(f"{name}_round_d")
        duels[name] = Duel(script.declare(f"{name}_ahead", "Bool"), script.declare(f"{name}_behind", "Bool"))
        script.assume(explains(duels[name], c <= d, d <= c))
        shares[name] = ite(d < c, 2, ite(c < d, 0, 1))
    script.assume(not_(axiom.breach(duels)))
    shows = "If the duels of c and d are no breach, the two are placed as the claim requires."
    return Obligation("places", shows, script.query(misplaced(shares)))


def row_lemmas(axiom: RowAxiom) -> list[Obligation]:
    """By induction over the voters, the rows of real elections meet the axiom's facts."""

    def setting() -> tuple[Script, Int, Values, Rows, Rows]:
        script = Script()
        script.comment(f"{axiom.story} Take any stage, and the scores of c and d in it and in the one before.")
        values = {name: script.declare(name) for name in ("m", *axiom.parameters, *axiom.tallies)}
        stage = script.declare("stage")
        script.assume(between(1, stage, values["m"]), axiom.ranges(values))
        previous, rows = (
            {e: Pair(script.declare(f"{e}_{when}_c"), script.declare(f"{e}_{when}_d")) for e in axiom.elections}
            for when in ("previous", "score")
        )
        return script, stage, values, previous, rows

    def facts_with(voter: Voter, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        tallies = {**values, **{tally: values[tally] + 1 for tally in voter.tallies}}
        return all_of(axiom.facts(tallies, stage, _add(voter, previous, stage - 1), _add(voter, rows, stage)))

    script, stage, values, previous, rows = setting()
    script.comment("Nobody has voted yet.")
    script.assume(*(equal(values[tally], 0) for tally in axiom.tallies))
    script.assume(*(equal(score, 0) for pair in (*previous.values(), *rows.values()) for score in pair))
    base = script.query(not_(facts_with(axiom.actor(script, values), values, stage, previous, rows)))

    script, stage, values, previous, rows = setting()
    script.comment("The facts hold so far.")
    script.assume(*axiom.facts(values, stage, previous, rows))
    script.comment("One more voter.")
    kinds = axiom.voters(script, values)
    broken = any_of(and_(allowed, not_(facts_with(voter, values, stage, previous, rows))) for allowed, voter in kinds)
    return [
        Obligation("rows-base", "The facts about rows hold with no voter but the one singled out, if any.", base),
        Obligation("rows-step", "The facts about rows survive one more ballot.", script.query(broken)),
    ]


def _add(voter: Voter, rows: Rows, stage: Int) -> Rows:
    """The definition of score: a ballot counts for those whom it ranks in its top `stage`."""
    added = dict(rows)
    for election, places in voter.places.items():
        gains = (ite(place <= stage, voter.weights.get(election, 1), 0) for place in places)
        added[election] = Pair(*(score + gain for score, gain in zip(rows[election], gains, strict=True)))
    return added


def sum_lemma() -> Obligation:
    script = Script("QF_NIA")
    script.comment("One candidate: 'arrivals' voters put it in place 'stage'. The identity holds a stage earlier.")
    stage, score, earlier, sum_pos, arrivals = map(script.declare, ("stage", "score", "earlier", "sum_pos", "arrivals"))
    script.assume(equal(sum_pos, (stage - 1) * score - earlier))
    return Obligation(
        "sum-of-positions",
        "sum_pos(j) = j * score(j) - (score(1) + ... + score(j - 1)), by induction on j; at j = 0 all is 0.",
        script.query(not_(equal(sum_pos + stage * arrivals, stage * (score + arrivals) - (earlier + score)))),
    )
