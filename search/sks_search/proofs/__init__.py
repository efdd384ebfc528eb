"""Proofs for every number of voters, and for every number of candidates. docs/trust.md gives the chain."""
