"""`sks report` against commit e807d2a: the mean of three runs each, in turns. It needs the git history."""

from statistics import mean

from measuring import ROOT, checkout, report, run

if __name__ == "__main__":
    with checkout("e807d2a") as released:
        rounds = [[run(s, "report", "--out", f"{released}/out") for s in (released, ROOT)] for _ in range(3)]
    (_, before), (table, whole) = (map(mean, zip(*runs, strict=True)) for runs in zip(*rounds, strict=True))
    few, many = (run(ROOT, "check", "participation", "--max-candidates", m)[1] for m in ("6", "32"))
    report(
        (f"the report: {whole:.0f} s, against {before:.0f} s: {before / whole:.1f}x", before >= 2 * whole),
        (f"its table of axioms: after {table:.1f} s, {before / table:.1f}x sooner", before >= 3 * table),
        (f"participation up to 32 candidates: {many:.1f} s, {many / few:.1f}x the time for 6", many <= 3 * few),
    )
