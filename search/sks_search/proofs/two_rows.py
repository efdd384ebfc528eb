"""All numbers of voters, for one number of candidates: two rows, with the stages written out."""

from collections.abc import Sequence

from sks_search.mirror.duel import Duel, advance
from sks_search.mirror.rules import Marks, sum_of_positions
from sks_search.proofs.obligation import Obligation
from sks_search.proofs.row_axiom import Pair, RowAxiom
from sks_search.smt.script import Script
from sks_search.smt.terms import Int
from sks_spec import StageRule


def unrolled(axiom: RowAxiom, rules: Sequence[StageRule], m: int) -> Obligation:
    script = Script()
    script.comment(axiom.story)
    values: dict[str, Int] = {"m": m} | {name: script.declare(name) for name in axiom.tallies + axiom.parameters}
    script.assume(axiom.premises(values))
    history = [dict.fromkeys(axiom.elections, Pair(0, 0))]
    duels = dict.fromkeys(axiom.duels(), Duel())
    for stage in range(1, m + 1):
        script.comment(f"Stage {stage}: the scores of c and d, and their duels so far.")
        history.append({e: Pair(*(script.declare(f"{e}{stage}_{who}") for who in "cd")) for e in axiom.elections})
        script.assume(*axiom.facts(values, stage, history[-2], history[-1]))
        for name, (election, rule) in axiom.duels().items():
            marks = []
            for index, who in enumerate("cd"):
                row = [rows[election][index] for rows in history]
                sum_pos = script.define(f"{name}{stage}_sum_{who}", "Int", sum_of_positions(row, stage))
                marks.append(Marks(row[stage], sum_pos, stage, axiom.sizes(values)[election], m))
            duels[name] = advance(rules[rule], duels[name], *marks).named(script, f"{name}{stage}")
    return Obligation(
        f"two-rows-{m}",
        f"With {m} candidates and any number of voters, no two rows give duels that are a breach.",
        script.query(axiom.breach(duels)),
    )
