"""The axioms that two rows can decide."""

from collections.abc import Mapping

from sks_search.mirror.duel import Duel
from sks_search.mirror.field import AbstractField, Members
from sks_search.proofs.row_axiom import Pair, PlaceAxiom, Relation, RowAxiom, Rows, Values, Voter, any_places
from sks_search.smt.script import Script
from sks_search.smt.terms import Bool, Int, Term, all_of, and_, between, equal, implies, ite, not_, or_

Duels = Mapping[str, Duel]
Won = Mapping[str, Members[Term]]


def _with_every_rival(field: AbstractField, pair: Relation, c: Term) -> Bool:
    return field.every(lambda d: or_(field.same(c, d), pair(c, d)))


def _every_pair(field: AbstractField, pair: Relation) -> Bool:
    return field.every(lambda c: _with_every_rival(field, pair, c))


class Majority(RowAxiom):
    story = "More than half of the n voters put c first."
    tallies = ("n", "backers")

    def link(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        return implies(equal(stage, 1), rows["election"].c >= values["backers"])

    def hypothesis(self, values: Values) -> Bool:
        return 2 * values["backers"] > values["n"]

    def voters(self, script: Script, values: Values) -> list[tuple[Bool, Voter]]:
        places = any_places(script, values)
        ballot = {"election": places}
        return [(self.backs(values, places), Voter(ballot, self.tallies)), (True, Voter(ballot))]

    def backs(self, values: Values, places: Pair) -> Bool:
        return equal(places.c, 1)

    def breach(self, duels: Duels) -> Bool:
        return not_(duels["election"].ahead)

    def violation(self, field: AbstractField, won: Won, pair: Relation) -> Bool:
        return field.some(lambda c: and_(_with_every_rival(field, pair, c), not_(field.alone(won["election"], c))))


def _wins_though_paired(field: AbstractField, won: Won, pair: Relation) -> Bool:
    return field.some(
        lambda d: and_(won["election"](d), field.some(lambda c: and_(not_(field.same(c, d)), pair(c, d))))
    )


class MutualMajority(Majority):
    story = "More than half of the n voters put a set of k candidates on top; c is in it and d is not."
    parameters = ("k",)

    def ranges(self, values: Values) -> Bool:
        return between(1, values["k"], values["m"] - 1)

    def backs(self, values: Values, places: Pair) -> Bool:
        return and_(places.c <= values["k"], places.d > values["k"])

    def link(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        c, d = rows["election"]
        return and_(
            implies(stage >= values["k"], c >= values["backers"]),
            implies(stage <= values["k"], d <= values["n"] - values["backers"]),
        )

    def violation(self, field: AbstractField, won: Won, pair: Relation) -> Bool:
        return _wins_though_paired(field, won, pair)


class Pareto(RowAxiom):
    story = "All n voters rank c above d."

    def voters(self, script: Script, values: Values) -> list[tuple[Bool, Voter]]:
        places = any_places(script, values)
        return [(places.c < places.d, Voter({"election": places}))]

    def link(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        return rows["election"].d <= previous["election"].c

    def breach(self, duels: Duels) -> Bool:
        return not_(duels["election"].ahead)

    def violation(self, field: AbstractField, won: Won, pair: Relation) -> Bool:
        return _wins_though_paired(field, won, pair)


class ParetoInEachDance(Pareto, PlaceAxiom):
    def misplaced(self, shares: Mapping[str, Int]) -> Bool:
        return shares["election"] > 0


def _raising(script: Script, values: Values, new_place: Int) -> tuple[Pair, Voter]:
    """A voter who moves c to `new_place`. That pushes d down one place if c passes it."""
    old = any_places(script, values)
    script.assume(between(1, new_place, old.c))
    new = Pair(new_place, old.d + ite(between(new_place, old.d, old.c), 1, 0))
    return old, Voter({"before": old, "after": new})


class Monotonicity(RowAxiom):
    story = "Any of the n voters raise c by any number of places, and leave all else in the same order."
    elections = ("before", "after")

    def voters(self, script: Script, values: Values) -> list[tuple[Bool, Voter]]:
        return [(True, _raising(script, values, script.declare("new_place_c"))[1])]

    def link(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        return and_(rows["after"].c >= rows["before"].c, rows["after"].d <= rows["before"].d)

    def breach(self, duels: Duels) -> Bool:
        return and_(not_(duels["before"].behind), duels["after"].behind)

    def violation(self, field: AbstractField, won: Won, pair: Relation) -> Bool:
        return field.some(
            lambda c: and_(_with_every_rival(field, pair, c), won["before"](c), self.fails(field, won, c))
        )

    def fails(self, field: AbstractField, won: Won, c: Term) -> Bool:
        return not_(won["after"](c))


class PlaceMonotonicity(Monotonicity, PlaceAxiom):
    def breach(self, duels: Duels) -> Bool:
        return or_(super().breach(duels), and_(duels["before"].ahead, not_(duels["after"].ahead)))

    def misplaced(self, shares: Mapping[str, Int]) -> Bool:
        return shares["after"] > shares["before"]


class PositiveResponsiveness(Monotonicity):
    story = f"{Monotonicity.story} At least one of them does move c up, to place p."
    parameters = ("p",)

    def ranges(self, values: Values) -> Bool:
        return between(1, values["p"], values["m"] - 1)

    def actor(self, script: Script, values: Values) -> Voter:
        old, voter = _raising(script, values, values["p"])
        script.assume(values["p"] < old.c)
        return voter

    def link(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        gains = implies(equal(stage, values["p"]), rows["after"].c > rows["before"].c)
        return and_(super().link(values, stage, previous, rows), gains)

    def breach(self, duels: Duels) -> Bool:
        if self.reading.unique_winners:
            return super().breach(duels)
        return and_(not_(duels["before"].behind), not_(duels["after"].ahead))

    def fails(self, field: AbstractField, won: Won, c: Term) -> Bool:
        return not_(field.alone(won["after"], c))


class Participation(RowAxiom):
    story = "k voters who put c in place p, above d in place q, join n others."
    elections = ("without", "with")
    parameters = ("k", "p", "q")

    def sizes(self, values: Values) -> Values:
        return {"without": values["n"], "with": values["n"] + values["k"]}

    def ranges(self, values: Values) -> Bool:
        joining = values["k"] >= 1 if self.reading.unique_winners else equal(values["k"], 1)
        return and_(joining, between(1, values["p"], values["q"] - 1), values["q"] <= values["m"])

    def actor(self, script: Script, values: Values) -> Voter:
        return Voter({"with": Pair(values["p"], values["q"])}, (), {"with": values["k"]})

    def link(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        return all_of(
            equal(more, fewer + ite(stage >= values[place], values["k"], 0))
            for more, fewer, place in zip(rows["with"], rows["without"], "pq", strict=True)
        )

    def breach(self, duels: Duels) -> Bool:
        old, new, preference = duels["without"], duels["with"], self.reading.set_preference
        if preference == "weak-dominance":
            return and_(not_(old.behind), not_(new.ahead), or_(old.ahead, new.behind))
        return and_(
            not_(old.behind) if preference == "optimist" else old.ahead,
            not_(new.ahead) if preference == "pessimist" else new.behind,
        )

    def violation(self, field: AbstractField, won: Won, pair: Relation) -> Bool:
        def prefers(c: Term, d: Term) -> Bool:
            return and_(not_(field.same(c, d)), pair(c, d))

        old, new = won["without"], won["with"]
        if self.reading.set_preference == "weak-dominance":  # so the two outcomes share one winner at most
            return field.some(
                lambda c: field.some(lambda d: and_(old(c), new(d), prefers(c, d), not_(and_(new(c), old(d)))))
            )
        if self.reading.set_preference == "pessimist":
            return field.some(lambda d: and_(new(d), field.every(lambda c: implies(old(c), prefers(c, d)))))
        better = field.some(lambda c: and_(old(c), field.every(lambda d: implies(new(d), prefers(c, d)))))
        return better if self.reading.set_preference else and_(better, field.single(old), field.single(new))


class Consistency(RowAxiom):
    story = "n1 voters form one election and n2 voters another; the whole has them all."
    elections = ("one", "two", "whole")
    tallies = ("n1", "n2")

    def sizes(self, values: Values) -> Values:
        return {"one": values["n1"], "two": values["n2"], "whole": values["n1"] + values["n2"]}

    def voters(self, script: Script, values: Values) -> list[tuple[Bool, Voter]]:
        places = any_places(script, values)
        return [(True, Voter({part: places, "whole": places}, (n,))) for part, n in (("one", "n1"), ("two", "n2"))]

    def link(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        return all_of(equal(x + y, z) for x, y, z in zip(rows["one"], rows["two"], rows["whole"], strict=True))

    def breach(self, duels: Duels) -> Bool:
        return and_(not_(duels["one"].behind), not_(duels["two"].behind), duels["whole"].behind)

    def violation(self, field: AbstractField, won: Won, pair: Relation) -> Bool:
        lost = field.some(lambda c: and_(won["one"](c), won["two"](c), not_(won["whole"](c))))
        return and_(_every_pair(field, pair), lost)


class Reinforcement(Consistency):
    def breach(self, duels: Duels) -> Bool:
        one, two, whole = duels["one"], duels["two"], duels["whole"]
        caught_up = and_(or_(one.ahead, two.ahead), not_(whole.ahead))
        return and_(not_(one.behind), not_(two.behind), or_(whole.behind, caught_up))

    def violation(self, field: AbstractField, won: Won, pair: Relation) -> Bool:
        def common(c: Term) -> Bool:
            return and_(won["one"](c), won["two"](c))

        return and_(_every_pair(field, pair), field.some(common), field.differ(common, won["whole"]))


class _Agreement(RowAxiom):
    """Two counts, `one` and `two`, that should have the same winners."""

    def breach(self, duels: Duels) -> Bool:
        return not_(equal(duels["one"].behind, duels["two"].behind))

    def violation(self, field: AbstractField, won: Won, pair: Relation) -> Bool:
        return and_(_every_pair(field, pair), self.fails(field, won["one"], won["two"]))

    def fails(self, field: AbstractField, one: Members[Term], two: Members[Term]) -> Bool:
        return field.differ(one, two)


class Homogeneity(_Agreement):
    story = "n voters cast any ballots, which count once in one election and twice in the other."
    elections = ("one", "two")

    def sizes(self, values: Values) -> Values:
        return {"one": values["n"], "two": 2 * values["n"]}

    def voters(self, script: Script, values: Values) -> list[tuple[Bool, Voter]]:
        return [(True, Voter(dict.fromkeys(self.elections, any_places(script, values)), weights={"two": 2}))]

    def link(self, values: Values, stage: Int, previous: Rows, rows: Rows) -> Bool:
        return all_of(equal(2 * once, twice) for once, twice in zip(rows["one"], rows["two"], strict=True))


class SameWinners(_Agreement):
    story = "n voters cast any ballots. Count 'one' is by the rule, and count 'two' by the other rule."

    def duels(self) -> Mapping[str, tuple[str, int]]:
        return {"one": ("election", 0), "two": ("election", 1)}


class Refines(SameWinners):
    def breach(self, duels: Duels) -> Bool:
        return and_(not_(duels["one"].behind), duels["two"].behind)

    def fails(self, field: AbstractField, one: Members[Term], two: Members[Term]) -> Bool:
        return field.some(lambda c: and_(one(c), not_(two(c))))


class KeepsUniqueWinner(SameWinners):
    def breach(self, duels: Duels) -> Bool:
        return and_(duels["two"].ahead, not_(duels["one"].ahead))

    def fails(self, field: AbstractField, one: Members[Term], two: Members[Term]) -> Bool:
        return and_(field.single(two), field.differ(one, two))


ROW_AXIOMS: dict[str, type[RowAxiom]] = {
    "majority": Majority,
    "mutual-majority": MutualMajority,
    "pareto": Pareto,
    "monotonicity": Monotonicity,
    "positive-responsiveness": PositiveResponsiveness,
    "participation": Participation,
    "consistency": Consistency,
    "reinforcement": Reinforcement,
    "homogeneity": Homogeneity,
    "same-winners": SameWinners,
    "refines": Refines,
    "keeps-unique-winner": KeepsUniqueWinner,
    "place-monotonicity": PlaceMonotonicity,
}
FINAL_ROW_AXIOMS: dict[str, type[RowAxiom]] = {"pareto": ParetoInEachDance}
