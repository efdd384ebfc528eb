"""cvc5, the second opinion. It checks its own proof of every "unsatisfiable"."""

import re

from sks_search.errors import GaveUp

_COMMON = {"incremental": "false"}
_UNSAT = {"produce-proofs": "true", "check-proofs": "true", "full-saturate-quant": "true"}
_SAT = {"finite-model-find": "true"}


def satisfiable(source: str, *, expected: bool) -> bool:
    """Run a script with one (check-sat). What is `expected` picks the options, never the answer."""
    import cvc5

    solver = cvc5.Solver(cvc5.TermManager())
    for option, value in (_COMMON | (_SAT if expected else _UNSAT)).items():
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
        raise GaveUp(f"cvc5 says: {error}") from None
    if answers not in (["sat"], ["unsat"]):
        raise GaveUp(f"cvc5 answers: {' '.join(answers)[:200]}")
    return answers == ["sat"]
