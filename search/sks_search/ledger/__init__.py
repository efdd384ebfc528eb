"""The ledger: an entry for each passage of the paper that asserts something. Statuses are computed when it runs."""

from sks_search.ledger.auditing import audit
from sks_search.ledger.entry import Entry

__all__ = ["Entry", "audit"]
