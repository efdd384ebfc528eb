"""SMT-LIB text, and the two solvers that read it."""
