"""A module for each command: from a user's words to a result."""
