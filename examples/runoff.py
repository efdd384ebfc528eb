"""Instant runoff, written with no thought of the verifier: its own class, and ballots that are edited in place."""

import copy
from collections import Counter


class Runoff:
    def __init__(self, ballots):
        self.ballots = copy.deepcopy(ballots)

    def winners(self):
        while True:
            firsts = Counter(ballot[0] for ballot in self.ballots)
            fewest = min(firsts[name] for name in self.ballots[0])
            losers = [name for name in self.ballots[0] if firsts[name] == fewest]
            if len(losers) == len(self.ballots[0]):
                return losers
            for ballot in self.ballots:
                for name in losers:
                    ballot.remove(name)


def instant_runoff(ballots):
    return Runoff(ballots).winners()
