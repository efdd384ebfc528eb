"""The ledger of the paper's claims. Statuses are computed when it runs."""

from sks_search.claims.entry import Entry
from sks_search.claims.ledger import audit

__all__ = ["Entry", "audit"]
