"""Certificates: SMT-LIB files and a manifest, and their recheck by cvc5."""
