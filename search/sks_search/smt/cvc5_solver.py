"""cvc5, the second opinion. It checks each step of its own proof of every "unsatisfiable".

Without `proof-check` it builds a proof and looks at few of its steps. `check-proofs-complete` refuses a step that
is merely trusted. A proof that fails either check raises no exception: cvc5 aborts the process.
"""

import re

from sks_search.errors import GaveUp

_COMMON = {"incremental": "false"}
_SAT = {"finite-model-find": "true"}
UNSAT_OPTIONS = {
    "produce-proofs": "true",
    "check-proofs": "true",
    "proof-check": "lazy",
    "check-proofs-complete": "true",
    "full-saturate-quant": "true",
}


def satisfiable(source: str, *, expected: bool) -> bool:
    """Run a script with one (check-sat). What is `expected` picks the options, never the answer.

    `ValueError` if cvc5 rejects the script, and `GaveUp` if it answers "unknown".
    """
    import cvc5

    solver = cvc5.Solver(cvc5.TermManager())
    for option, value in (_COMMON | (_SAT if expected else UNSAT_OPTIONS)).items():
        solver.setOption(option, value)
    parser = cvc5.InputParser(solver)
    # cvc5 reports an answer that differs from the stated status as an error; here it is an answer.
    parser.setStringInput(
        cvc5.InputLanguage.SMT_LIB_2_6, re.sub(r"\(set-info :status \w+\)", "", source), "certificate"
    )
    answers = []
    try:
        while not (command := parser.nextCommand()).isNull():
            answers += command.invoke(solver, parser.getSymbolManager()).split()
    except RuntimeError as error:
        raise ValueError(f"cvc5 rejects it: {' '.join(str(error).split())[:200]}") from None
    if answers[:1] == ["unknown"]:
        raise GaveUp(f"cvc5 answers {' '.join(answers)[:200]}")
    if answers not in (["sat"], ["unsat"]):
        raise ValueError(f"cvc5 rejects it: {' '.join(answers)[:200]}")
    return answers == ["sat"]
