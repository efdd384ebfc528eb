"""Whole finals: the search up to (4,5,5), against enumeration, and a witness at a real size."""

from functools import partial
from itertools import islice

from measuring import report, timed

from sks_search import Violated, Workers, check_finals, sample_final
from sks_search.statements import statement_of
from sks_search.verdicts.question import ask_finals
from sks_search.verdicts.results import is_settled
from sks_spec import Skating
from sks_spec.axioms.finals import FINAL_AXIOMS
from sks_spec.final import every_final

SAMPLE = 500

if __name__ == "__main__":
    lines = []
    with Workers(2) as workers:
        for axiom in FINAL_AXIOMS:
            for odd in (False, True):
                seconds, result = timed(partial(check_finals, axiom, max_dances=5, odd_panels=odd, jobs=workers))
                lines.append(
                    (f"{result.question.title} up to (4,5,5): {seconds:.1f} s", seconds < 60 and is_settled(result))
                )
            seconds, result = timed(partial(sample_final, axiom, (6, 7, 5), jobs=workers))
            found = isinstance(result, Violated) or axiom == "pareto"
            lines.append((f"{axiom} at (6,7,5): {result.verdict} after {seconds:.1f} s", seconds < 10 and found))
        scope = partial(check_finals, max_candidates=3, max_voters=3, max_dances=3, odd_panels=True, jobs=workers)
        solved, _ = timed(partial(scope, "monotonicity"))
    question, step = ask_finals("monotonicity", [("sks", Skating())], 3, odd_panels=True), 97
    finals = list(islice(every_final(3, 3, 3), 0, SAMPLE * step, step))
    statement = statement_of(question)
    instances = (witness for final in finals for witness in statement.instances(final, statement.moves))
    listed = timed(lambda: list(map(statement.violates, instances)))[0] * 6**8 / SAMPLE
    ratio = f"{solved:.2f} s, {listed / solved:,.0f}x faster than enumerating (3,3,3)"
    report(*lines, (f"monotonicity with odd panels up to (3,3,3): {ratio}", listed > 100 * solved))
