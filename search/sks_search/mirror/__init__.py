"""The rules and axioms as formulas. Nothing here asks the spec who wins."""
