"""Worker processes that can be killed at any moment."""

from sks_search.workers.pool import Deadline, Job, Workers, hired

__all__ = ["Deadline", "Job", "Workers", "hired"]
