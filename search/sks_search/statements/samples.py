"""The elections on which a formula is compared with its function."""

import time
from collections.abc import Iterable, Iterator
from itertools import combinations_with_replacement, islice, permutations
from math import comb, factorial
from random import Random
from typing import TypeVar

from sks_search.sizes import Bound, at_most, capped
from sks_search.subjects.dance import tying_ballots
from sks_search.workers.beacon import step
from sks_spec import Election, Ranking, Vote

SAMPLES, FEWER_SAMPLES = 100, 30  # for each field of up to four candidates, and for each larger one
MOST_PROFILES = 3100  # for each field: up to (3,8) and (4,3), and one voter with 5 or 6 candidates
SECONDS = 1.0  # likewise, if the function is too slow for those
_MOST_VOTERS = 24

T = TypeVar("T")


def samples(field: Ranking, voters: Bound, *, odd_panels: bool = False) -> Iterator[Election]:
    """Random elections, most of them with ties."""
    chance = Random(f"{len(field)} {voters}")
    for number in range(SAMPLES if len(field) <= 4 else FEWER_SAMPLES):
        size = chance.randint(1, capped(chance.choice((4, 8, 24)), voters))
        weight = chance.randint(2, 40) if number % 10 == 0 and at_most(40 * size, voters) else 1
        if odd_panels:
            size, weight = (size - 1) | 1, (weight - 1) | 1
        yield Election(field, tuple(Vote(ballot, weight) for ballot in tying_ballots(field, size, chance)))


def small_profiles(field: Ranking, voters: Bound, *, odd_panels: bool = False) -> Iterator[Election]:
    """Every multiset of ballots, by rising size and with its voters shuffled, for as many sizes as have few enough."""
    chance, total = Random(0), 0
    for size in range(1, capped(_MOST_VOTERS, voters) + 1, 2 if odd_panels else 1):
        if (total := total + comb(factorial(len(field)) + size - 1, size)) > MOST_PROFILES:
            return
        for votes in combinations_with_replacement([Vote(ranking) for ranking in permutations(field)], size):
            yield Election(field, tuple(chance.sample(votes, size)))


def in_time(items: Iterable[T], size: int, share: float = 1) -> Iterator[list[T]]:
    """Batches that grow up to that size, for that share of `SECONDS`, which counts for no compilation's limit."""
    end, remaining, count = time.monotonic() + share * SECONDS, iter(items), min(size, 32)
    with step("the comparison of formula and function on small profiles"):
        while time.monotonic() < end and (batch := list(islice(remaining, count))):
            yield batch
            count = min(size, count + count // 2)
