"""Verdicts on built-in rules, against commit e807d2a, turn by turn on the same cores. It needs the git history."""

from measuring import ROOT, checkout, report, run

COMMANDS = (
    "check participation",
    "check condorcet-loser",
    "prove strategy-proofness --rule bucklin",
    "diff sks keep-score-ties",
    "check monotonicity --rule instant-runoff --max-candidates 4",
    "prove participation --rule minimax --candidates 4",
    "check monotonicity --rule copeland --max-candidates 5",
    "check positive-involvement",
    "check monotonicity --max-dances 3 --odd-panels",
    "diff standard look-further",
)
TURNS = 3
DOES_MORE = {"prove participation --rule minimax --candidates 4": 3.0}
"""It also tries four other readings of ties, and the run on proxy integers."""

if __name__ == "__main__":
    lines = []
    with checkout("e807d2a") as released:
        for command in COMMANDS:
            turns = [[run(source, *command.split())[1] for source in (released, ROOT)] for _ in range(TURNS)]
            before, now = map(min, zip(*turns, strict=True))
            lines.append(
                (
                    f"{command}: {now:.1f} s, {now / before:.2f} times as long",
                    now <= DOES_MORE.get(command, 1.1) * before,
                )
            )
    report(*lines)
