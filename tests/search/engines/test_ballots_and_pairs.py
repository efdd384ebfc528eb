"""The two further solvers, against enumeration and against rules that are broken on purpose."""

from dataclasses import replace
from types import SimpleNamespace
from typing import get_args

import ordinary
import pytest
import styles

from sks_search import Holds, check, examine, prove
from sks_search.engines.ballots import Ballots
from sks_search.engines.effort import Effort, Pace
from sks_search.engines.engine import OutOfReach, Safe, Task
from sks_search.engines.enumeration import Enumeration
from sks_search.engines.pairs import Pairs
from sks_search.engines.solving import Solving
from sks_search.errors import GaveUp, InternalError, Refused
from sks_search.mirror import electorates
from sks_search.rules import classics
from sks_search.search.staffing import staffed
from sks_search.search.translation import after
from sks_search.sizes import Band, Scope
from sks_search.smt import circuit
from sks_search.statements import panel_vetting
from sks_search.verdicts.question import ask
from sks_search.workers import Deadline, Job
from sks_spec import Candidate, Election, InputError, Ranking, Vote, assume, joined, plurality, support, with_ballot
from sks_spec.axioms import AXIOMS, ENCODED, STATED, ExistenceAxiom, SetPreference

AXIOMS_WITH_WITNESSES = [a for a in ENCODED if not isinstance(AXIOMS[a], ExistenceAxiom) and "place" not in a]
READINGS = [
    *((axiom, {"unique_winners": True}) for axiom in AXIOMS_WITH_WITNESSES if axiom != "resoluteness"),
    *((a, {"set_preference": p}) for a in ("participation", "strategy-proofness") for p in get_args(SetPreference)),
]


def by_ballots(question, size):
    while True:
        try:
            return Ballots().decide(question, size)
        except Refused as refusal:
            if refusal.remedy is None:
                raise
            question = after(question, refusal)


def require_agreement(question, *sizes):
    for size in filter(None, (question.trimmed(Band(m, n, n)) for m, n in sizes)):
        assert type(by_ballots(question, size)) is type(Enumeration().decide(question, size)), size


def middle_judge(election):
    """Only the second of three voters can do harm."""
    if election.voters == 3 and election.ballots[1][0] != election.ballots[0][0] == election.ballots[2][0]:
        return [election.ballots[1][-1]]
    return plurality(election).winners


@pytest.mark.parametrize("axiom", AXIOMS_WITH_WITNESSES)
def test_a_rule_that_goes_by_order_and_by_name_gets_right_answers(axiom):
    require_agreement(ask(axiom, ordinary.second_judge_favours_b), (2, 3), (3, 2))


@pytest.mark.verify
@pytest.mark.parametrize(
    "rule",
    [*ordinary.BY_ORDER, middle_judge, ordinary.runoff_by_slices, "coombs"],
    ids=lambda x: getattr(x, "__name__", x),
)
@pytest.mark.parametrize(("axiom", "reading"), [*((a, {}) for a in AXIOMS_WITH_WITNESSES), *READINGS], ids=str)
def test_ballots_and_enumeration_agree_at_each_size(axiom, reading, rule):
    require_agreement(ask(axiom, rule, **reading), (2, 1), (2, 2), (2, 4), (3, 1), (3, 2), (3, 3))


@pytest.mark.parametrize("axiom", ["strategy-proofness", "participation"])
def test_every_seat_gets_to_act(axiom):
    question = ask(axiom, middle_judge)
    require_agreement(question, (3, 3))
    with pytest.raises(Refused, match="not anonymous"):
        Ballots().decide(question, Band(3, 3, 3))


def first_voter_counts(rule, first: Election, c: Candidate, second: Election, voter: Vote):
    assume(c == first.ballots[0][0] == voter.ranking[0] and c in rule(second))
    return c in rule(with_ballot(joined(first, second), voter.ranking))


def last_voter_wins(rule, election: Election, ballot: Ranking):
    return election.voters < 3 or election.ballots[-1] != ballot or ballot[0] in rule(election)


@pytest.mark.parametrize(
    "claim",
    [first_voter_counts, last_voter_wins, *(pytest.param(name, marks=pytest.mark.verify) for name in STATED)],
    ids=lambda claim: getattr(claim, "__name__", claim),
)
def test_ballots_and_enumeration_agree_on_a_claim(claim):
    require_agreement(ask(claim, ordinary.chair_breaks_ties), (2, 2), (2, 4), (3, 3))


@pytest.mark.verify
@pytest.mark.parametrize("rule", ["sks", "instant-runoff", "minimax"])
@pytest.mark.parametrize("axiom", AXIOMS_WITH_WITNESSES[::2])
def test_ballots_and_counts_agree_beyond_enumeration(axiom, rule):
    question = ask(axiom, rule)
    for size in filter(None, map(question.trimmed, (Band(4, 5, 5), Band(5, 3, 3)))):
        if question.compiled or axiom not in ("anonymity", "neutrality"):
            assert type(by_ballots(question, size)) is type(Solving().decide(question, size))


def test_a_bounded_verdict_says_that_the_order_matters(workers):
    result = check(
        "monotonicity", ordinary.chair_breaks_ties, max_candidates=3, max_voters=4, engine="z3", jobs=workers
    )
    assert (type(result), result.proof.method, result.notes) == (Holds, "search", ())
    assert "depends on the order of the voters" in result.proof.assumptions[0]
    found = examine(ordinary.chair_breaks_ties, jobs=workers)
    assert (found.way, found.scope, found.anonymous, found.neutral) == ("compiled", Scope(4, 4), False, True)


def test_examining_says_when_time_ran_out_for_panels(workers, monkeypatch):
    def hurried(effort, step, *arguments, run=Effort.run):
        if "panels with 3" in step:
            raise GaveUp(f"time ran out in {step}")
        return run(effort, step, *arguments)

    monkeypatch.setattr(Effort, "run", hurried)
    found = examine(ordinary.chair_breaks_ties, jobs=workers)
    assert (found.scope, found.reason.startswith("time ran out")) == (Scope(2, 4), True)


def test_z3_finds_the_same_witness_where_the_clauses_would_be_too_many(monkeypatch):
    question, size = ask("condorcet", "sks"), Band(3, 5, 5)
    by_clauses = Solving().witness(question, size)
    monkeypatch.setattr(circuit, "MAX_CLAUSES", 0)
    assert Solving().witness(question, size) == by_clauses is not None


def test_ballots_that_have_had_to_step_in_keep_the_first_go_but_not_the_last_word():
    engine = Ballots()
    past = {Task(engine, Band(4, 1, 1), cost=1): Safe()}
    assert engine.turn(Band(4, 2, 2), {}) == engine.precedence(Band(4, 2, 2), past) == 0
    assert [engine.turn(Band(m, n, n), past) for m, n in ((4, 2), (3, 2), (4, 10))] == [-1, 0, 0]
    assert engine.turn(Band(4, 3, 3), past | {Task(Solving(), Band(4, 2, 2)): Safe()}) == 0


@pytest.mark.parametrize("counts_got_on", [False, True])
def test_slow_ballots_give_up_a_worker_to_counts_that_have_got_on(counts_got_on):
    cancelled = []
    workers = SimpleNamespace(free=0, cancel=cancelled.append)
    survey = staffed(ask("pareto", middle_judge), Scope(4, 9), Effort(workers))
    counts, _, ballots = survey.solvers
    first, second = (Task(ballots, Band(4, n, n), cost=n) for n in (3, 4))
    survey._solving.plan = [first, Task(counts, Band(4, 3, 3), cost=3), second]
    survey._solving.running = jobs = {first: Job(Deadline()), second: (later := Job(Deadline()))}
    survey.chart.findings = {Task(counts, Band(3 + counts_got_on, 1, 1)): Safe()}
    survey._make_room()
    assert (cancelled, list(jobs)) == (([later], [first]) if counts_got_on else ([], [first, second]))


def test_a_proof_for_panels_never_claims_any_number_of_voters(workers):
    def late(election):
        return [election.ballots[0][-1]] if election.voters > 15 else plurality(election).winners

    result = prove("majority", late, candidates=2, jobs=workers)
    assert (result.verdict, result.open_sizes) == ("unknown", (Band(2, 16, "all"),))
    assert "it holds for up to 2 candidates and up to 15 voters" in result.reason
    assert "not compiled for any number of voters at once" in result.reason


def test_a_function_that_fails_in_a_panel_is_reported_with_that_election():
    def fragile(election):
        return [election.ballots[0][election.ballots[-1].index("a") + 1]]

    with pytest.raises(InputError, match="it raised IndexError"):
        by_ballots(ask("pareto", fragile), Band(3, 2, 2))


def test_it_matters_who_has_withdrawn():
    def misses_a(election):
        return election.candidates if "a" in election.candidates else plurality(election).winners

    require_agreement(ask("independence-of-clones", misses_a), (3, 1), (3, 2))


def test_an_obstacle_after_any_withdrawal_is_seen():
    def dictator(election):
        winners = [top := election.ballots[0][0]]
        if "a" not in election.candidates and top == election.candidates[0]:
            winners = eval("[election.candidates[1]]")
        return winners

    with pytest.raises(Refused, match="eval is not translated"):
        by_ballots(ask("iia", dictator), Band(3, 2, 2))


def test_the_formula_is_compared_with_the_function_after_each_withdrawal(monkeypatch):
    def most_firsts(election):
        return plurality(election).winners

    compared = []
    monkeypatch.setattr(panel_vetting, "_compare", lambda rule, field, n: compared.append("".join(field)))
    by_ballots(ask("iia", most_firsts), Band(3, 2, 2))
    assert sorted(compared) == ["ab", "abc", "ac", "bc"]


def test_a_users_field_is_vetted_by_one_job_at_a_time(workers):
    survey = staffed(ask("pareto", middle_judge), Scope(4, 9), Effort(workers))
    first, second, elsewhere = (Task(survey.solvers[0], Band(m, n, n)) for m, n in ((4, 1), (4, 2), (3, 2)))
    survey._solving.running[first] = job = Job(Deadline())
    unwanted, survey._solving.plan = survey._grace(first, job), [second]
    assert survey._grace(first, job) > 10 * unwanted
    assert (survey._may_start(second), survey._may_start(elsewhere)) == (False, True)
    survey.chart.findings[first] = Safe()
    assert survey._may_start(second)


def test_free_pairs_get_a_share_of_a_long_time_out_only_where_ballots_do_not_reach(workers):
    effort = Effort(workers, Deadline.after(4000), pace=Pace(has_timeout=True))
    tries = (staffed(ask("pareto", "minimax"), Scope(6, voters), effort).solvers[1] for voters in (15, "all"))
    assert [round(pairs.patience(), -1) for pairs in tries] == [20, 1000]


@pytest.mark.slow
def test_a_proof_keeps_a_witness_with_more_voters_than_its_panels_have(workers):
    def late(election):
        tied = plurality(election).winners
        if len(election.candidates) == 2:
            return election.candidates if election.voters == 17 else tied
        return [next(c for c in election.ballots[0] if c in tied)]

    result = prove("majority", late, candidates=3, jobs=workers, timeout=300)
    assert [found.size for found in result.frontier] == [(2, 17)]


def rarely_wrong(election):
    rare = len(election.candidates) == 5 and any(
        support(election, c, d) == 7 for c in election.candidates for d in election.candidates
    )
    return election.candidates if rare else classics.minimax(election)


def rarely_raises(election):
    assert len(election.candidates) < 5 or support(election, "a", "b") != 7
    return classics.minimax(election)


def rarely_favours_e(election):
    return ["e"] if "e" in election.candidates and election.voters == 7 else classics.minimax(election)


def test_free_pairs_prove_a_true_axiom_for_any_number_of_voters():
    assert Pairs(60).decide(ask("condorcet", "minimax"), Band(5, 1, "all")) == Safe()


@pytest.mark.parametrize("rule", [rarely_wrong, rarely_raises, rarely_favours_e, "instant-runoff", styles.draws_lots])
def test_free_pairs_prove_nothing_of_a_broken_rule(rule):
    assert type(Pairs(60).decide(ask("condorcet", rule), Band(5, 1, "all"))) is OutOfReach


def test_free_pairs_have_their_twin(monkeypatch):
    monkeypatch.setattr(electorates, "between", lambda *_: False)
    with pytest.raises(InternalError, match="premises contradict"):
        Pairs(60).decide(ask("condorcet", "minimax"), Band(5, 1, 9))


@pytest.mark.verify
@pytest.mark.parametrize("rule", ["copeland", "minimax", "black", "plurality-runoff"])
@pytest.mark.parametrize("axiom", [*AXIOMS_WITH_WITNESSES, "positive-involvement", "neutral-reversal"])
def test_what_free_pairs_prove_has_no_witness(axiom, rule):
    question = ask(axiom, rule)
    band = question.trimmed(Band(4, 1, 12))
    if Pairs(60).decide(question, band) == Safe():
        assert replace(Solving().decide(question, band), by_matrix=False) == Safe()
    else:
        assert (axiom, rule) not in (("monotonicity", "black"), ("condorcet", "copeland"), ("smith", "copeland"))
