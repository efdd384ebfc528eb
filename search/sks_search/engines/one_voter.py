"""Going quickly through the instances of an axiom about one voter.

Whether such an instance is a violation depends only on the voter's ballot, what becomes of it, and the winners before
and after. Few such cases recur in many instances, so the spec is asked about each case once. The changes to a ballot
are the spec's too: its instances for an election with that voter alone.
"""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cache
from itertools import permutations

from sks_search.engines.remembering import Profiles, Winners
from sks_search.statements.statement import AnyWitness, Statement
from sks_spec import Vote
from sks_spec.axioms import Moves
from sks_spec.election import every_list


def violations(
    statement: Statement, profiles: Profiles, voters: int, moves: Moves, *, neutral: bool
) -> Iterator[AnyWitness]:
    """The same ones as among the statement's instances for every election, in the same order."""

    @cache
    def changes(ballot: str) -> list[str]:
        """What may take its place: another ballot, or "" for none."""
        instances = statement.instances(profiles.election([ballot]), moves)
        return ["".join(map(profiles.ballot, after.votes)) for _, after in instances]

    @cache
    def cases(ballot: str, before: Winners) -> list[tuple[str, set[Winners]]]:
        """Each change, with the winners after it that are known to be no violation."""
        return [(new, set()) for new in changes(ballot)]

    every_ballot = [profiles.ballot(Vote(ranking)) for ranking in permutations(profiles.field)]
    known, any_order, m = profiles.table.get, moves.anonymous, len(profiles.field)
    for ballots in every_list(every_ballot, voters, anonymous=any_order, neutral=neutral):
        before, text = profiles.winners(ballots), "".join(ballots)
        for index, ballot in enumerate(ballots):
            if any_order and index and ballot == ballots[index - 1]:
                continue
            at = index * m
            others = text[:at] + text[at + m :]
            for new, harmless in cases(ballot, before):
                if any_order:  # the new ballot goes where it keeps the profile sorted
                    at = (bisect_left(ballots, new) - (new > ballot)) * m
                if known(others[:at] + new + others[at:]) not in harmless:
                    changed = [*ballots[:index], *filter(None, [new]), *ballots[index + 1 :]]
                    if (after := profiles.winners(changed)) in harmless:
                        continue
                    if statement.violates(witness := (profiles.election(ballots), profiles.election(changed))):
                        yield witness
                    else:
                        harmless.add(after)
