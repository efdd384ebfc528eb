"""Worker processes that can be killed at any moment."""

from sks_search.workers.pool import NEVER, Deadline, Job, Workers, hired

__all__ = ["NEVER", "Deadline", "Job", "Workers", "hired"]
