"""Decides the cells that standard input names, and prints a line of JSON for each.

It uses only what commit e807d2a offers too.
"""

import json
import resource
import sys
import time

from sks_search import check

SECONDS = 20

if __name__ == "__main__":
    for rule, axiom, candidates in map(str.split, sys.stdin):
        start = time.perf_counter()
        result = check(axiom, rule, max_candidates=int(candidates), timeout=SECONDS)
        keys = {
            "seconds": time.perf_counter() - start,
            "settled": not getattr(result, "open_sizes", ()),
            "frontier": [list(found.size) for found in getattr(result, "frontier", ())],
            "megabytes": resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024,
        }
        print(json.dumps(keys), flush=True)
