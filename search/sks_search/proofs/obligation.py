"""One step of a proof: a query that must be unsatisfiable."""

from dataclasses import dataclass

from sks_search.smt.script import Query


@dataclass(frozen=True)
class Obligation:
    """`shows` says, for a reader, what follows if the query is unsatisfiable."""

    name: str
    shows: str
    query: Query
