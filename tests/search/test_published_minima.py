"""Our minimal sizes against pref_voting's tables, and against Brandt, Matthäus and Saile's."""

import json
import re
from itertools import combinations_with_replacement, permutations
from pathlib import Path

import pytest
from pref_voting import axioms as their_axioms
from pref_voting import voting_methods

from sks_search import load_rule
from sks_search.engines.ballots import Ballots
from sks_search.engines.engine import Safe
from sks_search.engines.solving import Solving
from sks_search.pref_voting_bridge import to_profile
from sks_search.rules import classics
from sks_search.sizes import Band
from sks_search.verdicts.question import ask
from sks_spec import Election, with_ballot
from sks_spec.election import letters
from sks_spec.pairwise import beats

DATA = Path(__file__).parents[3] / "shared" / "data" / "published-minima.json"
CELLS = json.loads(DATA.read_text()) if DATA.exists() else []
pytestmark = [pytest.mark.verify, pytest.mark.skipif(not CELLS, reason="the outside data (../shared/data) is absent")]

RULES = {
    "Anti-Plurality": "veto",
    "Beat Path": "schulze",
    "Blacks": "black",
    "Plurality with Runoff PUT": "plurality-runoff",
    "Strict Nanson": "nanson",
}
PREFERENCES = {
    "Single Winner": None,
    "Optimist": "optimist",
    "Pessimist": "pessimist",
    "Weak Dominance": "weak-dominance",
}
AXIOMS = {
    "Condorcet Loser": ("condorcet-loser", None),
    "Condorcet Winner": ("condorcet", None),
    "Pareto Dominance": ("pareto", None),
    "Pareto Dominance(Strong Pareto)": ("pareto", None),  # the same, since ballots are strict
    "Smith": ("smith", None),
    "Homogeneity": ("homogeneity", None),
    "Monotonicity": ("monotonicity", None),
    "Independence of Clones": ("independence-of-clones", None),
    "Reinforcement": ("reinforcement", None),
    **{
        name: (name.lower().replace(" ", "-").removesuffix("-alternatives"), None)
        for name in (
            "Positive Involvement",
            "Negative Involvement",
            "Single-Voter Resolvability",
            "Immunity to Spoilers",
            "Stability for Winners",
            "Independence of Smith-Dominated Alternatives",
            "Independence of Pareto-Dominated Alternatives",
            "Neutral Reversal",
            "Block Invariance",
        )
    },
    **{f"Participation({theirs})": ("participation", ours) for theirs, ours in PREFERENCES.items()},
    **{f"Strategy Proofness({theirs})": ("strategy-proofness", ours) for theirs, ours in PREFERENCES.items()},
}
THEIRS = [cell for cell in CELLS if cell["source"] == "pref_voting" and cell["axiom"] in AXIOMS]


def searched(cell):
    """The most voters that the table's search took for each number of candidates, up to its violation."""
    most = {}
    for part in re.sub(r"^.*\(checked |\)| \(ref", "", cell["sizes"]).split("; "):
        most |= dict.fromkeys(map(int, re.findall(r"(\d+)c", part)), int(re.search(r"(\d+)v", part)[1]))
    if cell["violated"]:
        most[cell["candidates"]] = 40
    return dict(sorted(most.items()))


def require_resolvable(rule, m, voters):
    """A formula would count m! elections, so this goes through all profiles. The rules are neutral, so one ballot is
    fixed."""
    rankings = list(permutations(letters(m)))
    for others in (others for n in range(1, voters) for others in combinations_with_replacement(rankings, n)):
        if len(tied := rule(election := Election.of(rankings[0], *others))) > 1:
            for c in tied:
                assert any(rule(with_ballot(election, one)) == {c} for one in rankings if one[0] == c), election


def least(question, m, voters):
    """A violation with the fewest voters, from 2 on, which the spec has replayed."""
    if question.name == "single-voter-resolvability" and m > 4:
        return require_resolvable(question.rule, m, voters)
    engine, step = (Solving if m < 5 else Ballots)(canonical=False), question.axiom.voter_step
    bands = map(question.trimmed, engine.bands(question, Band(m, 2 * step, voters * step)))
    findings = (engine.decide(question, band) for band in bands if band)
    return next((found for found in findings if not isinstance(found, Safe)), None)


# Where we find a smaller violation. pref_voting's own check confirms all but the clones on our witness. Its check
# of clones misses the sets that hold the first ballot's last candidate.
SMALLER = {
    ("Copeland", "Participation(Single Winner)"): (5, 4),  # the table has none
    ("Minimax", "Participation(Pessimist)"): (4, 5),
    ("Beat Path", "Participation(Pessimist)"): (4, 5),
    ("Minimax", "Strategy Proofness(Single Winner)"): (4, 4),
    ("Beat Path", "Strategy Proofness(Single Winner)"): (4, 4),
    **{(rule, "Participation(Weak Dominance)"): (4, 5) for rule in ("Minimax", "Beat Path")},
    **{(rule, "Strategy Proofness(Weak Dominance)"): (3, 4) for rule in ("Minimax", "Beat Path")},
    **{(rule, "Independence of Clones"): (3, 2) for rule in ("Blacks", "Borda", "Copeland")},
    **{(rule, "Independence of Clones"): (3, 3) for rule in ("Instant Runoff", "Plurality")},
}


def their_check_confirms(rule, axiom, preference, election):
    method = getattr(voting_methods, {"Beat Path": "beat_path", "Minimax": "minimax", "Copeland": "copeland"}[rule])
    checker = their_axioms.participation if axiom == "participation" else their_axioms.strategy_proofness
    return checker.has_violation(to_profile(election), method, set_preference=preference or "single-winner")


@pytest.mark.parametrize("cell", THEIRS, ids=lambda cell: f"{cell['rule']}, {cell['axiom']}")
def test_a_cell_of_pref_votings_tables(cell):
    (axiom, preference), rule = AXIOMS[cell["axiom"]], RULES.get(cell["rule"], cell["rule"].lower().replace(" ", "-"))
    published = (cell["candidates"], cell["voters"]) if cell["violated"] else None
    question = ask(axiom, rule, set_preference=preference)
    findings = (least(question, m, n) for m, n in searched(cell).items() if m >= question.axiom.smallest[0])
    found = next(filter(None, findings), None)
    smaller = SMALLER.get((cell["rule"], cell["axiom"]))
    assert (found and found.size) == (smaller or published)
    if smaller and axiom != "independence-of-clones":
        assert their_check_confirms(cell["rule"], axiom, preference, found.elections[0])


def without_ties(dropped, *, majority=False):
    """An elimination rule under which a tie in any round lets everybody win, so that no witness has one."""

    def rule(election):
        field = election.candidates
        for _ in field[1:]:
            if majority and (
                over := {c for c in election.candidates if 2 * election.weight_at(c, 1) > election.voters}
            ):
                return over
            if len(losers := dropped(election)) > 1:
                return field
            election = election.without(*losers)
        return election.candidates

    return rule


def runoff_without_ties(election):
    first = classics.first_places(election)
    final = {c for c in first if sum(first[d] >= first[c] for d in first) <= 2}
    winners = {c for c in final if any(beats(election, c, d) for d in final)}
    return winners or election.candidates


THEIR_RULES = {
    "instant runoff": without_ties(lambda e: classics.lowest(classics.first_places(e))),
    "coombs": without_ties(
        lambda e: classics.highest({c: e.weight_at(c, len(e.candidates)) for c in e.candidates}), majority=True
    ),
    "plurality with runoff": runoff_without_ties,
    "maximin": "minimax",
}
PARADOXES = {
    "condorcet winner": "condorcet",
    "condorcet loser": "condorcet-loser",
    "absolute loser": "majority-loser",
    "subset choice": "iia",
    "additional support": "monotonicity",
    "no-show": "participation",
    "reinforcement": "reinforcement",
}
FEWER = {("coombs", "subset choice"): 5, ("coombs", "no-show"): 10, ("plurality with runoff", "reinforcement"): 13}
BRANDT = [cell for cell in CELLS if cell["source"] != "pref_voting" and cell["axiom"] in PARADOXES]


@pytest.mark.parametrize("cell", BRANDT, ids=lambda cell: f"{cell['rule']}, {cell['axiom']}, {cell['candidates']}")
def test_a_cell_of_brandt_matthaeus_and_saile(cell):
    question = ask(
        PARADOXES[cell["axiom"]], load_rule(THEIR_RULES.get(cell["rule"], cell["rule"])), unique_winners=True
    )
    m, n = cell["candidates"], cell["voters"]
    assert least(question, m, n + 5).size == (m, FEWER.get((cell["rule"], cell["axiom"]), n))
