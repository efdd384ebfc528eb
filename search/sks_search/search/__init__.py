"""The one search: from a question and its engines to a result."""
