"""From a Python function on elections to a formula. docs/compiler.md says what is translated, and why it is exact."""
