"""Prints a line of JSON for each cell at the default scope. It uses only what commit e807d2a offers too."""

import json
import resource
import sys
import time

from sks_search import check
from sks_search.rules import FUNCTIONS

AXIOMS = ("participation", "monotonicity", "consistency", "condorcet")
SECONDS = 20

if __name__ == "__main__":
    (candidates,) = sys.argv[1:]
    for cell, rule, axiom in ((f"{rule.name} {axiom}", rule.name, axiom) for rule in FUNCTIONS for axiom in AXIOMS):
        start = time.perf_counter()
        result = check(axiom, rule, max_candidates=int(candidates), timeout=SECONDS)
        keys = {
            "cell": cell,
            "seconds": time.perf_counter() - start,
            "settled": not getattr(result, "open_sizes", ()),
            "frontier": [list(found.size) for found in getattr(result, "frontier", ())],
            "megabytes": resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024,
        }
        print(json.dumps(keys), flush=True)
